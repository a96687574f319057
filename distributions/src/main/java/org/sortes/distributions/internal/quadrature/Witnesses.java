package org.sortes.distributions.internal.quadrature;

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

  /** The index of the first point above {@code x}. */
  int firstAbove(double x) {
    int found = Arrays.binarySearch(points, x);
    return found >= 0 ? found + 1 : -found - 1;
  }
}
