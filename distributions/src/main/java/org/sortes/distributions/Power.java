package org.sortes.distributions;

import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.logRatio;
import static org.sortes.numerics.special.Logarithms.scaledExp;

import org.sortes.api.Spec;
import org.sortes.api.internal.Require;

/** The power distribution: P(X &le; x) = (x / scale)<sup>exponent</sup> on [0, scale]. */
public final class Power extends ExponentialBased {
  private final double exponent;
  private final double scale;

  private Power(double exponent, double scale) {
    this.exponent = exponent;
    this.scale = scale;
  }

  /**
   * Makes the distribution.
   *
   * @param exponent the exponent of the cdf, in [1e-300, 1e300]
   * @param scale the upper end, above zero
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Power of(double exponent, double scale) {
    return new Power(Limits.invertible("exponent", exponent), Require.positive("scale", scale));
  }

  /**
   * The exponent of the cdf.
   *
   * @return the parameter
   */
  public double exponent() {
    return exponent;
  }

  /**
   * The upper end.
   *
   * @return the parameter
   */
  public double scale() {
    return scale;
  }

  @Override
  double logPdf(double x) {
    return logConstant() + (exponent == 1 ? 0 : (exponent - 1) * logRatio(x, scale));
  }

  @Override
  double computeLogConstant() {
    return logRatio(exponent, scale);
  }

  @Override
  double standardize(double x) {
    return -exponent * logRatio(x, scale);
  }

  @Override
  double logStandardize(double x) {
    return log(exponent) + log(-logRatio(x, scale));
  }

  @Override
  double restore(double h) {
    return scaledExp(scale, -h / exponent);
  }

  @Override
  boolean increases() {
    return false;
  }

  @Override
  public double lowerBound() {
    return 0;
  }

  @Override
  public double upperBound() {
    return scale;
  }

  @Override
  public double mean() {
    return scale * (exponent / (exponent + 1));
  }

  @Override
  public double variance() {
    double part = scale / (exponent + 1);
    return part * (exponent / (exponent + 2)) * part;
  }

  @Override
  Spec toSpec() {
    return Spec.of("power").with("exponent", exponent).with("scale", scale);
  }
}
