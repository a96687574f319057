package org.sortes.processes;

import java.util.Objects;
import org.sortes.api.UniformSource;
import org.sortes.kernels.ExponentialZiggurat;

/**
 * A constant rate, as the running sum of the values of the exponential {@code ziggurat} sampler. It
 * calls that sampler's kernel inside the sum: as a second pass, the sum waits on each addition and
 * takes a third of the time.
 */
final class ZigguratGaps implements Events {
  /** The words stay in the L1 cache. */
  private static final int CHUNK = 512;

  private final UniformSource source;
  private final double scale;
  private final double from;
  private final double until;
  private final double[] sum = new double[1];
  private long[] words = {};

  /** Summed apart from the start, whose size would otherwise round every gap. */
  private double elapsed;

  ZigguratGaps(double rate, UniformSource source, double from, double until) {
    this.source = Objects.requireNonNull(source, "source");
    this.scale = 1 / rate;
    this.from = from;
    this.until = Math.min(until, Double.MAX_VALUE);
  }

  @Override
  public double next() {
    if (from + elapsed <= until) {
      elapsed += scale * ExponentialZiggurat.of(source.nextLong());
    }
    double time = from + elapsed;
    return time <= until ? time : Double.POSITIVE_INFINITY;
  }

  /** Draws in bulk only as many gaps as are sure to fit, so that none is drawn ahead. */
  @Override
  public int fill(double[] times, int first, int to) {
    Objects.checkFromToIndex(first, to, times.length);
    // Rounding can double a gap, and can move its end by an ulp.
    double longestGap = 2 * scale * ExponentialZiggurat.LIMIT;
    double safe = until - 2 * Math.ulp(Math.max(Math.abs(from), Math.abs(until)));
    for (int at = first; at < to; ) {
      int count = (int) Math.min(Math.min(CHUNK, to - at), (safe - (from + elapsed)) / longestGap);
      if (count <= 1) {
        return Events.super.fill(times, at, to);
      }
      if (words.length < count) {
        words = new long[count];
      }
      source.fillLongs(words, 0, count);
      sum[0] = elapsed;
      ExponentialZiggurat.runningSum(words, times, at, count, from, scale, sum);
      elapsed = sum[0];
      at += count;
    }
    return to;
  }
}
