package org.sortes.distributions.internal.custom;

import java.util.function.DoubleUnaryOperator;
import org.sortes.api.Distribution;
import org.sortes.kernels.Elementary;
import org.sortes.numerics.quadrature.Quadrature;

/**
 * Moments as integrals of the quantile function, for distributions whose density is only derived.
 */
public final class QuantileMoments {
  /** Beyond this probability 1 - p has too few digits left, and the tail is extrapolated. */
  private static final double TAIL = 0x1p-28;

  /** How near to divergence an exponent can be told from it, with the digits left at TAIL. */
  private static final double DIVERGENT = 1e-3;

  private static final double LN_2 = Elementary.log(2);

  private QuantileMoments() {}

  static double mean(Distribution law) {
    double median = law.quantile(0.5);
    return median + moment(law, median, 1);
  }

  static double variance(Distribution law) {
    double mean = law.mean();
    return Double.isFinite(mean) ? moment(law, mean, 2) : Math.abs(mean);
  }

  /** E[g(X)], where g of the quantile is extrapolated into the tails as the quantile itself is. */
  public static double expectation(Distribution law, DoubleUnaryOperator g) {
    return anyHalf(q -> g.applyAsDouble(law.inverseSurvival(q)))
        + anyHalf(p -> g.applyAsDouble(law.quantile(p)));
  }

  private static double anyHalf(DoubleUnaryOperator h) {
    double[] steps = new double[3];
    for (int i = 0; i < steps.length; i++) {
      steps[i] = h.applyAsDouble(Math.scalb(TAIL, i)) - h.applyAsDouble(Math.scalb(TAIL, i + 1));
    }
    double drift = (steps[0] / steps[1]) / (steps[1] / steps[2]);
    if (!(Math.abs(drift - 1) < 0.25)) {
      // It follows no power: it is constant or irregular there.
      return h.applyAsDouble(TAIL) * TAIL + Quadrature.integrate(h, TAIL, 0.5);
    }
    double sign = Math.signum(steps[0]);
    return sign * half(p -> sign * h.applyAsDouble(p), 1);
  }

  private static double moment(Distribution law, double centre, int order) {
    double above = half(q -> law.inverseSurvival(q) - centre, order);
    double below = half(p -> centre - law.quantile(p), order);
    return order == 1 ? above - below : above + below;
  }

  /** The integral over (0, 1/2) of a power of a distance that grows towards zero. */
  private static double half(DoubleUnaryOperator distance, int order) {
    // The tail is taken for a generalised Pareto one, whose shape two steps of the quantile give.
    double edge = distance.applyAsDouble(TAIL);
    double middle = distance.applyAsDouble(2 * TAIL);
    double step = edge - middle;
    double ratio = step / (middle - distance.applyAsDouble(4 * TAIL));
    double shape = ratio > 0 && Double.isFinite(ratio) ? Elementary.log(ratio) / LN_2 : 0;
    if (1 - order * shape < DIVERGENT) {
      return Double.POSITIVE_INFINITY;
    }
    double scale = shape == 0 ? step / LN_2 : -step * shape / Elementary.expm1(-shape * LN_2);
    double excess = scale / (1 - shape);
    double tail =
        order == 1 ? edge + excess : edge * edge + 2 * excess * (edge + scale / (1 - 2 * shape));
    DoubleUnaryOperator power = order == 1 ? distance : distance.andThen(d -> d * d);
    return tail * TAIL + Quadrature.integrate(power, TAIL, 0.5);
  }
}
