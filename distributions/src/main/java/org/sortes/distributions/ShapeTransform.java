package org.sortes.distributions;

import static org.sortes.distributions.internal.Logarithms.log1pExp;
import static org.sortes.distributions.internal.Logarithms.logRatio;
import static org.sortes.distributions.internal.Logarithms.scaledExp;
import static org.sortes.kernels.Elementary.expm1;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;

/**
 * The map y = ln(1 + shape z) / shape, which takes a generalized extreme value variable to a Gumbel
 * one and a generalized Pareto variable to an exponential one. It is smooth through shape = 0.
 */
final class ShapeTransform {
  /** Below this, ln(1 + t) and exp(t) - 1 are t to the last digit. */
  private static final double TINY = 0x1p-54;

  private ShapeTransform() {}

  /** y for z = distance / scale; infinite at the end of the support. */
  static double reduce(double shape, double distance, double scale) {
    double z = distance / scale;
    double t = shape * z;
    if (shape == 0 || Math.abs(t) < TINY) {
      return z;
    }
    if (t == Double.POSITIVE_INFINITY) {
      return log1pExp(log(Math.abs(shape)) + logRatio(Math.abs(distance), scale)) / shape;
    }
    return log1p(Math.max(t, -1)) / shape;
  }

  /** The distance, scale times z, at y. */
  static double expand(double shape, double y, double scale) {
    double t = shape * y;
    if (t > 700) {
      return Math.copySign(scaledExp(scale, t - log(Math.abs(shape))), shape);
    }
    return scale * (Math.abs(t) < TINY ? y : expm1(t) / shape);
  }

  /** ln(dy/dz) - y, which at shape = -1 is zero even where y is infinite. */
  static double logWeight(double shape, double y) {
    return shape == -1 ? 0 : -(1 + shape) * y;
  }
}
