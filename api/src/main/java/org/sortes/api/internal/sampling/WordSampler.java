package org.sortes.api.internal.sampling;

import java.util.Objects;
import org.sortes.api.Distribution;
import org.sortes.api.UniformSource;

/**
 * A sampler whose every value is a function of a fixed number of 64-bit words. It fills in two
 * passes: the source writes a small buffer of words, and a tight loop transforms them. Since the
 * number is fixed, no word is read ahead and {@code fill} equals {@code sample} in any chunks.
 */
public abstract class WordSampler extends BaseSampler {
  /** The most values that one call of {@link #transform} gets; the buffers stay in the L1 cache. */
  public static final int CHUNK = 512;

  private static final long[] NO_WORDS = {};

  private final int wordsPerValue;
  private long[] words = NO_WORDS;

  /** A sampler that takes {@code wordsPerValue} words for each value. */
  protected WordSampler(
      Distribution distribution, UniformSource source, String method, int wordsPerValue) {
    super(distribution, source, method);
    this.wordsPerValue = wordsPerValue;
  }

  /** Writes {@code count} values from index {@code from} on, using the words from index 0 on. */
  protected abstract void transform(long[] words, double[] values, int from, int count);

  @Override
  public int drawsPerValue() {
    return wordsPerValue;
  }

  @Override
  public final void fill(double[] values, int from, int to) {
    Objects.checkFromToIndex(from, to, values.length);
    for (int at = from; at < to; ) {
      int count = chunkOf(to - at);
      transform(wordsFor(count), values, at, count);
      at += count;
    }
  }

  /** How many of the wanted values to make next. */
  final int chunkOf(int wanted) {
    int count = Math.min(CHUNK, wanted);
    return drawsPerValue() == 1 ? source.runOf(count) : count;
  }

  /** Draws the words of the next {@code count} values, at most {@link #CHUNK}. */
  protected final long[] wordsFor(int count) {
    // A sampler that may draw further words meanwhile would overwrite a batch that it was lent.
    long[] lent = drawsPerValue() == 1 ? source.lend(count) : null;
    if (lent != null) {
      return lent;
    }
    if (words.length == 0) {
      words = new long[CHUNK * wordsPerValue];
    }
    source.fillLongs(words, 0, count * wordsPerValue);
    return words;
  }
}
