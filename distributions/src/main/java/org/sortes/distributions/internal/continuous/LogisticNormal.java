package org.sortes.distributions.internal.continuous;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.expm1;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.LOG_SQRT_2PI;
import static org.sortes.numerics.special.Logarithms.log1pExp;
import static org.sortes.numerics.special.Logarithms.logRatio;
import static org.sortes.numerics.special.Logarithms.scaledExp;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.sortes.numerics.OrderedDoubles;
import org.sortes.numerics.quadrature.Quadrature;
import org.sortes.numerics.special.Hyperbolic;
import org.sortes.numerics.special.StandardNormal;

/**
 * The logistic function of a normal variable T, stretched from (0, 1) to (lower, lower + width).
 * Each half of the range is measured from its own end, so that neither loses digits.
 *
 * @param centre the mean of T
 * @param sd the standard deviation of T
 * @param lower the lower bound
 * @param width the length of the range
 */
public record LogisticNormal(double centre, double sd, double lower, double width) {
  /** The normal density underflows beyond this. */
  private static final double REACH = 39;

  /** The standard normal value that belongs to x. */
  public double standardize(double x) {
    return (logRatio(x - lower, lower + width - x) - centre) / sd;
  }

  /** The inverse of {@link #standardize}. */
  public double restore(double z) {
    return at(centre + sd * z);
  }

  private double at(double t) {
    double odds = exp(-Math.abs(t));
    double offset = odds > 1e-300 ? width * (odds / (1 + odds)) : scaledExp(width, -Math.abs(t));
    return t < 0 ? lower + offset : lower + width - offset;
  }

  /** The log density, for x in the range. */
  public double logDensity(double x) {
    double rest = lower + width - x;
    if (x == lower || rest == 0) {
      return Double.NEGATIVE_INFINITY;
    }
    return StandardNormal.logDensity(standardize(x))
        - log(sd)
        + logRatio(width, x - lower)
        - log(rest);
  }

  /** The mean. */
  public double mean() {
    return restore(0) + width * expectation(this::fromMedian);
  }

  /** The variance. */
  public double variance() {
    double mean = expectation(this::fromMedian);
    double spread = expectation(z -> (fromMedian(z) - mean) * (fromMedian(z) - mean));
    return width * (width * spread);
  }

  /** The entropy: that of T, plus the mean logarithm of the curve's slope. */
  public double entropy() {
    DoubleUnaryOperator logSlope = t -> -log1pExp(t) - log1pExp(-t);
    return 0.5
        + LOG_SQRT_2PI
        + log(sd)
        + log(width)
        + expectation(z -> logSlope.applyAsDouble(centre + sd * z));
  }

  /** The logistic function at centre + sd z less that at the centre, without cancellation. */
  private double fromMedian(double z) {
    double t = centre + sd * z;
    double product =
        StandardLogistic.cdf(Math.max(t, centre)) * StandardLogistic.cdf(-Math.min(t, centre));
    return Math.copySign(product * expm1(-Math.abs(sd * z)), z);
  }

  private double expectation(DoubleUnaryOperator g) {
    return Quadrature.integrate(
        z -> g.applyAsDouble(z) * exp(StandardNormal.logDensity(z)),
        -REACH,
        REACH,
        0,
        -centre / sd,
        sd,
        -sd);
  }

  /**
   * The modes, and the antimode if there are two. They solve (t &minus; centre) / sd<sup>2</sup> =
   * tanh(t/2), whose sides differ monotonically between at most two turns.
   */
  public double[] turningPoints() {
    DoubleUnaryOperator slope = t -> StrictMath.tanh(0.5 * t) - (t - centre) / sd / sd;
    double cosh = sd * Math.sqrt(0.5);
    double turn = cosh > 1 ? 2 * Hyperbolic.asinh(Math.sqrt(cosh * cosh - 1)) : 0;
    double[] edges = {-Double.MAX_VALUE, -turn, turn, Double.MAX_VALUE};
    DoubleStream.Builder points = DoubleStream.builder();
    for (int i = 0; i + 1 < edges.length; i++) {
      boolean rising = slope.applyAsDouble(edges[i + 1]) > 0;
      if (rising != (slope.applyAsDouble(edges[i]) > 0)) {
        points.add(
            at(
                OrderedDoubles.least(
                    t -> (slope.applyAsDouble(t) > 0) == rising, edges[i], edges[i + 1])));
      }
    }
    return points.build().toArray();
  }
}
