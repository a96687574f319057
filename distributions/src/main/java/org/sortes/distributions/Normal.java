package org.sortes.distributions;

import static org.sortes.kernels.Elementary.log;

import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.numerics.special.StandardNormal;

/** The normal distribution. */
public final class Normal extends NormalBased {
  private final double mean;
  private final double sd;

  private Normal(double mean, double sd) {
    this.mean = mean;
    this.sd = sd;
  }

  /**
   * Makes the distribution.
   *
   * @param mean the mean, in [-1e300, 1e300]
   * @param sd the standard deviation, above zero
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Normal of(double mean, double sd) {
    return new Normal(Limits.location("mean", mean), Require.positive("sd", sd));
  }

  /**
   * The standard deviation.
   *
   * @return the parameter
   */
  public double sd() {
    return sd;
  }

  @Override
  double logPdf(double x) {
    return StandardNormal.logDensity(standardize(x)) + logConstant();
  }

  @Override
  double computeLogConstant() {
    return -log(sd);
  }

  @Override
  double standardize(double x) {
    return (x - mean) / sd;
  }

  @Override
  double restore(double z) {
    return mean + sd * z;
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double variance() {
    return sd * sd;
  }

  @Override
  Spec toSpec() {
    return Spec.of("normal").with("mean", mean).with("sd", sd);
  }
}
