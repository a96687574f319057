package org.sortes.distributions.internal.discrete;

import org.sortes.kernels.Elementary;

/** Sums of a power of consecutive whole numbers, by the Euler-Maclaurin formula. */
public final class PowerSum {
  /** B(2j)/(2j)! for j = 1..8, from the Bernoulli numbers. */
  private static final double[] COEFFICIENTS = {
    1.0 / 6, -1.0 / 30, 1.0 / 42, -1.0 / 30, 5.0 / 66, -691.0 / 2730, 7.0 / 6, -3617.0 / 510
  };

  static {
    double factorial = 1;
    for (int j = 0; j < COEFFICIENTS.length; j++) {
      factorial *= (2 * j + 1) * (2 * j + 2);
      COEFFICIENTS[j] /= factorial;
    }
  }

  private PowerSum() {}

  /** The sum of (k/from)<sup>-s</sup> for k = from..to, with 1 &le; from &le; to, s &ge; -2. */
  public static double relative(long from, long to, double s) {
    return relativeOver((double) from, (double) (to - from), s);
  }

  /** The same without an end, for s &gt; 1: Hurwitz's zeta function, times start<sup>s</sup>. */
  public static double relativeToInfinity(double start, double s) {
    return relativeOver(start, Double.POSITIVE_INFINITY, s);
  }

  /** The same for k = start, start + 1, ..., start + count, from any positive start. */
  public static double relativeOver(double start, double count, double s) {
    double sum = 0;
    // While k is below 16 + 2s the terms fall fast, so this ends within 120 of them.
    for (int i = 0; i <= count; i++) {
      double term = power(i / start, s);
      if (start + i >= 16 + 2 * Math.abs(s)) {
        return sum + term * smooth(start + i, count - i, s);
      }
      sum += term;
      if (term < 0x1p-64) {
        break;
      }
    }
    return sum;
  }

  /** The sum of (k/a)^-s for k = a..a + span. */
  private static double smooth(double a, double span, double s) {
    double logRatio = Elementary.log1p(span / a);
    double exponent = (1 - s) * logRatio;
    double integral = a * (exponent == 0 ? logRatio : Elementary.expm1(exponent) / (1 - s));
    double lastTerm = Elementary.exp(-s * logRatio);
    return integral + (0.5 + derivatives(a, s)) + lastTerm * (0.5 - derivatives(a + span, s));
  }

  private static double derivatives(double x, double s) {
    double sum = 0;
    double factor = s / x;
    for (int j = 0; j < COEFFICIENTS.length; j++) {
      sum += COEFFICIENTS[j] * factor;
      factor *= (s + (2 * j + 1)) / x * ((s + (2 * j + 2)) / x);
    }
    return sum;
  }

  /** (1 + x)^-s. */
  private static double power(double x, double s) {
    return Elementary.exp(-s * Elementary.log1p(x));
  }
}
