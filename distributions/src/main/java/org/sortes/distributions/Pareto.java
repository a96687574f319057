package org.sortes.distributions;

import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.logRatio;
import static org.sortes.numerics.special.Logarithms.scaledExp;

import org.sortes.api.Spec;
import org.sortes.api.internal.Require;

/**
 * The Pareto distribution of type I: P(X &gt; x) = (scale / x)<sup>shape</sup> for x &ge; scale.
 */
public final class Pareto extends ExponentialBased {
  private final double shape;
  private final double scale;

  private Pareto(double shape, double scale) {
    this.shape = shape;
    this.scale = scale;
  }

  /**
   * Makes the distribution.
   *
   * @param shape the tail index, in [1e-300, 1e300]
   * @param scale the lower end, above zero
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Pareto of(double shape, double scale) {
    return new Pareto(Limits.invertible("shape", shape), Require.positive("scale", scale));
  }

  /**
   * The tail index.
   *
   * @return the parameter
   */
  public double shape() {
    return shape;
  }

  /**
   * The lower end.
   *
   * @return the parameter
   */
  public double scale() {
    return scale;
  }

  @Override
  double logPdf(double x) {
    return logConstant() - (shape + 1) * logRatio(x, scale);
  }

  @Override
  double computeLogConstant() {
    return logRatio(shape, scale);
  }

  @Override
  double standardize(double x) {
    return shape * logRatio(x, scale);
  }

  @Override
  double logStandardize(double x) {
    return log(shape) + log(logRatio(x, scale));
  }

  @Override
  double restore(double h) {
    return scaledExp(scale, h / shape);
  }

  @Override
  public double lowerBound() {
    return scale;
  }

  @Override
  public double mean() {
    return shape > 1 ? scale * (shape / (shape - 1)) : INFINITY;
  }

  @Override
  public double variance() {
    double part = scale / (shape - 1);
    return shape > 2 ? part * (shape / (shape - 2)) * part : INFINITY;
  }

  @Override
  Spec toSpec() {
    return Spec.of("pareto").with("shape", shape).with("scale", scale);
  }
}
