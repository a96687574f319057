package org.sortes.numerics.special;

import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;
import static org.sortes.numerics.special.Logarithms.LOG_SQRT_2PI;
import static org.sortes.numerics.special.Logarithms.log1pDefect;
import static org.sortes.numerics.special.Logarithms.logRatio;

/**
 * The gamma function in the pieces of Stirling's formula, from which a density can be put together
 * without cancellation (Loader 2000). The bits are the same on every platform, so samplers may use
 * these.
 */
public final class Stirling {
  /** From here on the series is good to 2e-18. */
  private static final double LARGE = 10;

  /** B(2k) / (2k (2k - 1)), with Bernoulli's numbers B. */
  private static final double[] SERIES = {
    1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680,
    1.0 / 1188, -691.0 / 360360, 1.0 / 156, -3617.0 / 122400
  };

  private Stirling() {}

  /** ln &Gamma;(x + 1) &minus; (x + 1/2) ln x + x &minus; ln &radic;(2&pi;), for x &gt; 0. */
  public static double error(double x) {
    double sum = 0;
    double y = x;
    for (; y < LARGE; y++) {
      sum += (y + 0.5) * (y < 1 ? logRatio(y + 1, y) : log1p(1 / y)) - 1;
    }
    double inverse = 1 / y;
    double square = inverse * inverse;
    double series = 0;
    for (int k = SERIES.length - 1; k >= 0; k--) {
      series = series * square + SERIES[k];
    }
    return sum + series * inverse;
  }

  /** ln &Gamma;(x) for x &gt; 0. Near its zeros at 1 and 2 the error is absolute, about 1e-15. */
  public static double logGamma(double x) {
    return x == 1 || x == 2 ? 0 : (x - 0.5) * log(x) - x + LOG_SQRT_2PI + error(x);
  }

  /** ln B(a, b) for positive a and b. */
  public static double logBeta(double a, double b) {
    double small = Math.min(a, b);
    double large = Math.max(a, b);
    return small == 1 ? -log(large) : logGamma(small) - logGammaRatio(large, small);
  }

  /** The deviance x ln(x / mean) + mean &minus; x, for finite x &ge; 0 and mean &ge; 0. */
  public static double deviance(double x, double mean) {
    return deviance(x, mean, mean - x);
  }

  /** The deviance, for a caller who knows {@code excess} = mean &minus; x to more digits. */
  public static double deviance(double x, double mean, double excess) {
    if (Math.abs(excess) < 0.5 * x) {
      return -excess * log1pDefect(excess / x);
    }
    return x == 0 ? mean : excess - x * logRatio(mean, x);
  }

  /**
   * ln &Gamma;(x + a) &minus; ln &Gamma;(x) for x &gt; 0 and a &ge; &minus;x/2, with an error that
   * shrinks with a.
   */
  public static double logGammaRatio(double x, double a) {
    if (x >= LARGE) {
      return logGammaRatioExcess(x, a) + a * log(x);
    }
    if (a >= LARGE) {
      return logGamma(x + a) - logGamma(x);
    }
    // Step up by Gamma(y + 1) = y Gamma(y). The product of the factors 1 + a/y is kept less one.
    double first = a > x ? logRatio(x + a, x) : log1p(a / x);
    double growth = 0;
    double y = x + 1;
    for (; y < LARGE || y + a < LARGE; y++) {
      growth += a / y * (1 + growth);
    }
    return logGammaRatio(y, a) - log1p(growth) - first;
  }

  /** {@link #logGammaRatio} less a ln x, which tends to zero as x grows. */
  public static double logGammaRatioExcess(double x, double a) {
    if (x < LARGE) {
      return logGammaRatio(x, a) - a * log(x);
    }
    // The difference of two Stirling series: v^n - u^n = (v - u) h, h = sum of u^i v^(n-1-i).
    double u = 1 / x;
    double v = 1 / (x + a);
    double h = 1;
    double power = u;
    double series = 0;
    for (double coefficient : SERIES) {
      series += coefficient * h;
      h = v * v * h + power * (u + v);
      power *= u * u;
    }
    double ratio = a / x;
    return a * log1pDefect(ratio) + (a - 0.5) * log1p(ratio) - ratio * v * series;
  }
}
