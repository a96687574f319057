package org.sortes.variates.rejection.discrete;

import org.sortes.api.UniformSource;

/**
 * A uniform whole number by Lemire's (2019) method: the high half of the product of a word and the
 * number of values. The words whose low half is below 2<sup>64</sup> mod that number are rejected,
 * which leaves every value with equally many.
 */
final class UniformDraw implements Draw {
  private final long min;

  /** The number of values, unsigned; zero stands for 2^64. */
  private final long size;

  UniformDraw(long min, long max) {
    this.min = min;
    size = max - min + 1;
  }

  @Override
  public long nextLong(UniformSource source) {
    for (int trial = 0; trial < MAX_TRIALS; trial++) {
      long word = source.nextLong();
      if (accepts(word)) {
        return value(word);
      }
    }
    throw Draw.exhausted(MAX_TRIALS);
  }

  /** Replaces words by the values of those that are accepted, and returns how many those are. */
  int toValues(long[] words, int count) {
    int accepted = 0;
    for (int i = 0; i < count; i++) {
      long word = words[i];
      if (accepts(word)) {
        words[accepted++] = value(word);
      }
    }
    return accepted;
  }

  private boolean accepts(long word) {
    // The remainder is below the size, so the division is seldom needed.
    long low = word * size;
    return low + Long.MIN_VALUE >= size + Long.MIN_VALUE
        || Long.compareUnsigned(low, Long.remainderUnsigned(-size, size)) >= 0;
  }

  private long value(long word) {
    if (size == 0) {
      return min + word;
    }
    return min + Math.multiplyHigh(word, size) + ((word >> 63) & size) + ((size >> 63) & word);
  }
}
