package org.sortes.variates.normal.ziggurat;

import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.WordSampler;
import org.sortes.kernels.ExponentialZiggurat;

/** scale &middot; E, from one word a value. */
final class ExponentialSampler extends WordSampler {
  private final double scale;

  ExponentialSampler(Distribution distribution, UniformSource source, double scale) {
    super(distribution, source, ZigguratMethod.ID, 1);
    this.scale = scale;
  }

  @Override
  public double sample() {
    return scale * ExponentialZiggurat.of(source.nextLong());
  }

  @Override
  protected void transform(long[] words, double[] values, int from, int count) {
    ExponentialZiggurat.fill(words, values, from, count, scale);
  }

  @Override
  public Sampler withSource(UniformSource other) {
    return new ExponentialSampler(distribution(), other, scale);
  }
}
