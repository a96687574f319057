package org.sortes.kernels;

/**
 * An {@link AliasTable} whose indices stand for numbers. It is immutable.
 *
 * <p>A table that fits the fastest caches is laid out a second time, with each cell's two values
 * side by side, which halves the work. A larger one is limited by memory, so it stays at one long a
 * cell; if its values are consecutive they are computed, not looked up.
 */
final class AliasValues {
  private static final int MAX_PAIRED_CELLS = 1 << 14;

  private final AliasTable table;
  private final int shift;

  /** The value of each index; none if that is {@link #first} plus the index. */
  private final double[] values;

  private final long first;

  /** The first word that each cell gives to its alias; empty for a large table. */
  private final long[] thresholds;

  /** For each cell, its alias's value and then its own. */
  private final double[] pairs;

  AliasValues(long[] shares, double[] values, long first) {
    this.values = values;
    this.first = first;
    table = AliasTable.ofShares(shares);
    shift = table.shift;
    int paired = table.cells.length <= MAX_PAIRED_CELLS ? table.cells.length : 0;
    thresholds = new long[paired];
    pairs = new double[2 * paired];
    for (int cell = 0; cell < paired; cell++) {
      long entry = table.cells[cell];
      thresholds[cell] = (long) cell << shift | (entry & ~(-1L << shift));
      pairs[2 * cell] = value(cell ^ (int) (entry >>> shift));
      pairs[2 * cell + 1] = cell < shares.length ? value(cell) : Double.NaN;
    }
  }

  private double value(int index) {
    return values.length == 0 ? (double) (first + index) : values[index];
  }

  /** The value that a word chooses. */
  double value(long word) {
    return pairs.length > 0 ? paired(thresholds, pairs, shift, word) : value(table.index(word));
  }

  /** The same as a long, for values that are whole and fit one. */
  long wholeValue(long word) {
    int index = table.index(word);
    return values.length == 0 ? first + index : (long) values[index];
  }

  /** Replaces each of the first {@code count} words by its {@link #wholeValue}. */
  void toWholeValues(long[] words, int count) {
    table.toIndices(words, count, first);
    if (values.length > 0) {
      for (int i = 0; i < count; i++) {
        words[i] = (long) values[(int) words[i]];
      }
    }
  }

  /** Writes the values of the first {@code count} words, which it may overwrite. */
  void fill(long[] words, double[] out, int from, int count) {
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
      boolean small =
          first < Long.MAX_VALUE / 2 && WholeConverter.isSmall(first, first + table.cells.length);
      WholeConverter.convertEach(words, out, from, count, small);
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
}
