package org.sortes.variates.rejection.discrete;

import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.WholeSampler;
import org.sortes.kernels.WholeConverter;

/** Draws from a {@link Staircase}. */
final class StaircaseSampler extends WholeSampler {
  private final Staircase staircase;
  private final WholeConverter converter;

  StaircaseSampler(Distribution distribution, UniformSource source, Staircase staircase) {
    super(distribution, source, TableRejection.ID, 2);
    this.staircase = staircase;
    converter = new WholeConverter(staircase.lowest(), staircase.highest());
  }

  @Override
  public double sample() {
    return (double) sampleLong();
  }

  @Override
  public long sampleLong() {
    return staircase.of(source.nextLong(), source.nextLong());
  }

  @Override
  protected void transform(long[] words, double[] values, int from, int count) {
    staircase.toValues(words, count);
    converter.convert(words, values, from, count);
  }

  @Override
  protected void toWholes(long[] words, int count) {
    staircase.toValues(words, count);
  }

  @Override
  public Sampler withSource(UniformSource other) {
    return new StaircaseSampler(distribution(), other, staircase);
  }
}
