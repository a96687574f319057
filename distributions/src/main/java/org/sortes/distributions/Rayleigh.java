package org.sortes.distributions;

import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.LOG_2;
import static org.sortes.numerics.special.Logarithms.logRatio;

import org.sortes.api.Spec;
import org.sortes.api.internal.Require;

/**
 * The Rayleigh distribution: P(X &gt; x) = exp(&minus;x<sup>2</sup> / (2 scale<sup>2</sup>)) for x
 * &ge; 0.
 */
public final class Rayleigh extends ExponentialBased {
  private final double scale;

  private Rayleigh(double scale) {
    this.scale = scale;
  }

  /**
   * Makes the distribution.
   *
   * @param scale the mode, above zero
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Rayleigh of(double scale) {
    return new Rayleigh(Require.positive("scale", scale));
  }

  /**
   * The mode.
   *
   * @return the parameter
   */
  public double scale() {
    return scale;
  }

  @Override
  double logPdf(double x) {
    return logConstant() + logRatio(x, scale) - standardize(x);
  }

  @Override
  double computeLogConstant() {
    return -log(scale);
  }

  @Override
  double standardize(double x) {
    double z = x / scale;
    return 0.5 * z * z;
  }

  @Override
  double logStandardize(double x) {
    return 2 * logRatio(x, scale) - LOG_2;
  }

  @Override
  double restore(double h) {
    return scale * Math.sqrt(2 * h);
  }

  @Override
  public double lowerBound() {
    return 0;
  }

  @Override
  public double mean() {
    return scale * Math.sqrt(Math.PI / 2);
  }

  @Override
  public double variance() {
    return (2 - Math.PI / 2) * scale * scale;
  }

  @Override
  Spec toSpec() {
    return Spec.of("rayleigh").with("scale", scale);
  }
}
