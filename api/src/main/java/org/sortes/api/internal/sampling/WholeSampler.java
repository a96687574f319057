package org.sortes.api.internal.sampling;

import java.util.Objects;
import org.sortes.api.Distribution;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;

/** A {@link WordSampler} that also fills arrays of whole numbers in bulk, and exactly. */
public abstract class WholeSampler extends WordSampler {
  /** A sampler that takes {@code wordsPerValue} words for each value. */
  protected WholeSampler(
      Distribution distribution, UniformSource source, String method, int wordsPerValue) {
    super(distribution, source, method, wordsPerValue);
  }

  /** Replaces the words of {@code count} values by those values, from index 0 on. */
  protected abstract void toWholes(long[] words, int count);

  /** The refusal of a distribution whose values can be too large for a long. */
  public static ArithmeticException beyondLong(Distribution distribution) {
    return new ArithmeticException(
        distribution + " has values that do not fit a long; draw them as doubles");
  }

  @Override
  public final void fill(long[] values, int from, int to) {
    Objects.checkFromToIndex(from, to, values.length);
    for (int at = from; at < to; ) {
      int count = chunkOf(to - at);
      long[] words = wordsFor(count);
      toWholes(words, count);
      System.arraycopy(words, 0, values, at, count);
      at += count;
    }
  }

  @Override
  public final void fill(int[] values, int from, int to) {
    Objects.checkFromToIndex(from, to, values.length);
    for (int at = from; at < to; ) {
      int count = chunkOf(to - at);
      toInts(wordsFor(count), values, at, count);
      at += count;
    }
  }

  /** Writes {@code count} values from index {@code from} on, using the words from index 0 on. */
  protected void toInts(long[] words, int[] values, int from, int count) {
    toWholes(words, count);
    for (int i = 0; i < count; i++) {
      values[from + i] = Require.fitsInt(words[i], distribution());
    }
  }
}
