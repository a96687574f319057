package org.sortes.distributions;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.expm1;
import static org.sortes.numerics.special.Logarithms.logRatio;

import org.sortes.api.Spec;
import org.sortes.numerics.special.Stirling;

/**
 * The Nakagami distribution: X<sup>2</sup> is a gamma variable of the given shape and of mean
 * {@code spread}.
 */
public final class Nakagami extends GammaBased {
  private final double shape;
  private final double spread;

  private Nakagami(double shape, double spread) {
    this.shape = shape;
    this.spread = spread;
  }

  /**
   * Makes the distribution.
   *
   * @param shape the shape m, in [1e-300, 1e300]
   * @param spread the mean of X<sup>2</sup>, in [1e-300, 1e300]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Nakagami of(double shape, double spread) {
    return new Nakagami(Limits.invertible("shape", shape), Limits.invertible("spread", spread));
  }

  /**
   * The shape m.
   *
   * @return the parameter
   */
  public double shape() {
    return shape;
  }

  /**
   * The mean of X<sup>2</sup>.
   *
   * @return the parameter
   */
  public double spread() {
    return spread;
  }

  @Override
  double gammaShape() {
    return shape;
  }

  @Override
  double power() {
    return 2;
  }

  @Override
  double computeLogConstant() {
    return logRatio(shape, spread);
  }

  @Override
  double standardize(double x) {
    double ratio = x / Math.sqrt(spread);
    return shape * ratio * ratio;
  }

  @Override
  double restore(double z) {
    return Math.sqrt(z) / Math.sqrt(shape) * Math.sqrt(spread);
  }

  @Override
  public double mean() {
    return Math.sqrt(spread) * exp(Stirling.logGammaRatioExcess(shape, 0.5));
  }

  @Override
  public double variance() {
    return -spread * expm1(2 * Stirling.logGammaRatioExcess(shape, 0.5));
  }

  @Override
  Spec toSpec() {
    return Spec.of("nakagami").with("shape", shape).with("spread", spread);
  }
}
