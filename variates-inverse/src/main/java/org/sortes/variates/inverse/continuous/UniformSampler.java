package org.sortes.variates.inverse.continuous;

import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.BaseSampler;

/**
 * The source's uniforms as they are: the standard uniform, and what every inversion starts from.
 */
final class UniformSampler extends BaseSampler {
  UniformSampler(Distribution distribution, UniformSource source) {
    super(distribution, source, Inversion.ID);
  }

  @Override
  public double sample() {
    return source.nextUniform();
  }

  @Override
  public void fill(double[] values, int from, int to) {
    source.fillUniforms(values, from, to);
  }

  @Override
  public int drawsPerValue() {
    return 1;
  }

  @Override
  public Sampler withSource(UniformSource other) {
    return new UniformSampler(distribution(), other);
  }
}
