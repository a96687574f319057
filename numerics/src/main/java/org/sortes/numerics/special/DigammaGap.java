package org.sortes.numerics.special;

import static org.sortes.kernels.Elementary.log;

/**
 * D(x) = ln x &minus; &psi;(x), about 1/(2x). The likelihood equations of a shape are differences
 * of this form, and subtracting a library's digamma would lose a digit for each digit of the shape.
 */
public final class DigammaGap {
  /** From here on the first term left out of either series is below 1e-15 of the sum. */
  private static final double ASYMPTOTIC = 16;

  /** The Bernoulli numbers B2, B4, ... B12. */
  private static final double[] BERNOULLI = {
    1.0 / 6, -1.0 / 30, 1.0 / 42, -1.0 / 30, 5.0 / 66, -691.0 / 2730
  };

  private DigammaGap() {}

  /** By the recurrence of psi and its asymptotic series: DLMF 5.5.2 and 5.11.2. */
  public static double value(double x) {
    double sum = 0;
    double y = x;
    for (; y < ASYMPTOTIC; y++) {
      sum += 1 / y;
    }
    double r = 1 / (y * y);
    double series = 0;
    for (int k = BERNOULLI.length; k > 0; k--) {
      series = (series + BERNOULLI[k - 1] / (2 * k)) * r;
    }
    return 0.5 / y + series + (y == x ? 0 : sum + log(x / y));
  }

  /** D'(x) = 1/x &minus; &psi;'(x), which is negative. */
  public static double slope(double x) {
    double sum = 0;
    double y = x;
    for (; y < ASYMPTOTIC; y++) {
      sum += 1 / (y * y);
    }
    double r = 1 / (y * y);
    double series = 0;
    for (int k = BERNOULLI.length; k > 0; k--) {
      series = (series + BERNOULLI[k - 1]) * r;
    }
    return -0.5 * r - series / y + (y == x ? 0 : 1 / x - 1 / y - sum);
  }

  /** &psi;'(x). */
  public static double trigamma(double x) {
    return 1 / x - slope(x);
  }
}
