package org.sortes.numerics.special;

import static org.sortes.kernels.Elementary.expm1;
import static org.sortes.kernels.Elementary.log;

/**
 * The mean and variance of E<sup>t</sup> for a standard exponential E. They give the moments of the
 * Weibull and extreme value distributions, and their plain forms cancel as t tends to zero.
 */
public final class GammaMoments {
  /** The Euler&ndash;Mascheroni constant. */
  public static final double EULER = 0.5772156649015329;

  private GammaMoments() {}

  /** ln &Gamma;(1 + t) for t &gt; &minus;1. */
  public static double logMean(double t) {
    return Math.abs(t) < 0.5 ? Stirling.logGammaRatio(1, t) : Stirling.logGamma(1 + t);
  }

  /**
   * ln((&Gamma;(1 + 2t) &minus; &Gamma;(1 + t)<sup>2</sup>) / t<sup>2</sup>), t &gt; &minus;1/2.
   */
  public static double logScaledVariance(double t) {
    if (Math.abs(t) > 0.05) {
      double logSquare = logMean(2 * t);
      return logSquare + Logarithms.log1mExp(2 * logMean(t) - logSquare) - 2 * log(Math.abs(t));
    }
    // ln Gamma(1 + 2t) - 2 ln Gamma(1 + t) is the sum of zeta(k) (2^k - 2) (-t)^k / k from k = 2.
    double series = 0;
    for (int k = 18; k >= 2; k--) {
      series = zeta(k) * ((1 << k) - 2) / k - t * series;
    }
    double gap = series * t * t;
    return 2 * logMean(t) + log(gap < 1e-17 ? series : series * expm1(gap) / gap);
  }

  /** Riemann's function, by the Euler-Maclaurin formula from the 64th term. */
  private static double zeta(int k) {
    double n = 64;
    double third = k * (k + 1.0) * (k + 2) / (n * n * n);
    double fifth = third * (k + 3) * (k + 4) / (n * n);
    double sum =
        StrictMath.pow(n, -k) * (n / (k - 1) + 0.5 + k / (12 * n) - third / 720 + fifth / 30240);
    for (int i = 63; i >= 1; i--) {
      sum += StrictMath.pow(i, -k);
    }
    return sum;
  }
}
