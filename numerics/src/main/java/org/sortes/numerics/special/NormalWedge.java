package org.sortes.numerics.special;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.LOG_SQRT_2PI;
import static org.sortes.numerics.special.Logarithms.logRatio;

import org.apache.commons.numbers.gamma.Erf;
import org.sortes.numerics.quadrature.GaussLegendre;

/**
 * The probability P(X &gt; h, Y &gt; aX) for independent standard normal X and Y. It is
 * &Phi;(&minus;h)/2 &minus; T(h, a), with Owen's (1956) function T, but is computed without that
 * cancellation and with the same bits on every platform.
 */
public final class NormalWedge {
  private static final GaussLegendre RULE = GaussLegendre.of(16);
  private static final double INVERSE_SQRT_2PI = exp(-LOG_SQRT_2PI);

  /**
   * From ah = 3/2 on the wedge is integrated itself. Before that it is over 1/30 of the terms
   * subtracted.
   */
  private static final double FAR = 1.5;

  /** The integrand has fallen by the exponentials of these at the ends of its panels. */
  private static final double[] DROPS = {4, 16, 42};

  private NormalWedge() {}

  /** The logarithm of the probability, for h &ge; 0 and a finite a &ge; 0. */
  public static double logProbability(double h, double a) {
    double k = a * h;
    double square = h * h + k * k;
    if (!Double.isFinite(square)) {
      return Double.NEGATIVE_INFINITY;
    }
    if (k >= FAR) {
      return -0.5 * square - 2 * LOG_SQRT_2PI + logRatio(h, square) + log(beyond(k, square));
    }
    if (a <= 1) {
      return StandardNormal.logDensity(h) + log(0.5 * StandardNormal.millsRatio(h) - owen(k, a));
    }
    // The wedges of (h, a) and (ah, 1/a) make up a quadrant.
    return log(
        exp(StandardNormal.logDensity(k)) * owen(h, 1 / a) - PortableNormal.cdf(-k) * fromZero(h));
  }

  /** &Phi;(h) &minus; 1/2 for h &ge; 0, accurate near zero. */
  public static double fromZero(double h) {
    return h > 0.5 ? 0.5 - PortableNormal.cdf(-h) : 0.5 * Erf.value(h * Math.sqrt(0.5));
  }

  /** T(k/a, a) / &phi;(k/a), for a &le; 1. */
  private static double owen(double k, double a) {
    return a
        * INVERSE_SQRT_2PI
        * RULE.integrate(t -> exp(-0.5 * k * k * t * t) / (1 + a * a * t * t), 0, 1);
  }

  /** Owen's integral from a to infinity, relative to its integrand at a and in steps s/h. */
  private static double beyond(double k, double square) {
    double sum = 0;
    double from = 0;
    for (double drop : DROPS) {
      double to = 2 * drop / (k + Math.sqrt(k * k + 2 * drop));
      sum +=
          RULE.integrate(s -> exp(-s * (k + 0.5 * s)) / (1 + s * (2 * k + s) / square), from, to);
      from = to;
    }
    return sum;
  }
}
