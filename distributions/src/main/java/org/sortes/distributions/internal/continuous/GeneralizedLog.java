package org.sortes.distributions.internal.continuous;

import static org.sortes.kernels.Elementary.expm1;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;
import static org.sortes.numerics.special.Logarithms.log1pExp;
import static org.sortes.numerics.special.Logarithms.logRatio;
import static org.sortes.numerics.special.Logarithms.scaledExp;

import org.sortes.numerics.RoundingError;

/**
 * The map y = ln(1 + shape z) / shape, which takes a generalized extreme value variable to a Gumbel
 * one and a generalized Pareto variable to an exponential one. It is smooth through shape = 0.
 */
public final class GeneralizedLog {
  /** Below this, ln(1 + t) and exp(t) - 1 are t to the last digit. */
  private static final double TINY = 0x1p-54;

  private GeneralizedLog() {}

  /** y for z = (x - location) / scale; infinite at the end of the support. */
  public static double reduce(double x, double location, double scale, double shape) {
    double distance = x - location;
    double z = distance / scale;
    double t = shape * z;
    if (shape == 0 || Math.abs(t) < TINY) {
      return z;
    }
    if (t == Double.POSITIVE_INFINITY) {
      return log1pExp(log(Math.abs(shape)) + logRatio(Math.abs(distance), scale)) / shape;
    }
    if (t > -0.5) {
      return log1p(t) / shape;
    }
    // Towards the end of the support 1 + t cancels, so the roundings on the way to it are put back.
    double lost =
        RoundingError.ofProduct(shape, distance) + shape * RoundingError.ofSum(x, -location);
    double gap = scale + shape * distance + lost;
    return logRatio(gap > 0 ? gap : 0, scale) / shape;
  }

  /** The distance, scale times z, at y. */
  public static double expand(double shape, double y, double scale) {
    double t = shape * y;
    if (t > 700) {
      return Math.copySign(scaledExp(scale, t - log(Math.abs(shape))), shape);
    }
    return scale * (Math.abs(t) < TINY ? y : expm1(t) / shape);
  }

  /** ln(dy/dz) - y, which at shape = -1 is zero even where y is infinite. */
  public static double logWeight(double shape, double y) {
    return shape == -1 ? 0 : -(1 + shape) * y;
  }
}
