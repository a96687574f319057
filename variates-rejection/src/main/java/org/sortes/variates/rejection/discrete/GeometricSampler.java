package org.sortes.variates.rejection.discrete;

import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.WholeSampler;
import org.sortes.kernels.Elementary;
import org.sortes.kernels.ExponentialZiggurat;

/**
 * A geometric too wide for a table, as the ceiling of an exponential. The table and the rejection
 * are then the ziggurat's, which needs one word where a staircase needs two.
 */
final class GeometricSampler extends WholeSampler {
  /** For a smaller p, the exponential would have fewer than 26 bits after the point. */
  static final double LEAST_P = 0x1p-26;

  private final double p;
  private final double scale;

  GeometricSampler(Distribution distribution, UniformSource source, double p) {
    super(distribution, source, TableRejection.ID, 1);
    this.p = p;
    scale = -1 / Elementary.log1p(-p);
  }

  @Override
  public double sample() {
    return value(source.nextLong());
  }

  @Override
  public long sampleLong() {
    return (long) sample();
  }

  /** The exponential is never zero, so this is at least 1. */
  private double value(long word) {
    return Math.ceil(scale * ExponentialZiggurat.of(word));
  }

  @Override
  protected void transform(long[] words, double[] values, int from, int count) {
    ExponentialZiggurat.fill(words, values, from, count, scale);
    for (int i = from; i < from + count; i++) {
      values[i] = Math.ceil(values[i]);
    }
  }

  @Override
  protected void toWholes(long[] words, int count) {
    for (int i = 0; i < count; i++) {
      words[i] = (long) value(words[i]);
    }
  }

  @Override
  public Sampler withSource(UniformSource other) {
    return new GeometricSampler(distribution(), other, p);
  }
}
