package org.sortes.distributions.internal.continuous;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.numerics.special.Logarithms.log1mExp;

import org.sortes.distributions.internal.discrete.PowerSum;
import org.sortes.numerics.special.Stirling;

/** The moments of G<sup>h</sup> for a gamma variable G of shape a and scale 1. */
public final class GammaPowers {
  private GammaPowers() {}

  /**
   * ln E G<sup>h</sup> = ln &Gamma;(a + h) &minus; ln &Gamma;(a), which is infinite if a + h &le;
   * 0.
   */
  public static double logMean(double a, double h) {
    if (h >= -0.5 * a) {
      return Stirling.logGammaRatio(a, h);
    }
    return a + h > 0 ? -Stirling.logGammaRatio(a + h, -h) : Double.POSITIVE_INFINITY;
  }

  /** ln(E G<sup>2h</sup> / (E G<sup>h</sup>)<sup>2</sup>), accurate as it tends to zero. */
  public static double logSpread(double a, double h) {
    // A power such as -1/3 is rounded, which must not turn an infinite moment into a large one.
    if (a + 2 * h <= -4e-15 * h) {
      return Double.POSITIVE_INFINITY;
    }
    double middle = a + h;
    double ratio = h / middle;
    if (Math.abs(ratio) > 0.1) {
      return logMean(middle, h) - logMean(a, h);
    }
    // Taylor's series of ln Gamma about the middle, whose even derivatives are Hurwitz's zeta.
    double sum = 0;
    for (int i = 9; i >= 1; i--) {
      sum = (sum + PowerSum.relativeToInfinity(middle, 2 * i) / i) * ratio * ratio;
    }
    return sum;
  }

  /** The variance of a positive variable from its log mean and its {@link #logSpread}. */
  public static double variance(double logMean, double logSpread) {
    return logSpread == Double.POSITIVE_INFINITY
        ? logSpread
        : exp(2 * logMean + logSpread + log1mExp(-logSpread));
  }
}
