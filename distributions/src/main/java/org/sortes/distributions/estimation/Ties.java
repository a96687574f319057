package org.sortes.distributions.estimation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Merges equal rows through a hash table, in memory that grows only with the distinct rows. */
final class Ties {
  /** Merging is given up beyond so many distinct rows, where it would cost more than it saves. */
  private static final int MOST_WORTH_MERGING = 1 << 16;

  private final Observations data;

  /** For each distinct row, its first index in the data and its count. */
  private int[] firsts = new int[64];

  private long[] counts = new long[64];
  private int distinct;

  /** Open addressing, at most half full. A slot holds an index into the above, plus 1. */
  private int[] slots = new int[128];

  private Ties(Observations data) {
    this.data = data;
  }

  /** The merged rows if they are at most three quarters as many, and else the data. */
  static Observations mergeIfMany(Observations data) {
    return merge(data, Math.min(MOST_WORTH_MERGING, data.rows() - data.rows() / 4));
  }

  /** The distinct rows in order, or the data as they are if there are more than {@code most}. */
  static Observations merge(Observations data, int most) {
    Observations dense = data.isCensored() ? null : ofWholeNumbers(data, most);
    if (dense != null) {
      return dense;
    }
    Ties ties = new Ties(data);
    for (int row = 0; row < data.rows(); row++) {
      ties.add(row);
      if (ties.distinct > most) {
        return data;
      }
    }
    return ties.inOrder();
  }

  /** Counts whole numbers that span less than {@code most} by their place, or gives null. */
  private static @Nullable Observations ofWholeNumbers(Observations data, int most) {
    double min = data.from[0];
    double max = min;
    for (double value : data.from) {
      if (value != Math.rint(value)) {
        return null;
      }
      min = value < min ? value : min;
      max = value > max ? value : max;
    }
    if (!(max - min < Math.min(most, data.rows()))) {
      return null;
    }
    long[] counts = new long[(int) (max - min) + 1];
    for (int row = 0; row < data.rows(); row++) {
      counts[(int) (data.from[row] - min)] += data.count(row);
    }
    ObservationsBuilder table = new ObservationsBuilder(counts.length);
    for (int k = 0; k < counts.length; k++) {
      table.add(min + k, min + k, counts[k]);
    }
    return table.build().rounded(data.step().orElse(0));
  }

  private void add(int row) {
    int slot = slotOf(row);
    if (slots[slot] == 0) {
      firsts[distinct] = row;
      slots[slot] = ++distinct;
    }
    counts[slots[slot] - 1] += data.count(row);
    if (distinct == firsts.length) {
      firsts = Arrays.copyOf(firsts, 2 * distinct);
      counts = Arrays.copyOf(counts, 2 * distinct);
      slots = new int[4 * distinct];
      for (int i = 0; i < distinct; i++) {
        slots[slotOf(firsts[i])] = i + 1;
      }
    }
  }

  private int slotOf(int row) {
    // Adding zero makes -0.0 into 0.0. The multiplier is 2^64 over the golden ratio.
    long bits = Double.doubleToLongBits(data.from[row] + 0.0);
    bits = 31 * bits + Long.rotateLeft(Double.doubleToLongBits(data.to[row] + 0.0), 21);
    bits = (bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L;
    int slot = (int) (bits >>> 33) & (slots.length - 1);
    while (slots[slot] != 0 && compare(firsts[slots[slot] - 1], row) != 0) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private int compare(int one, int other) {
    int byLower = Double.compare(data.from[one] + 0.0, data.from[other] + 0.0);
    return byLower != 0 ? byLower : Double.compare(data.to[one] + 0.0, data.to[other] + 0.0);
  }

  private Observations inOrder() {
    Integer[] order = new Integer[distinct];
    Arrays.setAll(order, i -> i);
    Arrays.sort(order, (i, j) -> compare(firsts[i], firsts[j]));
    double[] from = new double[distinct];
    double[] to = data.isCensored() ? new double[distinct] : from;
    long[] sums = new long[distinct];
    for (int i = 0; i < distinct; i++) {
      from[i] = data.from[firsts[order[i]]];
      to[i] = data.to[firsts[order[i]]];
      sums[i] = counts[order[i]];
    }
    return new Observations(from, to, sums, data.step().orElse(0));
  }
}
