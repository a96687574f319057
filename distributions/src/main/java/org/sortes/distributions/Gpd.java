package org.sortes.distributions;

import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.logRatio;

import org.sortes.api.Spec;
import org.sortes.api.internal.Require;

/**
 * The generalized Pareto distribution: P(X &gt; x) = (1 + shape z)<sup>&minus;1/shape</sup> for z =
 * (x &minus; location) / scale &ge; 0.
 */
public final class Gpd extends ExponentialBased {
  private final double location;
  private final double scale;
  private final double shape;

  private Gpd(double location, double scale, double shape) {
    this.location = location;
    this.scale = scale;
    this.shape = shape;
  }

  /**
   * Makes the distribution.
   *
   * @param location the lower end, in [-1e300, 1e300]
   * @param scale the scale, above zero
   * @param shape the shape &xi;, in [-1e100, 1e100]; above zero the upper tail is heavy, and below
   *     zero it ends
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Gpd of(double location, double scale, double shape) {
    return new Gpd(
        Limits.location("location", location),
        Require.positive("scale", scale),
        Require.within("shape", shape, -1e100, 1e100));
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
    return logConstant() + ShapeTransform.logWeight(shape, standardize(x));
  }

  @Override
  double computeLogConstant() {
    return -log(scale);
  }

  @Override
  double standardize(double x) {
    return ShapeTransform.reduce(x, location, scale, shape);
  }

  @Override
  double logStandardize(double x) {
    return logRatio(x - location, scale);
  }

  @Override
  double restore(double h) {
    return location + ShapeTransform.expand(shape, h, scale);
  }

  @Override
  public double lowerBound() {
    return location;
  }

  @Override
  public double upperBound() {
    return shape < 0 ? location - scale / shape : INFINITY;
  }

  @Override
  public double mean() {
    return shape < 1 ? location + scale / (1 - shape) : INFINITY;
  }

  @Override
  public double variance() {
    double part = scale / (1 - shape);
    return shape < 0.5 ? part / (1 - 2 * shape) * part : INFINITY;
  }

  @Override
  Spec toSpec() {
    return Spec.of("gpd").with("location", location).with("scale", scale).with("shape", shape);
  }
}
