package org.sortes.numerics.quadrature;

/**
 * Interpolation of degree 16 at the Chebyshev points of an interval, ends included. A series is an
 * array of the coefficients of T<sub>0</sub>, T<sub>1</sub>, &hellip; on [&minus;1, 1].
 *
 * <p>The two constants differ only in the end from which they count the nodes. That decides how the
 * sums round, and so the last bits of values that are sampled from the interpolant.
 */
public enum Chebyshev {
  /** Node 0 is the lower end. */
  RISING(-1),
  /** Node 0 is the upper end. */
  FALLING(1);

  /** The degree of the interpolant, which has one node more. */
  public static final int DEGREE = 16;

  /** cos(&pi;k / DEGREE) over a whole turn. */
  private static final double[] COSINES = new double[2 * DEGREE];

  /** The cosine transform from values to coefficients, one row for each falling node. */
  private static final double[][] TRANSFORM = new double[DEGREE + 1][DEGREE + 1];

  static {
    for (int k = 0; k < COSINES.length; k++) {
      COSINES[k] = StrictMath.cos(Math.PI * k / DEGREE);
    }
    for (int j = 0; j <= DEGREE; j++) {
      for (int k = 0; k <= DEGREE; k++) {
        double weight = (j % DEGREE == 0 ? 1.0 : 2.0) / (k % DEGREE == 0 ? 2 * DEGREE : DEGREE);
        TRANSFORM[j][k] = weight * COSINES[j * k % (2 * DEGREE)];
      }
    }
  }

  private final int sign;

  Chebyshev(int sign) {
    this.sign = sign;
  }

  /** Where node j lies, as a fraction of the interval. */
  public double node(int j) {
    return (1 + sign * COSINES[j]) / 2;
  }

  /** The series through the values at the nodes. */
  public double[] series(double[] values) {
    double[] series = new double[DEGREE + 1];
    for (int j = 0; j <= DEGREE; j++) {
      double[] row = TRANSFORM[this == FALLING ? j : DEGREE - j];
      for (int k = 0; k <= DEGREE; k++) {
        series[k] += row[k] * values[j];
      }
    }
    return series;
  }

  /** The series of an integral over an interval of this width, with a constant term of zero. */
  public static double[] antiderivative(double[] series, double width) {
    double[] integral = new double[series.length + 1];
    for (int k = 1; k < integral.length; k++) {
      double before = k == 1 ? 2 * series[0] : series[k - 1];
      integral[k] = (before - (k + 1 < series.length ? series[k + 1] : 0)) / (4 * k) * width;
    }
    return integral;
  }

  /** The value of a series at t in [&minus;1, 1], by Clenshaw's recurrence. */
  public static double valueAt(double[] series, double t) {
    double next = 0;
    double afterNext = 0;
    for (int k = series.length - 1; k >= 1; k--) {
      double current = 2 * t * next + (series[k] - afterNext);
      afterNext = next;
      next = current;
    }
    return t * next + (series[0] - afterNext);
  }
}
