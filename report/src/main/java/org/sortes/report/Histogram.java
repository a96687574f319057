package org.sortes.report;

import java.util.Arrays;

/**
 * Counts in bins that are fixed beforehand, so that a run of any length fits. It is thread-safe.
 */
final class Histogram {
  private final double[] edges;
  private final long[] counts;
  private long total;

  /** Bin i is (edges[i], edges[i + 1]], as a difference of the cdf is; the first is closed. */
  Histogram(double[] edges) {
    this.edges = edges;
    counts = new long[edges.length - 1];
  }

  void add(double[] values) {
    long[] block = new long[counts.length];
    for (double value : values) {
      if (value >= edges[0] && value <= edges[counts.length]) {
        int found = Arrays.binarySearch(edges, value);
        block[Math.max(0, (found < 0 ? -found - 1 : found) - 1)]++;
      }
    }
    synchronized (this) {
      Arrays.setAll(counts, i -> counts[i] + block[i]);
      total += values.length;
    }
  }

  /** The share of all the values, those outside the bins included, that fell in each bin. */
  synchronized double[] shares() {
    return Arrays.stream(counts)
        .mapToDouble(c -> (double) c / (double) Math.max(1, total))
        .toArray();
  }

  synchronized long total() {
    return total;
  }

  synchronized long outside() {
    return total - Arrays.stream(counts).sum();
  }
}
