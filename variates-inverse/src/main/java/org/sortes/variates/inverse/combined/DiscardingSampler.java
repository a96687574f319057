package org.sortes.variates.inverse.combined;

import java.util.Objects;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.sampling.BaseSampler;
import org.sortes.api.internal.sampling.WordSampler;
import org.sortes.distributions.Truncated;
import org.sortes.kernels.Compaction;

/** Keeps those values of a sampler of the base that lie inside the truncation. */
final class DiscardingSampler extends BaseSampler {
  private final Truncated truncated;
  private final Sampler base;
  private final double lower;
  private final double upper;
  private final long maxMisses;
  private long[] wholes = {};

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
      int next = Compaction.keep(values, at, end, lower, upper);
      misses = checked(next > at ? 0 : misses + end - at);
      at = next;
    }
  }

  @Override
  public void fill(long[] values, int from, int to) {
    Objects.checkFromToIndex(from, to, values.length);
    long misses = 0;
    for (int at = from; at < to; ) {
      int end = at + Math.min(WordSampler.CHUNK, to - at);
      base.fill(values, at, end);
      int next = Compaction.keep(values, at, end, lower, upper);
      misses = checked(next > at ? 0 : misses + end - at);
      at = next;
    }
  }

  @Override
  public void fill(int[] values, int from, int to) {
    Objects.checkFromToIndex(from, to, values.length);
    if (wholes.length == 0) {
      wholes = new long[WordSampler.CHUNK];
    }
    for (int at = from; at < to; ) {
      int count = Math.min(wholes.length, to - at);
      fill(wholes, 0, count);
      for (int i = 0; i < count; i++) {
        values[at++] = Require.fitsInt(wholes[i], truncated);
      }
    }
  }

  private long checked(long misses) {
    if (misses >= maxMisses) {
      throw exhausted();
    }
    return misses;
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
