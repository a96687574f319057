package org.sortes.distributions;

import static org.sortes.kernels.Elementary.log;

import org.sortes.api.Spec;
import org.sortes.api.internal.Require;

/** The distribution of scale / G, for a gamma variable G of unit scale. */
public final class InverseGamma extends GammaBased {
  private final double shape;
  private final double scale;

  private InverseGamma(double shape, double scale) {
    this.shape = shape;
    this.scale = scale;
  }

  /**
   * Makes the distribution.
   *
   * @param shape the shape of G, in (0, 1e300]
   * @param scale the scale, above zero
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static InverseGamma of(double shape, double scale) {
    return new InverseGamma(Limits.shape("shape", shape), Require.positive("scale", scale));
  }

  /**
   * The shape of G.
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
  double gammaShape() {
    return shape;
  }

  @Override
  double power() {
    return -1;
  }

  @Override
  double computeLogConstant() {
    return log(scale);
  }

  @Override
  double standardize(double x) {
    return scale / Math.abs(x);
  }

  @Override
  double restore(double z) {
    return scale / z;
  }

  @Override
  public double mean() {
    return shape > 1 ? scale / (shape - 1) : INFINITY;
  }

  @Override
  public double variance() {
    return shape > 2 ? mean() / (shape - 2) * mean() : INFINITY;
  }

  @Override
  Spec toSpec() {
    return Spec.of("inverse-gamma").with("shape", shape).with("scale", scale);
  }
}
