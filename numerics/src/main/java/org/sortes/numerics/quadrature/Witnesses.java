package org.sortes.numerics.quadrature;

import java.util.Arrays;

/**
 * Values of the integrand that are known in advance. A panel must agree with all that lie in it, so
 * a feature that has been seen once cannot slip between the nodes.
 */
public final class Witnesses {
  final double[] points;
  final double[] values;

  /** Takes over increasing {@code points} and the integrand's {@code values} there. */
  public Witnesses(double[] points, double[] values) {
    this.points = points;
    this.values = values;
  }

  /** The least magnitude at which the mass in each octave comes near its greatest. */
  double body() {
    double most = 0;
    for (int i = 0; i < points.length; i++) {
      most = Math.max(most, Math.abs(points[i] * values[i]));
    }
    double body = Double.POSITIVE_INFINITY;
    for (int i = 0; i < points.length; i++) {
      if (Math.abs(points[i] * values[i]) >= most / 2) {
        body = Math.min(body, Math.abs(points[i]));
      }
    }
    return points.length == 0 ? 0 : body;
  }

  /** The index of the first point above {@code x}. */
  int firstAbove(double x) {
    int found = Arrays.binarySearch(points, x);
    return found >= 0 ? found + 1 : -found - 1;
  }
}
