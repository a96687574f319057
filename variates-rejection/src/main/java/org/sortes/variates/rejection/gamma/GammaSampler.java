package org.sortes.variates.rejection.gamma;

import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;

/** A power of one gamma value: the gamma, chi-squared, inverse gamma and Nakagami families. */
final class GammaSampler extends ScratchSampler {
  private final GammaPower power;

  GammaSampler(Distribution distribution, UniformSource source, GammaPower power) {
    super(distribution, source, power.words());
    this.power = power;
  }

  @Override
  public double sample() {
    return power.draw(source);
  }

  @Override
  protected void transform(long[] words, double[] values, int from, int count) {
    power.fill(words, power.words(), values, from, count, scratch());
  }

  @Override
  public Sampler withSource(UniformSource other) {
    return new GammaSampler(distribution(), other, power);
  }
}
