package org.sortes.kernels;

import java.util.Arrays;

/**
 * Walker's alias table, in Vose's construction, which turns one word into an index without a
 * branch. It is immutable.
 *
 * <p>The number of cells is a power of two, so the top bits of a word choose a cell without bias
 * and all the other bits decide between the cell and its alias. The table is built in integers: the
 * weights are rounded once to whole shares of 2<sup>63</sup>, and each index then gets exactly its
 * share. So however many weights there are, a probability is right to 2<sup>-63</sup> plus a few
 * ulps, and an index of weight zero is never drawn.
 */
public final class AliasTable {
  /** The most weights that a table holds. */
  public static final int MAX_SIZE = 1 << 30;

  /** Fewer cells than this fit the second cache whole. */
  private static final int MIN_HALVED = 1 << 17;

  /** With more cells than this, the top half has under eight bits left to compare. */
  private static final int MAX_HALVED = 1 << 24;

  /** Below {@link #shift}, the words that a cell keeps; above, its index xor its alias. */
  final long[] cells;

  final int shift;

  /** The top half of each cell, or nothing. It settles nearly every word in half the cache. */
  private final int[] tops;

  private AliasTable(long[] cells, int shift) {
    this.cells = cells;
    this.shift = shift;
    tops = new int[cells.length >= MIN_HALVED && cells.length <= MAX_HALVED ? cells.length : 0];
    Arrays.setAll(tops, cell -> (int) (cells[cell] >>> Integer.SIZE));
  }

  /** The table of finite weights, none negative and not all zero; at most {@link #MAX_SIZE}. */
  public static AliasTable of(double[] weights) {
    return ofShares(shares(weights));
  }

  /** The table of unsigned whole numbers that sum to 2<sup>63</sup>. */
  static AliasTable ofShares(long[] shares) {
    int shift = Math.min(63, Long.numberOfLeadingZeros(shares.length - 1));
    int size = 1 << (64 - shift);
    long capacity = 1L << (shift - 1);
    long[] surplus = Arrays.copyOf(shares, size);
    // The cells that lack words are stacked from the left, those with too many from the right.
    int[] stacks = new int[size];
    int poor = 0;
    int rich = size;
    for (int i = 0; i < size; i++) {
      surplus[i] -= capacity;
      if (surplus[i] < 0) {
        stacks[poor++] = i;
      } else if (surplus[i] > 0) {
        stacks[--rich] = i;
      }
    }
    // The surpluses sum to zero, so the stacks run out together. A cell with none ends as zero,
    // which makes it its own alias.
    long[] cells = new long[size];
    while (poor > 0) {
      int cell = stacks[--poor];
      int alias = stacks[rich];
      cells[cell] = (long) (cell ^ alias) << shift | (capacity + surplus[cell]) << 1;
      surplus[alias] += surplus[cell];
      if (surplus[alias] <= 0) {
        rich++;
        if (surplus[alias] < 0) {
          stacks[poor++] = alias;
        }
      }
    }
    return new AliasTable(cells, shift);
  }

  /**
   * Unsigned whole numbers in proportion to the weights that sum to exactly 2<sup>63</sup>. What
   * rounding takes from one is carried to the next, so a run of tiny weights keeps its total.
   */
  static long[] shares(double[] weights) {
    int largest = 0;
    for (int i = 1; i < weights.length; i++) {
      largest = weights[i] > weights[largest] ? i : largest;
    }
    // An exact scaling, after which the weights can neither overflow nor all underflow.
    double unit = Math.scalb(1.0, -Math.getExponent(weights[largest]));
    double total = 0;
    for (double weight : weights) {
      total += weight * unit;
    }
    double scale = 0x1p63 / total;
    long[] shares = new long[weights.length];
    long missing = 1L << 63;
    double fractions = 0;
    for (int i = 0; i < weights.length; i++) {
      double exact = weights[i] * unit * scale;
      shares[i] = (long) exact;
      missing -= shares[i];
      fractions += exact - Math.floor(exact);
    }
    // The rounding of the total is shared out in proportion too.
    double drift = ((double) missing - fractions) * 0x1p-63;
    double carry = 0.5;
    for (int i = 0; i < weights.length; i++) {
      double exact = weights[i] * unit * scale;
      carry += (exact - Math.floor(exact)) + drift * exact;
      long whole = (long) Math.floor(carry);
      carry -= (double) whole;
      shares[i] += whole;
      missing -= whole;
    }
    shares[largest] += missing;
    return shares;
  }

  /** The index that a word chooses. */
  public int index(long word) {
    return index(cells, shift, word);
  }

  static int index(long[] cells, int shift, long word) {
    // The mask changes nothing, but spares the range check.
    int cell = (int) (word >>> shift) & (cells.length - 1);
    long entry = cells[cell];
    long low = ~(-1L << shift);
    long kept = ((word & low) - (entry & low)) >> 63;
    return cell ^ (int) (entry >>> shift & ~kept);
  }

  /** Replaces each of the first {@code count} words by {@code offset} plus its index. */
  public void toIndices(long[] words, int count, long offset) {
    if (tops.length > 0) {
      toIndicesByTops(words, count, offset);
      return;
    }
    for (int i = 0; i < count; i++) {
      words[i] = offset + index(cells, shift, words[i]);
    }
  }

  private void toIndicesByTops(long[] words, int count, long offset) {
    int[] table = tops;
    int bits = shift - Integer.SIZE;
    int low = ~(-1 << bits);
    for (int i = 0; i < count; i++) {
      int top = (int) (words[i] >>> Integer.SIZE);
      int cell = top >>> bits & (table.length - 1);
      int excess = (top & low) - (table[cell] & low);
      int index = excess == 0 ? index(words[i]) : cell ^ (table[cell] >>> bits & ~(excess >> 31));
      words[i] = offset + index;
    }
  }
}
