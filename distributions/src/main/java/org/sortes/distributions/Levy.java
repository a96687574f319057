package org.sortes.distributions;

import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.LOG_2;
import static org.sortes.numerics.special.Logarithms.LOG_SQRT_2PI;
import static org.sortes.numerics.special.Logarithms.logRatio;

import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErf;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.numerics.special.StandardNormal;

/** The L&eacute;vy distribution: location + scale / Z<sup>2</sup> for a standard normal Z. */
public final class Levy extends ContinuousDistribution {
  private final double location;
  private final double scale;

  private Levy(double location, double scale) {
    this.location = location;
    this.scale = scale;
  }

  /**
   * Makes the distribution.
   *
   * @param location the lower end, in [-1e300, 1e300]
   * @param scale the scale, above zero
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Levy of(double location, double scale) {
    return new Levy(Limits.location("location", location), Require.positive("scale", scale));
  }

  /**
   * The lower end.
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
    return x == location
        ? -INFINITY
        : logConstant() - 1.5 * log(x - location) - 0.5 * (scale / (x - location));
  }

  @Override
  double computeLogConstant() {
    return 0.5 * log(scale) - LOG_SQRT_2PI;
  }

  @Override
  double tail(double x, boolean upper) {
    double t = standardize(x) * Math.sqrt(0.5);
    return upper ? Erf.value(t) : Erfc.value(t);
  }

  @Override
  double logFarTail(double x, boolean upper) {
    return LOG_2
        + (upper
            ? 0.5 * logRatio(scale, x - location) - LOG_SQRT_2PI
            : StandardNormal.logCdf(-standardize(x)));
  }

  @Override
  double inverseTail(double p, boolean upper) {
    double t = upper ? InverseErf.value(p) : InverseErfc.value(p);
    return location + scale / (2 * t) / t;
  }

  @Override
  public double lowerBound() {
    return location;
  }

  @Override
  public double mean() {
    return INFINITY;
  }

  @Override
  public double variance() {
    return INFINITY;
  }

  @Override
  Spec toSpec() {
    return Spec.of("levy").with("location", location).with("scale", scale);
  }

  /** |Z| at x. */
  private double standardize(double x) {
    return Math.sqrt(scale) / Math.sqrt(x - location);
  }
}
