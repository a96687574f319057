package org.sortes.distributions;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.LOG_2;

import org.sortes.api.Spec;
import org.sortes.api.internal.Require;

/** The Laplace distribution, with density exp(&minus;|x &minus; location| / scale) / (2 scale). */
public final class Laplace extends ContinuousDistribution {
  private final double location;
  private final double scale;

  private Laplace(double location, double scale) {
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
  public static Laplace of(double location, double scale) {
    return new Laplace(Limits.location("location", location), Require.positive("scale", scale));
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
    return logConstant() - Math.abs(x - location) / scale;
  }

  @Override
  double computeLogConstant() {
    return -LOG_2 - log(scale);
  }

  @Override
  double tail(double x, boolean upper) {
    double beyond = 0.5 * exp(-Math.abs(x - location) / scale);
    return (x > location) == upper ? beyond : 1 - beyond;
  }

  @Override
  double logFarTail(double x, boolean upper) {
    return -Math.abs(x - location) / scale - LOG_2;
  }

  @Override
  double inverseTail(double p, boolean upper) {
    double distance = -scale * log(2 * p);
    return upper ? location + distance : location - distance;
  }

  @Override
  public double mean() {
    return location;
  }

  @Override
  public double variance() {
    return 2 * scale * scale;
  }

  @Override
  Spec toSpec() {
    return Spec.of("laplace").with("location", location).with("scale", scale);
  }
}
