package org.sortes.kernels;

import java.util.Arrays;

/**
 * Turns one word into one of some weighted numbers, with exactly the probabilities of an {@link
 * AliasTable}. It is immutable.
 *
 * <p>Where there are few values and many cells, nearly every cell belongs wholly to one value.
 * Those cells come first and hold the value itself, so it costs one load. The rest are a power of
 * two in number, so the bits of a word that lands there make a full word again, for the alias table
 * of what is left. With many values, that table does all the work.
 */
public final class ValueTable {
  private static final int MIN_BITS = 10;
  private static final int MAX_BITS = 14;

  /** Up to 2^12 cells fit the first cache. */
  private static final int CACHED_BITS = 12;

  /** A constant shift is cheaper, so a smaller table takes its index from below the top bits. */
  private static final int SHIFT = Long.SIZE - MAX_BITS;

  private static final double[] NONE = {};

  private final double[] cells;

  /** The same as ints, if they fit: a cast from double is slower than all the rest. */
  private final int[] intCells;

  /** How many cells belong wholly to one value. */
  private final int whole;

  private final int rotation;
  private final int spentBits;
  private final AliasValues rest;
  private final boolean fitsLong;

  private ValueTable(double[] weights, double[] values, long first) {
    boolean listed = values.length > 0;
    long last = first + (weights.length - 1);
    fitsLong = Arrays.stream(values).allMatch(value -> value >= -0x1p63 && value < 0x1p63);
    boolean fitsInt =
        listed
            ? Arrays.stream(values).allMatch(value -> value == (int) value)
            : first == (int) first && last == (int) last;
    long[] shares = AliasTable.shares(weights);
    int bits = WholeConverter.isSmall(first, last) ? bitsFor(shares) : 0;
    cells = new double[1 << bits];
    int mixed = bits == 0 ? 1 : mixedCells(shares, bits);
    whole = cells.length - mixed;
    rotation = bits == 0 ? 0 : MAX_BITS - bits;
    spentBits = bits - Integer.numberOfTrailingZeros(mixed);
    for (int i = 0, cell = 0; i < shares.length; i++) {
      int count = (int) Math.min(shares[i] >>> (63 - bits), whole - cell);
      Arrays.fill(cells, cell, cell + count, listed ? values[i] : (double) (first + i));
      cell += count;
      shares[i] = (shares[i] - ((long) count << (63 - bits))) << spentBits;
    }
    rest = new AliasValues(shares, values, first);
    intCells = fitsInt ? Arrays.stream(cells).mapToInt(cell -> (int) cell).toArray() : new int[0];
  }

  /** The values {@code first}, {@code first + 1}, ... with the given weights. */
  public static ValueTable consecutive(long first, double[] weights) {
    return new ValueTable(weights, NONE, first);
  }

  /** Any values, as many as the weights. The array of values is kept. */
  public static ValueTable of(double[] values, double[] weights) {
    boolean consecutive = Math.abs(values[0]) < 0x1p52;
    long first = (long) values[0];
    for (int i = 0; consecutive && i < values.length; i++) {
      consecutive = values[i] == (double) (first + i);
    }
    return consecutive ? consecutive(first, weights) : new ValueTable(weights, values, 0);
  }

  /**
   * ln2 of the number of cells, or 0 for none. A word in a mixed cell costs a mispredicted branch,
   * so more of them are worth accepting only to keep the table in the cache.
   */
  private static int bitsFor(long[] shares) {
    for (int bits = MIN_BITS; bits <= MAX_BITS; bits++) {
      int oneIn = bits < CACHED_BITS ? 512 : bits < MAX_BITS ? 128 : 64;
      if (mixedCells(shares, bits) <= (1 << bits) / oneIn) {
        return bits;
      }
    }
    return 0;
  }

  /** The cells that no value fills alone, rounded up to a power of two. */
  private static int mixedCells(long[] shares, int bits) {
    int mixed = 1 << bits;
    for (long share : shares) {
      mixed -= (int) (share >>> (63 - bits));
    }
    return Integer.highestOneBit(2 * Math.max(1, mixed) - 1);
  }

  /** Whether no value is beyond the range of a long. */
  public boolean fitsLong() {
    return fitsLong;
  }

  /** The value that a word chooses. */
  public double value(long word) {
    int cell = cell(cells.length, word);
    return cell < whole ? cells[cell] : rest.value(unspent(word));
  }

  /** The same as a long, for values that are whole and fit one. */
  public long wholeValue(long word) {
    int cell = cell(cells.length, word);
    return cell < whole ? (long) cells[cell] : rest.wholeValue(unspent(word));
  }

  private static int cell(int cells, long word) {
    return (int) (word >>> SHIFT) & (cells - 1);
  }

  private long unspent(long word) {
    return Long.rotateLeft(word, rotation) << spentBits;
  }

  /** Writes the values of the first {@code count} words, which it may overwrite. */
  public void fill(long[] words, double[] out, int from, int count) {
    if (whole == 0) {
      rest.fill(words, out, from, count);
      return;
    }
    for (int i = fillWhole(words, out, from, count); i >= 0; ) {
      int previous = (int) out[from + i];
      out[from + i] = rest.value(unspent(words[i]));
      i = previous;
    }
  }

  /** The same for ints, where that is quick. Otherwise it returns false and does nothing. */
  public boolean fill(long[] words, int[] out, int from, int count) {
    if (whole == 0 || intCells.length == 0) {
      return false;
    }
    for (int i = fillWhole(words, out, from, count); i >= 0; ) {
      int previous = out[from + i];
      out[from + i] = (int) rest.value(unspent(words[i]));
      i = previous;
    }
    return true;
  }

  /** Replaces each of the first {@code count} words by its {@link #wholeValue}. */
  public void toWholeValues(long[] words, int count) {
    if (whole == 0) {
      rest.toWholeValues(words, count);
      return;
    }
    for (int i = 0; (i = untilMixed(words, i, count)) < count; i++) {
      words[i] = rest.wholeValue(unspent(words[i]));
    }
  }

  /**
   * Returns the index of the last word in a mixed cell, or -1. The place of each such value holds
   * the index of the one before. So the loop has no call, which would spill its registers.
   */
  private int fillWhole(long[] words, double[] out, int from, int count) {
    double[] table = cells;
    int mixed = -1;
    for (int i = 0; i < count; i++) {
      int cell = cell(table.length, words[i]);
      if (cell < whole) {
        out[from + i] = table[cell];
      } else {
        out[from + i] = mixed;
        mixed = i;
      }
    }
    return mixed;
  }

  private int fillWhole(long[] words, int[] out, int from, int count) {
    int[] table = intCells;
    int mixed = -1;
    for (int i = 0; i < count; i++) {
      int cell = cell(table.length, words[i]);
      if (cell < whole) {
        out[from + i] = table[cell];
      } else {
        out[from + i] = mixed;
        mixed = i;
      }
    }
    return mixed;
  }

  private int untilMixed(long[] words, int start, int count) {
    double[] table = cells;
    for (int i = start; i < count; i++) {
      int cell = cell(table.length, words[i]);
      if (cell >= whole) {
        return i;
      }
      words[i] = (long) table[cell];
    }
    return count;
  }
}
