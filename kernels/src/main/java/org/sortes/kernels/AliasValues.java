package org.sortes.kernels;

import java.util.Arrays;

/**
 * An {@link AliasTable} whose indices stand for numbers. It is immutable.
 *
 * <p>A table that fits the fastest caches is laid out a second time, with each cell's two values
 * side by side, which halves the work. A larger one is limited by memory, so it stays at one long a
 * cell; if its values are consecutive they are computed, not looked up.
 */
public final class AliasValues {
  private static final int MAX_PAIRED_CELLS = 1 << 14;

  /** The doubles near this one are the whole numbers, and their bits count up with them. */
  private static final double ROUNDER = 0x1.8p52;

  /** Within this distance of zero, a long can be added to the bits of {@code ROUNDER}. */
  private static final long SMALL = 1L << 50;

  private static final double[] NONE = {};

  private final AliasTable table;
  private final int shift;

  /** The value of each index; none if that is {@link #first} plus the index. */
  private final double[] values;

  private final long first;
  private final boolean fitsLong;

  /** The first word that each cell gives to its alias; empty for a large table. */
  private final long[] thresholds;

  /** For each cell, its alias's value and then its own. */
  private final double[] pairs;

  private AliasValues(double[] weights, double[] values, long first) {
    this.values = values;
    this.first = first;
    fitsLong = Arrays.stream(values).allMatch(value -> value >= -0x1p63 && value < 0x1p63);
    table = AliasTable.of(weights);
    shift = table.shift;
    int paired = table.cells.length <= MAX_PAIRED_CELLS ? table.cells.length : 0;
    thresholds = new long[paired];
    pairs = new double[2 * paired];
    for (int cell = 0; cell < paired; cell++) {
      long entry = table.cells[cell];
      thresholds[cell] = (long) cell << shift | (entry & ~(-1L << shift));
      pairs[2 * cell] = value(cell ^ (int) (entry >>> shift));
      pairs[2 * cell + 1] = cell < weights.length ? value(cell) : Double.NaN;
    }
  }

  /** The values {@code first}, {@code first + 1}, ... with the given weights. */
  public static AliasValues consecutive(long first, double[] weights) {
    return new AliasValues(weights, NONE, first);
  }

  /** Any values, as many as the weights. The array of values is kept. */
  public static AliasValues of(double[] values, double[] weights) {
    boolean consecutive = Math.abs(values[0]) < SMALL;
    long first = (long) values[0];
    for (int i = 0; consecutive && i < values.length; i++) {
      consecutive = values[i] == (double) (first + i);
    }
    return consecutive ? consecutive(first, weights) : new AliasValues(weights, values, 0);
  }

  private double value(int index) {
    return values.length == 0 ? (double) (first + index) : values[index];
  }

  /** The value that a word chooses. */
  public double value(long word) {
    return pairs.length > 0 ? paired(thresholds, pairs, shift, word) : value(table.index(word));
  }

  /** Whether no value is beyond the range of a long. */
  public boolean fitsLong() {
    return fitsLong;
  }

  /** The same as a long, for values that are whole and fit one. */
  public long wholeValue(long word) {
    int index = table.index(word);
    return values.length == 0 ? first + index : (long) values[index];
  }

  /** Replaces each of the first {@code count} words by its {@link #wholeValue}. */
  public void toWholeValues(long[] words, int count) {
    table.toIndices(words, count, first);
    if (values.length > 0) {
      for (int i = 0; i < count; i++) {
        words[i] = (long) values[(int) words[i]];
      }
    }
  }

  /** Writes the values of the first {@code count} words, which it may overwrite. */
  public void fill(long[] words, double[] out, int from, int count) {
    if (pairs.length > 0) {
      fillPaired(words, out, from, count);
      return;
    }
    // In two passes, so that many cache misses are outstanding at once.
    table.toIndices(words, count, first);
    if (values.length > 0) {
      for (int i = 0; i < count; i++) {
        out[from + i] = values[(int) words[i]];
      }
    } else {
      toDoubles(words, out, from, count, first > -SMALL && first < SMALL);
    }
  }

  private void fillPaired(long[] words, double[] out, int from, int count) {
    long[] limits = thresholds;
    double[] both = pairs;
    int bits = shift;
    for (int i = 0; i < count; i++) {
      out[from + i] = paired(limits, both, bits, words[i]);
    }
  }

  private static double paired(long[] thresholds, double[] pairs, int shift, long word) {
    // The masks change nothing, but spare the range checks.
    int cell = (int) (word >>> shift) & (thresholds.length - 1);
    int kept = (int) ((word - thresholds[cell]) >>> 63);
    return pairs[(2 * cell + kept) & (pairs.length - 1)];
  }

  /**
   * Converts the first {@code count} longs. If they are {@code small}, below 2<sup>51</sup> in
   * magnitude, it avoids the cast, which costs several times as much on JDK 17.
   */
  public static void toDoubles(long[] wholes, double[] out, int from, int count, boolean small) {
    if (small) {
      long rounderBits = Double.doubleToRawLongBits(ROUNDER);
      for (int i = 0; i < count; i++) {
        out[from + i] = Double.longBitsToDouble(wholes[i] + rounderBits) - ROUNDER;
      }
    } else {
      for (int i = 0; i < count; i++) {
        out[from + i] = (double) wholes[i];
      }
    }
  }
}
