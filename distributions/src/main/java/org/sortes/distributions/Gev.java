package org.sortes.distributions;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;

import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.numerics.special.GammaMoments;

/**
 * The generalized extreme value distribution: P(X &le; x) = exp(&minus;(1 + shape
 * z)<sup>&minus;1/shape</sup>) for z = (x &minus; location) / scale. SciPy's shape has the opposite
 * sign.
 */
public final class Gev extends ExponentialBased {
  private final double location;
  private final double scale;
  private final double shape;

  private Gev(double location, double scale, double shape) {
    this.location = location;
    this.scale = scale;
    this.shape = shape;
  }

  /**
   * Makes the distribution.
   *
   * @param location the location, in [-1e300, 1e300]
   * @param scale the scale, above zero
   * @param shape the shape &xi;, in [-1e100, 1e100]; above zero the upper tail is heavy, and below
   *     zero it ends
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Gev of(double location, double scale, double shape) {
    return new Gev(
        Limits.location("location", location),
        Require.positive("scale", scale),
        Require.within("shape", shape, -1e100, 1e100));
  }

  /**
   * The location.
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

  /**
   * The shape &xi;.
   *
   * @return the parameter
   */
  public double shape() {
    return shape;
  }

  @Override
  double logPdf(double x) {
    double y = reduce(x);
    double h = exp(-y);
    return h == INFINITY ? -INFINITY : logConstant() + ShapeTransform.logWeight(shape, y) - h;
  }

  @Override
  double computeLogConstant() {
    return -log(scale);
  }

  @Override
  double standardize(double x) {
    return exp(-reduce(x));
  }

  @Override
  double logStandardize(double x) {
    return -reduce(x);
  }

  @Override
  double restore(double h) {
    return location + ShapeTransform.expand(shape, -log(h), scale);
  }

  @Override
  boolean increases() {
    return false;
  }

  @Override
  public double lowerBound() {
    return shape > 0 ? location - scale / shape : -INFINITY;
  }

  @Override
  public double upperBound() {
    return shape < 0 ? location - scale / shape : INFINITY;
  }

  @Override
  public double mean() {
    if (shape >= 1) {
      return INFINITY;
    }
    double y = Math.abs(shape) < 1e-17 ? GammaMoments.EULER : GammaMoments.logMean(-shape) / shape;
    return location + ShapeTransform.expand(shape, y, scale);
  }

  @Override
  public double variance() {
    return shape < 0.5 ? exp(2 * log(scale) + GammaMoments.logScaledVariance(-shape)) : INFINITY;
  }

  @Override
  Spec toSpec() {
    return Spec.of("gev").with("location", location).with("scale", scale).with("shape", shape);
  }

  private double reduce(double x) {
    return ShapeTransform.reduce(x, location, scale, shape);
  }
}
