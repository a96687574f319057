package org.sortes.variates.inverse.numerical;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial for the inverse of the cdf on one segment, in coordinates that run from 0 to 1: z
 * for the position and t for the probability. It is Newton's interpolant of z as a function of t at
 * Chebyshev points of z, so the cdf is only ever evaluated and never solved.
 */
final class Interpolant {
  static final int DEGREE = 5;

  /** The nodes, (1 - cos(j pi / 5)) / 2, in closed form. */
  private static final double[] NODES = {
    0,
    (3 - Math.sqrt(5)) / 8,
    (5 - Math.sqrt(5)) / 8,
    (3 + Math.sqrt(5)) / 8,
    (5 + Math.sqrt(5)) / 8,
    1
  };

  /**
   * Where the error is measured. The middles between nodes, where a smooth cdf has its greatest,
   * come first. The others are for a jump or pole of the density, which can put it anywhere.
   */
  private static final double[] TESTS = testPoints();

  /** A least slope keeps rounding errors smaller than the step from one uniform to the next. */
  static final double LEAST_SLOPE = 0.25;

  /** Keeps rounding from carrying a value past the end of its segment, into the next one. */
  static final double SHRINK = 1 - 0x1p-46;

  private final Segment segment;

  /** Those of t, t^2, ... t^5. */
  private final double[] coefficients;

  /** The greatest error in u at the test points, before the value is rounded. */
  final double error;

  private Interpolant(Segment segment, double[] coefficients, double error) {
    this.segment = segment;
    this.coefficients = coefficients;
    this.error = error;
  }

  private static double[] testPoints() {
    double[] shares = {0.5, 0.25, 0.75};
    double[] points = new double[shares.length * DEGREE + 2];
    for (int i = 0; i < points.length - 2; i++) {
      int j = i % DEGREE;
      points[i] = NODES[j] + shares[i / DEGREE] * (NODES[j + 1] - NODES[j]);
    }
    points[points.length - 2] = NODES[1] / 32;
    points[points.length - 1] = 1 - NODES[1] / 32;
    return points;
  }

  /** An increasing interpolant whose error is at most {@code tolerance}, if there is one. */
  static @Nullable Interpolant fit(DoubleUnaryOperator cdf, Segment segment, double tolerance) {
    if (segment.width() > Double.MAX_VALUE / 256) {
      return null;
    }
    // Few doubles give no distinct nodes, and subnormal coefficients have too few digits.
    boolean straight = segment.ulps() < 64 || segment.width() < 0x1p-1050;
    double[] c = straight ? new double[] {1, 0, 0, 0, 0} : interpolate(cdf, segment);
    if (c == null || !rises(c)) {
      return null;
    }
    double worst = 0;
    for (double share : TESTS) {
      double x = segment.a() + share * segment.width();
      double t = (cdf.applyAsDouble(x) - segment.atA()) / segment.mass();
      double z = (x - segment.a()) / segment.width();
      worst = Math.max(worst, Math.abs((value(c, 0, t) - z) / slope(c, 0, t)) * segment.mass());
      boolean inGap = (t <= 0 && z > 0) || (t >= 1 && z < 1);
      if (!(worst <= tolerance) || (inGap && segment.mass() > 0x1p-40)) {
        return null;
      }
    }
    return new Interpolant(segment, c, worst);
  }

  /** Writes the six coefficients of x as a polynomial in t, from the constant upwards. */
  void write(double[] table, int at) {
    table[at] = segment.a();
    for (int k = 0; k < DEGREE; k++) {
      table[at + 1 + k] = coefficients[k] * SHRINK * segment.width();
    }
  }

  /** The value of a polynomial without a constant, whose five coefficients start {@code at}. */
  static double value(double[] c, int at, double t) {
    return t * (c[at] + t * (c[at + 1] + t * (c[at + 2] + t * (c[at + 3] + t * c[at + 4]))));
  }

  /** The derivative of {@link #value}. */
  static double slope(double[] c, int at, double t) {
    double high = 3 * c[at + 2] + t * (4 * c[at + 3] + t * 5 * c[at + 4]);
    return c[at] + t * (2 * c[at + 1] + t * high);
  }

  private static double @Nullable [] interpolate(DoubleUnaryOperator cdf, Segment segment) {
    double[] t = NODES.clone();
    double[] z = NODES.clone();
    for (int j = 1; j < DEGREE; j++) {
      double x = segment.a() + NODES[j] * segment.width();
      z[j] = (x - segment.a()) / segment.width();
      t[j] = (cdf.applyAsDouble(x) - segment.atA()) / segment.mass();
      if (!(t[j] > t[j - 1] && t[j] < 1)) {
        return null;
      }
    }
    // Divided differences, then from Newton's form to powers of t, both in place.
    for (int order = 1; order <= DEGREE; order++) {
      for (int j = DEGREE; j >= order; j--) {
        z[j] = (z[j] - z[j - 1]) / (t[j] - t[j - order]);
      }
    }
    for (int k = DEGREE - 1; k >= 1; k--) {
      for (int j = k; j < DEGREE; j++) {
        z[j] -= t[k] * z[j + 1];
      }
    }
    return new double[] {z[1], z[2], z[3], z[4], z[5]};
  }

  /** The derivative is at least its least coefficient in the Bernstein basis. */
  private static boolean rises(double[] c) {
    double second = c[0] + c[1] / 2;
    double third = c[0] + c[1] + c[2] / 2;
    double fourth = c[0] + 1.5 * (c[1] + c[2]) + c[3];
    double last = c[0] + 2 * c[1] + 3 * c[2] + 4 * c[3] + 5 * c[4];
    return Math.min(Math.min(c[0], last), Math.min(second, Math.min(third, fourth))) >= LEAST_SLOPE;
  }
}
