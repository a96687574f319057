package org.sortes.variates.normal.ziggurat;

import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.WordSampler;
import org.sortes.distributions.Laplace;
import org.sortes.kernels.ExponentialZiggurat;

/** location &plusmn; scale &middot; E, from one word a value. */
final class LaplaceSampler extends WordSampler {
  private final Laplace laplace;

  LaplaceSampler(Laplace laplace, UniformSource source) {
    super(laplace, source, ZigguratMethod.ID, 1);
    this.laplace = laplace;
  }

  @Override
  public double sample() {
    return laplace.location() + laplace.scale() * ExponentialZiggurat.signed(source.nextLong());
  }

  @Override
  protected void transform(long[] words, double[] values, int from, int count) {
    double location = laplace.location();
    double scale = laplace.scale();
    for (int i = 0; i < count; i++) {
      values[from + i] = location + scale * ExponentialZiggurat.signed(words[i]);
    }
  }

  @Override
  public Sampler withSource(UniformSource other) {
    return new LaplaceSampler(laplace, other);
  }
}
