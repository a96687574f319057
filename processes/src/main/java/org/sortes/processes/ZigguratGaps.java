package org.sortes.processes;

import java.util.Objects;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.Words;
import org.sortes.kernels.ExponentialZiggurat;
import org.sortes.processes.internal.Limits;

/**
 * A constant rate, as the running sum of the values of the exponential {@code ziggurat} sampler. It
 * calls that sampler's kernel inside the sum: as a second pass, the sum waits on each addition and
 * takes a third of the time.
 */
final class ZigguratGaps extends ResumableRun {
  /** The words stay in the L1 cache. */
  private static final int CHUNK = 512;

  private final Words bits;
  private final double scale;
  private final double[] sum = new double[1];
  private long[] words = {};

  /** Summed apart from the start, whose size would otherwise round every gap. */
  private double elapsed;

  ZigguratGaps(EventProcess process, double rate, UniformSource source, double from, double until) {
    super(process, source, from, until);
    bits = Words.of(source);
    this.scale = 1 / rate;
  }

  @Override
  double draw() {
    elapsed += scale * ExponentialZiggurat.of(bits.nextLong());
    return from + elapsed;
  }

  @Override
  double[] memory() {
    return new double[] {elapsed};
  }

  @Override
  void recall(double[] memory) {
    Limits.saved(memory[0] >= 0);
    elapsed = memory[0];
  }

  /** Draws in bulk only as many gaps as are sure to fit, so that none is drawn ahead. */
  @Override
  public int fill(double[] times, int first, int to) {
    Objects.checkFromToIndex(first, to, times.length);
    // Rounding can double a gap, and can move its end by an ulp.
    double longestGap = 2 * scale * ExponentialZiggurat.LIMIT;
    double end = Math.min(until, Double.MAX_VALUE);
    double safe = end - 2 * Math.ulp(Math.max(Math.abs(from), Math.abs(end)));
    for (int at = first; at < to; ) {
      int count = (int) Math.min(Math.min(CHUNK, to - at), (safe - (from + elapsed)) / longestGap);
      if (count <= 1 || hasEnded()) {
        return super.fill(times, at, to);
      }
      if (words.length < count) {
        words = new long[count];
      }
      bits.fillLongs(words, 0, count);
      sum[0] = elapsed;
      ExponentialZiggurat.runningSum(words, times, at, count, from, scale, sum);
      elapsed = sum[0];
      at += count;
    }
    return to;
  }
}
