package org.sortes.variates.rejection.discrete;

import org.sortes.api.UniformSource;

/**
 * A uniform whole number by Lemire's (2019) method: the high half of the product of a word and the
 * number of values. The words whose low half is below 2<sup>64</sup> mod that number are rejected,
 * which leaves every value with equally many. A narrow range uses the top 32 bits of the word in
 * the same way, since C2 can vectorise that product.
 */
public final class UniformDraw implements Draw {
  /** Up to this size, 32 bits are rejected less than once in a thousand. */
  private static final long NARROW = 1 << 22;

  /** Fewer words than this do not repay the start of a vector loop. */
  private static final int BULK = 64;

  private static final long LOW_HALF = 0xFFFFFFFFL;

  private final long min;

  /** The number of values, unsigned; zero stands for 2^64. */
  private final long size;

  private final boolean narrow;

  /** How many low halves are rejected, unsigned. */
  private final long rejected;

  /** For min &le; max. */
  public UniformDraw(long min, long max) {
    this.min = min;
    size = max - min + 1;
    narrow = size > 0 && size <= NARROW;
    rejected = narrow ? (1L << 32) % size : size == 0 ? 0 : Long.remainderUnsigned(-size, size);
  }

  @Override
  public long nextLong(UniformSource source) {
    long word = source.nextLong();
    return accepts(word) ? value(word) : retry(source);
  }

  private long retry(UniformSource source) {
    for (int trial = 1; trial < MAX_TRIALS; trial++) {
      long word = source.nextLong();
      if (accepts(word)) {
        return value(word);
      }
    }
    throw Draw.exhausted(MAX_TRIALS);
  }

  /** Replaces words by the values of those that are accepted, and returns how many those are. */
  int toValues(long[] words, int count) {
    if (narrow && count >= BULK && acceptsAllNarrow(words, count)) {
      for (int i = 0; i < count; i++) {
        words[i] = narrowValue(words[i]);
      }
      return count;
    }
    int accepted = 0;
    for (int i = 0; i < count; i++) {
      long word = words[i];
      if (accepts(word)) {
        words[accepted++] = value(word);
      }
    }
    return accepted;
  }

  /**
   * Writes the words' values and returns true, if they are narrow ints and no word is rejected.
   * Otherwise what it has written is meaningless.
   */
  boolean toInts(long[] words, int[] values, int from, int count) {
    if (!narrow || min < Integer.MIN_VALUE || min > Integer.MAX_VALUE - (size - 1)) {
      return false;
    }
    for (int i = 0; i < count; i++) {
      if (narrowMargin(words[i]) < 0) {
        return false;
      }
      values[from + i] = (int) narrowValue(words[i]);
    }
    return true;
  }

  private boolean acceptsAllNarrow(long[] words, int count) {
    long signs = 0;
    for (int i = 0; i < count; i++) {
      signs |= narrowMargin(words[i]);
    }
    return signs >= 0;
  }

  private long narrowMargin(long word) {
    return (((word >>> 32) * size) & LOW_HALF) - rejected;
  }

  private long narrowValue(long word) {
    return min + (((word >>> 32) * size) >>> 32);
  }

  private boolean accepts(long word) {
    return narrow
        ? narrowMargin(word) >= 0
        : word * size + Long.MIN_VALUE >= rejected + Long.MIN_VALUE;
  }

  private long value(long word) {
    if (narrow) {
      return narrowValue(word);
    }
    // The two masked terms make the signed product unsigned.
    long high = Math.multiplyHigh(word, size) + ((word >> 63) & size) + ((size >> 63) & word);
    return min + (size == 0 ? word : high);
  }
}
