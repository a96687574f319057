package org.sortes.numerics.quadrature;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.sortes.kernels.Elementary;
import org.sortes.numerics.OrderedDoubles;

/**
 * A function beyond the point at which it overflows or underflows. If it is a power or an
 * exponential up to there, it goes on as one. Otherwise it is unknown, and counts as zero.
 *
 * @param ray the way along which the function fails
 * @param from the last distance at which its values are used
 * @param log the logarithm of its size there
 * @param slope the slope of that logarithm, or NaN if it is unknown
 * @param power whether the slope is against the logarithm of the distance
 */
record Continuation(Ray ray, double from, double log, double slope, boolean power) {
  /** Two slopes that are this close belong to one straight line. */
  private static final double STRAIGHT = 1e-11;

  /** Continues a function, given as the logarithm of its size, from a distance on. */
  static Continuation of(DoubleUnaryOperator logSize, Ray ray, double distance) {
    double[] t = {ray.usable(distance), ray.usable(distance * 0.7), ray.usable(distance * 0.4)};
    double[] logs = new double[3];
    for (int i = 0; i < 3; i++) {
      logs[i] = t[i] >= 1 ? logSize.applyAsDouble(ray.point(t[i])) : Double.NaN;
    }
    for (boolean power : new boolean[] {true, false}) {
      double outer = (logs[0] - logs[1]) / run(ray, t[1], t[0], power);
      double inner = (logs[1] - logs[2]) / run(ray, t[2], t[1], power);
      if (Double.isFinite(outer) && Math.abs(outer - inner) <= STRAIGHT * Math.abs(outer)) {
        double slope = (logs[0] - logs[2]) / run(ray, t[2], t[0], power);
        return new Continuation(ray, t[0], logs[0], rounded(slope), power);
      }
    }
    return new Continuation(ray, t[0], logs[0], Double.NaN, false);
  }

  /** The last distance before a condition on points fails, given that it holds at distance 1. */
  static double lastWhere(DoublePredicate holds, Ray ray) {
    double failing = OrderedDoubles.least(t -> !holds.test(ray.point(ray.usable(t))), 1, ray.end());
    return ray.usable(Math.max(1, Math.nextDown(failing)));
  }

  private static double run(Ray ray, double near, double far, boolean power) {
    if (power) {
      return Elementary.log(far / near);
    }
    return ray.inward() ? far - near : ray.point(far) - ray.point(near);
  }

  /** The slope of exp(x) must be 1 exactly, or it would not cancel that of a density far out. */
  private static double rounded(double slope) {
    double round = new BigDecimal(slope).round(new MathContext(6)).doubleValue();
    return Math.abs(round - slope) <= 1e-12 * Math.abs(slope) ? round : slope;
  }

  boolean isKnown() {
    return !Double.isNaN(slope);
  }

  /** The last point at which the function's own values are used. */
  double edge() {
    return ray.point(from);
  }

  boolean covers(double x) {
    return ray.distance(x) > from;
  }

  double logAt(double x) {
    double run = power || ray.inward() ? run(ray, from, ray.distance(x), power) : x - edge();
    return isKnown() ? log + slope * run : Double.NEGATIVE_INFINITY;
  }
}
