package org.sortes.distributions;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.logRatio;
import static org.sortes.numerics.special.Logarithms.scaledExp;

import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.numerics.special.GammaMoments;

/** The Weibull distribution: P(X &gt; x) = exp(&minus;(x / scale)<sup>shape</sup>) for x &ge; 0. */
public final class Weibull extends ExponentialBased {
  private final double shape;
  private final double scale;

  private Weibull(double shape, double scale) {
    this.shape = shape;
    this.scale = scale;
  }

  /**
   * Makes the distribution.
   *
   * @param shape the shape, in [1e-300, 1e300]
   * @param scale the scale, above zero
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Weibull of(double shape, double scale) {
    return new Weibull(Limits.invertible("shape", shape), Require.positive("scale", scale));
  }

  /**
   * The shape.
   *
   * @return the parameter
   */
  public double shape() {
    return shape;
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
    double logX = logRatio(x, scale);
    return logConstant() + (shape == 1 ? 0 : (shape - 1) * logX) - exp(shape * logX);
  }

  @Override
  double computeLogConstant() {
    return logRatio(shape, scale);
  }

  @Override
  double standardize(double x) {
    return exp(logStandardize(x));
  }

  @Override
  double logStandardize(double x) {
    return shape * logRatio(x, scale);
  }

  @Override
  double restore(double h) {
    return scaledExp(scale, log(h) / shape);
  }

  @Override
  public double lowerBound() {
    return 0;
  }

  @Override
  public double mean() {
    return scaledExp(scale, GammaMoments.logMean(1 / shape));
  }

  @Override
  public double variance() {
    return exp(2 * logRatio(scale, shape) + GammaMoments.logScaledVariance(1 / shape));
  }

  @Override
  Spec toSpec() {
    return Spec.of("weibull").with("shape", shape).with("scale", scale);
  }
}
