package org.sortes.variates.rejection.discrete;

import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.BaseSampler;
import org.sortes.api.internal.sampling.WholeSampler;

/** Repeats a {@link Draw}. */
final class DrawSampler extends BaseSampler {
  private final Draw draw;
  private final boolean fitsLong;

  DrawSampler(
      Distribution distribution, UniformSource source, String method, Draw draw, boolean fitsLong) {
    super(distribution, source, method);
    this.draw = draw;
    this.fitsLong = fitsLong;
  }

  @Override
  public double sample() {
    return draw.nextDouble(source);
  }

  /** Refuses the distribution, not the value: to go on after a failure would bias the sample. */
  @Override
  public long sampleLong() {
    if (!fitsLong) {
      throw WholeSampler.beyondLong(distribution());
    }
    return draw.nextLong(source);
  }

  @Override
  public Sampler withSource(UniformSource other) {
    return new DrawSampler(distribution(), other, method(), draw, fitsLong);
  }
}
