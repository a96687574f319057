package org.sortes.variates.inverse.combined;

import java.util.Objects;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.BaseSampler;
import org.sortes.api.internal.sampling.WordSampler;
import org.sortes.distributions.Truncated;

/** Keeps those values of a sampler of the base that lie inside the truncation. */
final class DiscardingSampler extends BaseSampler {
  private final Truncated truncated;
  private final Sampler base;
  private final double lower;
  private final double upper;
  private final long maxMisses;

  DiscardingSampler(Truncated truncated, Sampler base, long maxMisses, String method) {
    super(truncated, base.source(), method);
    this.truncated = truncated;
    this.base = base;
    this.maxMisses = maxMisses;
    lower = truncated.lower();
    upper = truncated.upper();
  }

  private boolean keeps(double x) {
    return x >= lower && x <= upper;
  }

  @Override
  public double sample() {
    for (long misses = 0; misses < maxMisses; misses++) {
      double x = base.sample();
      if (keeps(x)) {
        return x;
      }
    }
    throw exhausted();
  }

  @Override
  public long sampleLong() {
    for (long misses = 0; misses < maxMisses; misses++) {
      long x = base.sampleLong();
      if (keeps((double) x)) {
        return x;
      }
    }
    throw exhausted();
  }

  /** Every empty place needs at least one more draw, so drawing that many reads nothing ahead. */
  @Override
  public void fill(double[] values, int from, int to) {
    Objects.checkFromToIndex(from, to, values.length);
    long misses = 0;
    for (int at = from; at < to; ) {
      int end = at + Math.min(WordSampler.CHUNK, to - at);
      base.fill(values, at, end);
      int next = compact(values, at, end);
      misses = next > at ? 0 : misses + end - at;
      if (misses >= maxMisses) {
        throw exhausted();
      }
      at = next;
    }
  }

  /** Moves the values that are kept to the front, without a branch to mispredict. */
  private int compact(double[] values, int from, int to) {
    int next = from;
    for (int i = from; i < to; i++) {
      double x = values[i];
      values[next] = x;
      // Adding zero keeps -0 - 0 from counting as negative.
      long signs =
          Double.doubleToRawLongBits(x - lower + 0.0) | Double.doubleToRawLongBits(upper - x + 0.0);
      next += (int) (~signs >>> 63);
    }
    return next;
  }

  private IllegalStateException exhausted() {
    return new IllegalStateException(
        maxMisses + " draws in a row from " + source + " fell outside " + truncated);
  }

  @Override
  public Sampler withSource(UniformSource other) {
    return new DiscardingSampler(truncated, base.withSource(other), maxMisses, method());
  }
}
