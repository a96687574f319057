package org.sortes.distributions.internal.continuous;

import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.LOG_SQRT_2PI;

import org.sortes.distributions.internal.discrete.PowerSum;
import org.sortes.numerics.special.DigammaGap;
import org.sortes.numerics.special.GammaMoments;
import org.sortes.numerics.special.Stirling;

/** The entropies that several families share, in forms that do not cancel for large shapes. */
public final class Entropies {
  /** Of the standard normal distribution. */
  public static final double NORMAL = LOG_SQRT_2PI + 0.5;

  private Entropies() {}

  /** Of a gamma variable of scale 1: a + ln &Gamma;(a) + (1 &minus; a) &psi;(a). */
  public static double gamma(double a) {
    return 0.5 * log(a) + LOG_SQRT_2PI + Stirling.error(a) + (a - 1) * DigammaGap.value(a);
  }

  /** Of a beta variable. */
  public static double beta(double a, double b) {
    return gamma(a) + gamma(b) - gamma(a + b) - digamma(a + b);
  }

  /** &psi;(a), the mean logarithm of a gamma variable of scale 1. */
  public static double digamma(double a) {
    return log(a) - DigammaGap.value(a);
  }

  /** Of the odds B / (1 &minus; B) of a beta variable: its own, plus the mean of -2 ln(1 - B). */
  public static double betaOdds(double a, double b) {
    return beta(a, b) + 2 * (digamma(a + b) - digamma(b));
  }

  /** The harmonic number &psi;(1 + x) &minus; &psi;(1), also for a small x. */
  public static double harmonic(double x) {
    if (x >= 0.01) {
      return digamma(1 + x) + GammaMoments.EULER;
    }
    double sum = 0;
    for (int n = 10; n >= 2; n--) {
      sum = x * (PowerSum.relativeToInfinity(1, n) - sum);
    }
    return sum;
  }
}
