package org.sortes.api.internal.sampling;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;

/** A function of another sampler's values. It reports that sampler's distribution and method. */
public final class MappedSampler extends BaseSampler {
  /** The array form of the function. */
  @FunctionalInterface
  public interface InPlace {
    /** Replaces each value of a range by its image. */
    void apply(double[] values, int from, int to);
  }

  private final Sampler base;
  private final DoubleUnaryOperator one;
  private final InPlace many;

  /** Maps by a function whose two forms give the same bits. */
  public MappedSampler(Sampler base, DoubleUnaryOperator one, InPlace many) {
    super(base.distribution(), base.source(), base.method());
    this.base = base;
    this.one = one;
    this.many = many;
  }

  @Override
  public double sample() {
    return one.applyAsDouble(base.sample());
  }

  @Override
  public void fill(double[] values, int from, int to) {
    Objects.checkFromToIndex(from, to, values.length);
    for (int at = from; at < to; ) {
      int end = at + Math.min(WordSampler.CHUNK, to - at);
      base.fill(values, at, end);
      many.apply(values, at, end);
      at = end;
    }
  }

  @Override
  public Sampler withSource(UniformSource other) {
    return new MappedSampler(base.withSource(other), one, many);
  }
}
