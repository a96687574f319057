package org.sortes.gof.core;

import java.util.Arrays;

/**
 * Sorts finite values in linear time if their density is smooth. They are dealt into buckets of
 * equal width, and a crowded bucket is dealt again. What is still crowded after a few rounds goes
 * to {@link Arrays#sort}, so the worst case is n log n.
 */
public final class BucketSort {
  /** A run this short, with its counts and its copy, stays in the processor's cache. */
  private static final int RUN = 1 << 14;

  /** More streams of writes than this would each miss the cache. */
  private static final int MAX_RUNS = 1 << 10;

  private static final int CROWDED = 32;
  private static final int MAX_ROUNDS = 6;

  private final double[] out;

  /** A bucket is copied here to be dealt back into its place. */
  private double[] copy = new double[0];

  /** The ends of the buckets of each round. */
  private final int[][] ends = new int[MAX_ROUNDS][0];

  private BucketSort(int n) {
    out = new double[n];
  }

  /** The values in ascending order, in a new array. The two zeros count as equal. */
  public static double[] sorted(double[] values) {
    BucketSort sort = new BucketSort(values.length);
    sort.deal(values, values.length, 0, 0);
    sort.insert();
    return sort.out;
  }

  /** Deals n values to out[offset...], leaving each fewer than CROWDED places from its own. */
  private void deal(double[] values, int n, int offset, int round) {
    int buckets = n <= RUN ? n : Math.min(MAX_RUNS, n / (RUN / 16));
    if (ends[round].length <= buckets) {
      ends[round] = new int[round == 0 ? buckets + 1 : 2 * buckets];
    }
    int[] own = ends[round];
    if (scatter(values, n, out, offset, own, buckets) <= CROWDED) {
      return;
    }
    for (int bucket = 0, from = 0; bucket < buckets; from = own[bucket++]) {
      int length = own[bucket] - from;
      if (length <= CROWDED) {
        continue;
      }
      // A bucket that holds everything has a range of zero, or one too wide to divide.
      if (length == n || round + 1 == MAX_ROUNDS) {
        Arrays.sort(out, offset + from, offset + from + length);
      } else {
        if (length > copy.length) {
          copy = new double[(int) Math.min(out.length, 2L * length)];
        }
        System.arraycopy(out, offset + from, copy, 0, length);
        deal(copy, length, offset + from, round + 1);
      }
    }
  }

  private void insert() {
    double[] values = out;
    for (int i = 1; i < values.length; i++) {
      double value = values[i];
      if (value < values[i - 1]) {
        int at = i;
        do {
          values[at] = values[at - 1];
        } while (--at > 0 && value < values[at - 1]);
        values[at] = value;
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
