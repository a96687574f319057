package org.sortes.kernels;

import java.util.Arrays;
import java.util.function.LongToDoubleFunction;

/**
 * Turns one word into a uniform point of one of some equally likely intervals. The slot comes from
 * the top 16 bits and the point from the lowest 47, so the very lowest move only the last digits.
 * The last few slots have no interval, and their words go to a function of the caller's. It is
 * immutable.
 */
public final class StripTable {
  /** The most slots that a table has. */
  public static final int MAX_SLOTS = 1 << 16;

  /** Turns the top 16 bits into an even index. A constant is much cheaper than a variable. */
  private static final int ROTATION = 17;

  /** The start and the signed width of each slot's interval, side by side. */
  private final double[] spans;

  private final int used;
  private final LongToDoubleFunction rest;

  /**
   * Makes the table.
   *
   * @param slots a power of two, at most {@link #MAX_SLOTS}
   * @param spans the start and the signed width of each of at most that many intervals
   * @param rest the value of a word whose slot has no interval
   */
  public StripTable(int slots, double[] spans, LongToDoubleFunction rest) {
    this.spans = Arrays.copyOf(spans, 2 * slots);
    this.rest = rest;
    used = spans.length;
  }

  /** The value of a word. */
  public double value(long word) {
    long turned = Long.rotateLeft(word, ROTATION);
    int at = (int) turned & -2 & (spans.length - 1);
    return at < used ? point(spans, at, turned) : rest.applyAsDouble(word);
  }

  private static double point(double[] spans, int at, long turned) {
    // The mask changes nothing, but spares the range check.
    return spans[at] + spans[(at + 1) & (spans.length - 1)] * Bits.unit(turned);
  }

  /** Writes the values of the first {@code count} words. */
  public void fill(long[] words, double[] values, int from, int count) {
    for (int i = inStrips(spans, used, words, values, from, count); i >= 0; ) {
      int previous = (int) values[from + i];
      values[from + i] = rest.applyAsDouble(words[i]);
      i = previous;
    }
  }

  /**
   * Returns the index of the last word that missed the strips, or -1. The place of each such value
   * holds the index of the one before. So the loop has no call, which would spill its registers.
   */
  private static int inStrips(
      double[] spans, int used, long[] words, double[] values, int from, int count) {
    int missed = -1;
    for (int i = 0; i < count; i++) {
      long turned = Long.rotateLeft(words[i], ROTATION);
      int at = (int) turned & -2 & (spans.length - 1);
      if (at < used) {
        values[from + i] = point(spans, at, turned);
      } else {
        values[from + i] = missed;
        missed = i;
      }
    }
    return missed;
  }
}
