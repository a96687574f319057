package org.sortes.benchmarks;

import java.util.Arrays;

/**
 * Counts in the cells (edge[i-1], edge[i]], fast enough for billions of values. Each power of two
 * has an even grid over the edges that it holds, so poles and heavy tails are as quick as the rest.
 */
final class Histogram {
  /** Signs and exponents. */
  private static final int BINADES = 1 << 12;

  private static final int SLOTS_AN_EDGE = 32;

  private final double[] edges;
  private final long[] counts;
  private int[] cells = {};

  // For each binade: its first edge, the slots in a unit of x, and its first and last slots.
  private final double[] origins = new double[BINADES];
  private final double[] scales = new double[BINADES];
  private final int[] firstSlots = new int[BINADES];
  private final int[] lastSlots = new int[BINADES];

  /** How many edges lie in the slots before each. */
  private final short[] guide;

  Histogram(double[] sortedEdges) {
    int n = sortedEdges.length;
    edges = Arrays.copyOf(sortedEdges, n + 1);
    edges[n] = Double.POSITIVE_INFINITY;
    counts = new long[n + 1];
    int slots = 0;
    for (int rank = 0, end = 0; rank < BINADES; rank++) {
      int binade = rank < BINADES / 2 ? BINADES - 1 - rank : rank - BINADES / 2;
      int start = end;
      while (end < n && binadeOf(edges[end]) == binade) {
        end++;
      }
      if (end - start > 1) {
        origins[binade] = edges[start];
        scales[binade] = SLOTS_AN_EDGE * (end - start) / (edges[end - 1] - edges[start]);
      }
      firstSlots[binade] = slots;
      lastSlots[binade] = slots + SLOTS_AN_EDGE * (end - start);
      slots = lastSlots[binade] + 1;
    }
    guide = new short[slots + 1];
    for (int slot = 0, cell = 0; slot <= slots; slot++) {
      while (cell < n && slot(edges[cell]) < slot) {
        cell++;
      }
      guide[slot] = (short) cell;
    }
  }

  /** Adding zero makes -0 positive. */
  private static int binadeOf(double x) {
    return (int) (Double.doubleToRawLongBits(x + 0.0) >>> 52);
  }

  private int slot(double x) {
    int binade = binadeOf(x);
    int offset = Math.max(0, (int) ((x - origins[binade]) * scales[binade]));
    return firstSlots[binade] + Math.min(lastSlots[binade] - firstSlots[binade], offset);
  }

  /** In one loop, each search would wait to learn which count the one before it changes. */
  void add(double[] values, int count) {
    if (cells.length < count) {
      cells = new int[count];
    }
    for (int i = 0; i < count; i++) {
      cells[i] = slot(values[i]);
    }
    for (int i = 0; i < count; i++) {
      double x = values[i];
      int slot = cells[i];
      int cell = guide[slot];
      cells[i] = x <= edges[cell] && Double.isFinite(x) ? cell : search(x, cell, guide[slot + 1]);
    }
    for (int i = 0; i < count; i++) {
      counts[cells[i]]++;
    }
  }

  private int search(double x, int from, int to) {
    if (!Double.isFinite(x)) {
      throw new IllegalStateException("a sampler gave " + x);
    }
    int found = Arrays.binarySearch(edges, from, to, x + 0.0);
    return found < 0 ? ~found : found;
  }

  double[] edges() {
    return Arrays.copyOf(edges, edges.length - 1);
  }

  long count(int cell) {
    return counts[cell];
  }
}
