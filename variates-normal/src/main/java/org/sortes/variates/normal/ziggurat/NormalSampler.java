package org.sortes.variates.normal.ziggurat;

import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.WordSampler;
import org.sortes.kernels.NormalZiggurat;

/** mean + sd &middot; Z, from one word a value. */
final class NormalSampler extends WordSampler {
  private final double mean;
  private final double sd;

  NormalSampler(Distribution distribution, UniformSource source, double mean, double sd) {
    super(distribution, source, ZigguratMethod.ID, 1);
    this.mean = mean;
    this.sd = sd;
  }

  @Override
  public double sample() {
    return mean + sd * NormalZiggurat.of(source.nextLong());
  }

  @Override
  protected void transform(long[] words, double[] values, int from, int count) {
    NormalZiggurat.fill(words, values, from, count, mean, sd);
  }

  @Override
  public Sampler withSource(UniformSource other) {
    return new NormalSampler(distribution(), other, mean, sd);
  }
}
