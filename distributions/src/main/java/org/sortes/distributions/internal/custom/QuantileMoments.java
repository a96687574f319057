package org.sortes.distributions.internal.custom;

import java.util.function.DoubleUnaryOperator;
import org.sortes.api.Distribution;
import org.sortes.distributions.internal.Quadrature;
import org.sortes.kernels.Elementary;

/** Moments as integrals of the quantile function, for laws whose density is only derived. */
final class QuantileMoments {
  /** Beyond this probability 1 - p has too few digits left, and the tail is extrapolated. */
  private static final double TAIL = 0x1p-30;

  /** How near to divergence an exponent can be told from it, with the digits left at TAIL. */
  private static final double DIVERGENT = 1e-3;

  private QuantileMoments() {}

  static double mean(Distribution law) {
    double median = law.quantile(0.5);
    return median + moment(law, median, 1);
  }

  static double variance(Distribution law) {
    double mean = law.mean();
    return Double.isFinite(mean) ? moment(law, mean, 2) : Math.abs(mean);
  }

  private static double moment(Distribution law, double centre, int order) {
    DoubleUnaryOperator power = x -> (x - centre) * (order == 1 ? 1 : x - centre);
    return half(p -> power.applyAsDouble(law.quantile(p)))
        + half(q -> power.applyAsDouble(law.inverseSurvival(q)));
  }

  /** The integral over (0, 1/2) of a function that may grow like a power at zero. */
  private static double half(DoubleUnaryOperator g) {
    double atEdge = g.applyAsDouble(TAIL);
    double growth = Elementary.log(atEdge / g.applyAsDouble(2 * TAIL)) / Elementary.log(2);
    double decay = growth > 0 ? 1 - growth : 1;
    if (decay < DIVERGENT) {
      return atEdge * Double.POSITIVE_INFINITY;
    }
    return atEdge * TAIL / decay + Quadrature.integrate(g, TAIL, 0.5);
  }
}
