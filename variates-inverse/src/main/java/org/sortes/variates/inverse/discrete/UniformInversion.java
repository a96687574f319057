package org.sortes.variates.inverse.discrete;

import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.BaseSampler;
import org.sortes.distributions.family.Simple;

/** Inversion of the discrete uniform, min + ceil(nU) - 1, which keeps a large min exact. */
final class UniformInversion extends BaseSampler {
  private final Simple.WholeNumber range;

  /** max - min, unsigned. */
  private final long span;

  private final double size;

  UniformInversion(
      Distribution distribution, Simple.WholeNumber range, UniformSource source, String method) {
    super(distribution, source, method);
    this.range = range;
    span = range.max() - range.min();
    size = (double) span + (span < 0 ? 0x1p64 : 1);
  }

  @Override
  public double sample() {
    return (double) sampleLong();
  }

  @Override
  public long sampleLong() {
    double u = source.nextUniform();
    double count = Math.ceil(u * size);
    // The product is rounded, so the cdf itself decides between neighbours.
    if (count > 1 && (count - 1) / size >= u) {
      count--;
    } else if (count / size < u) {
      count++;
    }
    long offset = (count < 0x1p63 ? (long) count : (long) (count / 2) << 1) - 1;
    return Long.compareUnsigned(offset, span) < 0 ? range.min() + offset : range.max();
  }

  @Override
  public Sampler withSource(UniformSource other) {
    return new UniformInversion(distribution(), range, other, method());
  }
}
