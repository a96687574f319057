package org.sortes.variates.inverse.sums;

import com.google.auto.service.AutoService;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.distributions.ChiSquared;
import org.sortes.distributions.Exponential;
import org.sortes.distributions.Gamma;

/**
 * A gamma value of whole shape n as &minus;ln(U<sub>1</sub>&hellip;U<sub>n</sub>)/rate, a sum of n
 * exponential values. It takes n uniforms.
 */
@AutoService(SamplingMethod.class)
public final class Erlang implements SamplingMethod {
  /** A value takes a few milliseconds at this shape. */
  private static final int MAX_SHAPE = 1_000_000;

  private static final double NEAR_UNDERFLOW = 0x1p-900;

  @Override
  public String id() {
    return "erlang";
  }

  @Override
  public String description() {
    return "Minus the log of a product of uniforms: a gamma value of whole shape";
  }

  @Override
  public boolean supports(Distribution distribution) {
    double shape = shape(distribution);
    return shape >= 1 && shape <= MAX_SHAPE && shape == Math.rint(shape);
  }

  @Override
  public Sampler sampler(Distribution distribution, UniformSource source) {
    int shape = (int) shape(distribution);
    double rate = rate(distribution);
    return Sampler.fromFunction(
        distribution,
        source,
        id(),
        from -> Math.min(Double.MAX_VALUE, -logOfProduct(shape, from) / rate));
  }

  private static double shape(Distribution distribution) {
    if (distribution instanceof Gamma gamma) {
      return gamma.shape();
    } else if (distribution instanceof ChiSquared chiSquared) {
      return chiSquared.df() / 2;
    }
    return distribution instanceof Exponential ? 1 : 0;
  }

  private static double rate(Distribution distribution) {
    if (distribution instanceof Gamma gamma) {
      return gamma.rate();
    }
    return distribution instanceof Exponential exponential ? exponential.rate() : 0.5;
  }

  /** The plain product underflows after about 745 factors, so it is emptied into the log early. */
  private static double logOfProduct(int factors, UniformSource source) {
    double log = 0;
    double product = 1;
    for (int i = 0; i < factors; i++) {
      product *= source.nextUniform();
      if (product < NEAR_UNDERFLOW) {
        log += StrictMath.log(product);
        product = 1;
      }
    }
    return log + StrictMath.log(product);
  }
}
