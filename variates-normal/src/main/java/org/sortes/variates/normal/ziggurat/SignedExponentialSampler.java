package org.sortes.variates.normal.ziggurat;

import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.WordSampler;
import org.sortes.kernels.ExponentialZiggurat;

/** location &plusmn; scale &middot; E, from one word a value. */
final class SignedExponentialSampler extends WordSampler {
  private final double location;
  private final double scale;

  SignedExponentialSampler(
      Distribution distribution, UniformSource source, double location, double scale) {
    super(distribution, source, ZigguratMethod.ID, 1);
    this.location = location;
    this.scale = scale;
  }

  @Override
  public double sample() {
    return location + scale * ExponentialZiggurat.signed(source.nextLong());
  }

  @Override
  protected void transform(long[] words, double[] values, int from, int count) {
    ExponentialZiggurat.fill(words, values, from, count, scale);
    for (int i = 0; i < count; i++) {
      values[from + i] = location + ExponentialZiggurat.withSign(values[from + i], words[i]);
    }
  }

  @Override
  public Sampler withSource(UniformSource other) {
    return new SignedExponentialSampler(distribution(), other, location, scale);
  }
}
