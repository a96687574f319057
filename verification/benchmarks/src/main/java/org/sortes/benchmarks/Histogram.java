package org.sortes.benchmarks;

import java.util.Arrays;

/** Counts in the cells (edge[i-1], edge[i]], fast enough for billions of values. */
final class Histogram {
  private static final int GUIDES = 1 << 16;

  private final double[] edges;
  private final long[] counts;

  // An even grid over the body gives each search a start at or just below its cell.
  private final double origin;
  private final double scale;
  private final short[] guide = new short[GUIDES];

  Histogram(double[] sortedEdges) {
    int n = sortedEdges.length;
    edges = Arrays.copyOf(sortedEdges, n + 1);
    edges[n] = Double.POSITIVE_INFINITY;
    counts = new long[n + 1];
    origin = edges[n / 100];
    scale = GUIDES / (edges[n - 1 - n / 100] - origin + 1e-9);
    for (int slot = 0, cell = 0; slot < GUIDES; slot++) {
      while (cell < n && slot(edges[cell]) < slot) {
        cell++;
      }
      guide[slot] = (short) cell;
    }
  }

  private int slot(double x) {
    return Math.max(0, Math.min(GUIDES - 1, (int) ((x - origin) * scale)));
  }

  void add(double[] values) {
    for (double x : values) {
      int cell = guide[slot(x)];
      // A NaN runs off the end, and so fails the check.
      while (!(x <= edges[cell])) {
        cell++;
      }
      counts[cell]++;
    }
  }

  double[] edges() {
    return Arrays.copyOf(edges, edges.length - 1);
  }

  long count(int cell) {
    return counts[cell];
  }
}
