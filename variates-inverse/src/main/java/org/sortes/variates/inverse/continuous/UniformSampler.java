package org.sortes.variates.inverse.continuous;

import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.BaseSampler;
import org.sortes.api.internal.sampling.BatchedSource;

/**
 * The source's uniforms as they are: the standard uniform, and what every inversion starts from.
 */
class UniformSampler extends BaseSampler {
  private UniformSampler(Distribution distribution, UniformSource source) {
    super(distribution, source, Inversion.ID);
  }

  static Sampler of(Distribution distribution, UniformSource source) {
    return source instanceof BatchedSource batched
        ? new Batched(distribution, batched)
        : new UniformSampler(distribution, source);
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
    return of(distribution(), other);
  }

  /** A uniform costs so little that the code for other engines, compiled into it, would show. */
  private static final class Batched extends UniformSampler {
    private final BatchedSource batched;

    Batched(Distribution distribution, BatchedSource batched) {
      super(distribution, batched);
      this.batched = batched;
    }

    @Override
    public double sample() {
      return batched.nextUniform();
    }
  }
}
