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

  /** E[g(X)]. */
  public static double expectation(Distribution law, DoubleUnaryOperator g) {
    return side(law::inverseSurvival, g) + side(law::quantile, g);
  }

  /**
   * The integral of g over one half. Extrapolating its own values shows whether it diverges. If it
   * does not, extrapolating the quantile is more accurate, provided that g can follow it there.
   */
  private static double side(DoubleUnaryOperator quantile, DoubleUnaryOperator g) {
    double rough = roughTail(quantile.andThen(g));
    if (!Double.isFinite(rough)) {
      return rough;
    }
    ParetoTail tail = ParetoTail.of(quantile);
    DoubleUnaryOperator continued = t -> g.applyAsDouble(tail.at(t));
    double fine = rough;
    if (tail.shape > 0 && Double.isFinite(continued.applyAsDouble(1e-100))) {
      fine = Quadrature.integrate(continued, 0, 1);
    }
    double mean = Math.abs(fine - rough) < Math.abs(rough) / 2 ? fine : rough;
    return mean * TAIL + Quadrature.integrate(quantile.andThen(g), TAIL, 0.5);
  }

  /** The mean of h below TAIL. */
  private static double roughTail(DoubleUnaryOperator h) {
    double[] steps = new double[3];
    for (int i = 0; i < steps.length; i++) {
      steps[i] = h.applyAsDouble(Math.scalb(TAIL, i)) - h.applyAsDouble(Math.scalb(TAIL, i + 1));
    }
    double drift = (steps[0] / steps[1]) / (steps[1] / steps[2]);
    if (!(Math.abs(drift - 1) < 0.25)) {
      // It follows no power: it is constant or irregular there.
      return h.applyAsDouble(TAIL);
    }
    ParetoTail tail = ParetoTail.of(h);
    return 1 - tail.shape < DIVERGENT
        ? steps[0] * Double.POSITIVE_INFINITY
        : tail.edge + tail.excess();
  }

  private static double moment(Distribution law, double centre, int order) {
    double above = half(q -> law.inverseSurvival(q) - centre, order);
    double below = half(p -> centre - law.quantile(p), order);
    return order == 1 ? above - below : above + below;
  }

  /** The integral over (0, 1/2) of a power of a distance that grows towards zero. */
  private static double half(DoubleUnaryOperator distance, int order) {
    ParetoTail tail = ParetoTail.of(distance);
    if (1 - order * tail.shape < DIVERGENT) {
      return Double.POSITIVE_INFINITY;
    }
    double edge = tail.edge;
    double mean =
        order == 1
            ? edge + tail.excess()
            : edge * edge + 2 * tail.excess() * (edge + tail.scale / (1 - 2 * tail.shape));
    DoubleUnaryOperator power = order == 1 ? distance : distance.andThen(d -> d * d);
    return mean * TAIL + Quadrature.integrate(power, TAIL, 0.5);
  }

  /** A generalised Pareto tail beyond TAIL, whose shape two steps of a quantile function give. */
  private record ParetoTail(double edge, double scale, double shape) {
    static ParetoTail of(DoubleUnaryOperator quantile) {
      double edge = quantile.applyAsDouble(TAIL);
      double middle = quantile.applyAsDouble(2 * TAIL);
      double step = edge - middle;
      double ratio = step / (middle - quantile.applyAsDouble(4 * TAIL));
      double shape = ratio > 0 && Double.isFinite(ratio) ? Elementary.log(ratio) / LN_2 : 0;
      double scale = shape == 0 ? step / LN_2 : -step * shape / Elementary.expm1(-shape * LN_2);
      return new ParetoTail(edge, scale, shape);
    }

    /** The mean distance from the edge. */
    double excess() {
      return scale / (1 - shape);
    }

    /** The quantile at a share t of the tail, for a shape that is not zero. */
    double at(double t) {
      return edge + scale * Elementary.expm1(-shape * Elementary.log(t)) / shape;
    }
  }
}
