package org.sortes.distributions;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.logRatio;
import static org.sortes.numerics.special.Logarithms.scaledExp;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.internal.Limits;
import org.sortes.distributions.internal.continuous.GammaPowers;

/**
 * Stacy's generalized gamma distribution: (X / scale)<sup>power</sup> is a gamma variable of the
 * given shape. Its density is proportional to x<sup>shape&times;power&minus;1</sup> exp(&minus;(x /
 * scale)<sup>power</sup>) for x &ge; 0.
 *
 * <p>Its spec is {@code generalized-gamma(shape, power, scale=1)}. It is a gamma at power 1 and a
 * Weibull at shape 1. A negative power gives a heavy tail, with moments only below the order
 * &minus;shape &times; power.
 *
 * @since 0.2.0
 */
public final class GeneralizedGamma extends GammaBased {
  private final double shape;
  private final double power;
  private final double scale;

  private GeneralizedGamma(double shape, double power, double scale) {
    this.shape = shape;
    this.power = power;
    this.scale = scale;
  }

  /**
   * Makes the distribution.
   *
   * @param shape the shape of the gamma variable, in [1e-100, 1e100]
   * @param power the power, at least 1e-100 in size, in [-1e100, 1e100]
   * @param scale the scale, in [1e-300, 1e300]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static GeneralizedGamma of(double shape, double power, double scale) {
    Limits.squarable("shape", shape);
    Require.within("power", power, -1e100, 1e100);
    Limits.invertible("scale", scale);
    Limits.squarable("the size of power", Math.abs(power));
    return new GeneralizedGamma(shape, power + 0.0, scale);
  }

  /** {@return the shape of the gamma variable} */
  public double shape() {
    return shape;
  }

  /** {@return the scale} */
  public double scale() {
    return scale;
  }

  @Override
  protected double gammaShape() {
    return shape;
  }

  /** {@return the power} */
  @Override
  public double power() {
    return power;
  }

  @Override
  protected double computeLogConstant() {
    return 0;
  }

  @Override
  protected double unit() {
    return scale;
  }

  @Override
  protected double standardize(double x) {
    return exp(power * logRatio(x, scale));
  }

  @Override
  protected double restore(double z) {
    return scaledExp(scale, log(z) / power);
  }

  @Override
  public double mean() {
    return scaledExp(scale, GammaPowers.logMean(shape, 1 / power));
  }

  @Override
  public double variance() {
    return GammaPowers.variance(
        log(scale) + GammaPowers.logMean(shape, 1 / power),
        GammaPowers.logSpread(shape, 1 / power));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("generalized-gamma")
        .with("shape", shape)
        .with("power", power)
        .with("scale", scale);
  }

  /** The family in specs. */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** For {@link java.util.ServiceLoader}. */
    public Provider() {
      super(
          List.of("generalized-gamma", "gengamma"),
          "A power of a gamma variable",
          Parameter.positive("shape"),
          Parameter.real("power"),
          Parameter.positive("scale").withDefault(1));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1), read(spec, 2));
    }
  }
}
