package org.sortes.gof.core;

import java.util.Arrays;

/**
 * Sorts finite values in linear time if they are spread about evenly, as F(x) is when F fits. A
 * bucket that comes out crowded goes to {@link Arrays#sort}, so the worst case is n log n.
 */
public final class BucketSort {
  /** A run this short, with its counts and its copy, stays in the processor's cache. */
  private static final int RUN = 1 << 14;

  /** More streams of writes than this would each miss the cache. */
  private static final int MAX_RUNS = 1 << 10;

  private static final int CROWDED = 48;

  private BucketSort() {}

  /** The values in ascending order, in a new array. The two zeros count as equal. */
  public static double[] sorted(double[] values) {
    int n = values.length;
    double[] sorted = new double[n];
    if (n <= RUN) {
      sortRun(values, n, sorted, 0, new int[n + 1]);
      return sorted;
    }
    int runs = Math.min(MAX_RUNS, n / (RUN / 8));
    int[] ends = new int[runs + 1];
    scatter(values, n, sorted, 0, ends, runs);
    double[] copy = new double[0];
    int[] counts = new int[0];
    for (int run = 0, from = 0; run < runs; from = ends[run++]) {
      int length = ends[run] - from;
      if (length > 16 * (n / runs)) {
        Arrays.sort(sorted, from, from + length);
      } else if (length > 1) {
        if (length > copy.length) {
          copy = new double[length + length / 4];
          counts = new int[copy.length + 1];
        }
        System.arraycopy(sorted, from, copy, 0, length);
        sortRun(copy, length, sorted, from, counts);
      }
    }
    return sorted;
  }

  /** One bucket a value leaves each within a few places of its own, and insertion does the rest. */
  private static void sortRun(double[] values, int n, double[] out, int offset, int[] ends) {
    if (scatter(values, n, out, offset, ends, n) > CROWDED) {
      for (int bucket = 0, from = 0; bucket < n; from = ends[bucket++]) {
        if (ends[bucket] - from > CROWDED) {
          Arrays.sort(out, offset + from, offset + ends[bucket]);
        }
      }
    }
    for (int i = offset + 1; i < offset + n; i++) {
      double value = out[i];
      if (value < out[i - 1]) {
        int at = i;
        do {
          out[at] = out[at - 1];
        } while (--at > offset && value < out[at - 1]);
        out[at] = value;
      }
    }
  }

  /**
   * Groups values into buckets of equal width, notes where each ends, and returns the most in one.
   */
  private static int scatter(
      double[] values, int n, double[] out, int offset, int[] ends, int buckets) {
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < n; i++) {
      double value = values[i];
      if (value < min) {
        min = value;
      }
      if (value > max) {
        max = value;
      }
    }
    // A range of zero or infinity puts everything in bucket 0, since (int) NaN is 0.
    double scale = (buckets - 0.5) / (max - min);
    scale = Double.isFinite(scale) ? scale : 0;
    Arrays.fill(ends, 0, buckets + 1, 0);
    for (int i = 0; i < n; i++) {
      ends[(int) ((values[i] - min) * scale)]++;
    }
    int most = 0;
    for (int bucket = 0, start = 0; bucket < buckets; bucket++) {
      int count = ends[bucket];
      most = Math.max(most, count);
      ends[bucket] = start;
      start += count;
    }
    for (int i = 0; i < n; i++) {
      out[offset + ends[(int) ((values[i] - min) * scale)]++] = values[i];
    }
    return most;
  }
}
