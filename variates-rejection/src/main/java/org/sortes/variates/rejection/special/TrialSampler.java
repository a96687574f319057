package org.sortes.variates.rejection.special;

import java.util.Objects;
import org.sortes.api.Distribution;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.BaseSampler;
import org.sortes.api.internal.sampling.WordSampler;

/**
 * Rejection whose trials each take one word or each take two, and succeed at least one time in
 * four. Every empty place needs at least one more trial, so {@code fill} can draw the words of that
 * many at once and still read nothing ahead.
 */
abstract class TrialSampler extends BaseSampler {
  /** A sound source fails this often in a row less than once in 10^124 values. */
  private static final int MAX_FAILURES = 1000;

  private static final long[] NO_WORDS = {};

  private final int wordsPerTrial;
  private long[] words = NO_WORDS;

  TrialSampler(Distribution distribution, UniformSource source, String method, int wordsPerTrial) {
    super(distribution, source, method);
    this.wordsPerTrial = wordsPerTrial;
  }

  /** The value of a trial, or NaN if it fails. A trial of one word gets that word twice. */
  abstract double trial(long first, long second);

  @Override
  public final double sample() {
    for (int failures = 0; failures < MAX_FAILURES; failures++) {
      long first = source.nextLong();
      double x = trial(first, wordsPerTrial == 1 ? first : source.nextLong());
      if (!Double.isNaN(x)) {
        return x;
      }
    }
    throw exhausted();
  }

  @Override
  public final void fill(double[] values, int from, int to) {
    Objects.checkFromToIndex(from, to, values.length);
    if (words.length == 0) {
      words = new long[WordSampler.CHUNK * wordsPerTrial];
    }
    int failures = 0;
    for (int at = from; at < to; ) {
      int trials = Math.min(WordSampler.CHUNK, to - at);
      source.fillLongs(words, 0, trials * wordsPerTrial);
      int next = keepSuccesses(words, trials, values, at);
      failures = next > at ? 0 : failures + trials;
      if (failures >= MAX_FAILURES) {
        throw exhausted();
      }
      at = next;
    }
  }

  /** Writes the values of the trials that succeed, and returns the index after the last. */
  int keepSuccesses(long[] words, int trials, double[] values, int from) {
    int next = from;
    for (int i = 0; i < trials; i++) {
      double x = trial(words[i * wordsPerTrial], words[(i + 1) * wordsPerTrial - 1]);
      if (!Double.isNaN(x)) {
        values[next++] = x;
      }
    }
    return next;
  }

  private IllegalStateException exhausted() {
    return new IllegalStateException(
        this + " refused " + MAX_FAILURES + " trials in a row from " + source);
  }
}
