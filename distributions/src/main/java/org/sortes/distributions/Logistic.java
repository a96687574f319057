package org.sortes.distributions;

import static org.sortes.kernels.Elementary.log;

import org.sortes.api.Spec;
import org.sortes.api.internal.Require;

/**
 * The logistic distribution: P(X &le; x) = 1 / (1 + exp(&minus;z)) for z = (x &minus; location) /
 * scale.
 */
public final class Logistic extends ContinuousDistribution {
  private final double location;
  private final double scale;

  private Logistic(double location, double scale) {
    this.location = location;
    this.scale = scale;
  }

  /**
   * Makes the distribution.
   *
   * @param location the median, in [-1e300, 1e300]
   * @param scale the scale, above zero
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Logistic of(double location, double scale) {
    return new Logistic(Limits.location("location", location), Require.positive("scale", scale));
  }

  /**
   * The median.
   *
   * @return the parameter
   */
  public double location() {
    return location;
  }

  /**
   * The scale.
   *
   * @return the parameter
   */
  public double scale() {
    return scale;
  }

  @Override
  double logPdf(double x) {
    return StandardLogistic.logDensity((x - location) / scale) + logConstant();
  }

  @Override
  double computeLogConstant() {
    return -log(scale);
  }

  @Override
  double tail(double x, boolean upper) {
    return StandardLogistic.cdf((upper ? location - x : x - location) / scale);
  }

  @Override
  double logFarTail(double x, boolean upper) {
    return -Math.abs(x - location) / scale;
  }

  @Override
  double inverseTail(double p, boolean upper) {
    double distance = -scale * StandardLogistic.quantile(p);
    return upper ? location + distance : location - distance;
  }

  @Override
  public double mean() {
    return location;
  }

  @Override
  public double variance() {
    return Math.PI * Math.PI / 3 * scale * scale;
  }

  @Override
  public String defaultMethod() {
    return "inversion";
  }

  @Override
  Spec toSpec() {
    return Spec.of("logistic").with("location", location).with("scale", scale);
  }
}
