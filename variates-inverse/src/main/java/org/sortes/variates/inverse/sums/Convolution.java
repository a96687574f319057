package org.sortes.variates.inverse.sums;

import com.google.auto.service.AutoService;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.distributions.IrwinHall;

/**
 * The sum of n uniforms. Up to 100 terms are drawn and added. A longer sum is drawn whole, by
 * rejection from the normal distribution of the same variance, so its cost does not grow with n.
 */
@AutoService(SamplingMethod.class)
public final class Convolution implements SamplingMethod {
  static final int MAX_ADDED = 100;

  @Override
  public String id() {
    return "convolution";
  }

  @Override
  public String description() {
    return "Irwin-Hall values as sums of uniforms, or in constant time for long sums";
  }

  @Override
  public boolean supports(Distribution distribution) {
    return distribution instanceof IrwinHall;
  }

  @Override
  public Sampler sampler(Distribution distribution, UniformSource source) {
    IrwinHall law = (IrwinHall) distribution;
    return law.n() <= MAX_ADDED
        ? new ShortSum(law, law.n(), source, id())
        : Sampler.fromFunction(law, source, id(), new LongSum(law, law.n())::draw);
  }
}
