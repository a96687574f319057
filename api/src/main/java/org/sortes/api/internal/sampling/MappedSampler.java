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

  private static final double[] NO_VALUES = {};

  private final Sampler base;
  private final DoubleUnaryOperator one;
  private final InPlace many;

  /** Array kernels are quickest from index 0. It is made on first use. */
  private double[] buffer = NO_VALUES;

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
    if (buffer.length == 0) {
      buffer = new double[WordSampler.CHUNK];
    }
    for (int at = from; at < to; ) {
      int count = Math.min(WordSampler.CHUNK, to - at);
      base.fill(buffer, 0, count);
      many.apply(buffer, 0, count);
      System.arraycopy(buffer, 0, values, at, count);
      at += count;
    }
  }

  @Override
  public int drawsPerValue() {
    return drawsPerValue(base);
  }

  @Override
  public Sampler withSource(UniformSource other) {
    return new MappedSampler(base.withSource(other), one, many);
  }
}
