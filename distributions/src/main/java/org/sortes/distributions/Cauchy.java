package org.sortes.distributions;

import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;
import static org.sortes.kernels.Elementary.sinPi;
import static org.sortes.numerics.special.Logarithms.logRatio;

import org.sortes.api.Spec;
import org.sortes.api.internal.Require;

/**
 * The Cauchy distribution, with density proportional to 1 / (1 + z<sup>2</sup>) for z = (x &minus;
 * location) / scale.
 */
public final class Cauchy extends ContinuousDistribution {
  private final double location;
  private final double scale;

  private Cauchy(double location, double scale) {
    this.location = location;
    this.scale = scale;
  }

  /**
   * Makes the distribution.
   *
   * @param location the median, in [-1e300, 1e300]
   * @param scale half the interquartile range, above zero
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Cauchy of(double location, double scale) {
    return new Cauchy(Limits.location("location", location), Require.positive("scale", scale));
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
   * Half the interquartile range.
   *
   * @return the parameter
   */
  public double scale() {
    return scale;
  }

  @Override
  double logPdf(double x) {
    double distance = Math.abs(x - location);
    double z = distance / scale;
    return logConstant() - (z < 1e150 ? log1p(z * z) : 2 * logRatio(distance, scale));
  }

  @Override
  double computeLogConstant() {
    return -log(Math.PI) - log(scale);
  }

  @Override
  double tail(double x, boolean upper) {
    return Math.atan2(scale, upper ? x - location : location - x) / Math.PI;
  }

  @Override
  double logFarTail(double x, boolean upper) {
    return -logRatio(Math.abs(x - location), scale) - log(Math.PI);
  }

  @Override
  double inverseTail(double p, boolean upper) {
    double distance = scale * sinPi(0.5 - p) / sinPi(p);
    return upper ? location + distance : location - distance;
  }

  @Override
  public double mean() {
    return Double.NaN;
  }

  @Override
  public double variance() {
    return Double.NaN;
  }

  @Override
  public String defaultMethod() {
    return "inversion";
  }

  @Override
  Spec toSpec() {
    return Spec.of("cauchy").with("location", location).with("scale", scale);
  }
}
