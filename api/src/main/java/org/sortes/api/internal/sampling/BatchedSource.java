package org.sortes.api.internal.sampling;

import org.sortes.api.UniformSource;

/**
 * A sound source that makes its words a batch at a time, as the default engine does, and whose
 * uniform is the default function of one word. Both single draws are final, so {@link Words}
 * reaches them without a call through an interface.
 */
public abstract class BatchedSource implements UniformSource {
  /** The present batch. */
  protected final long[] batch;

  /** How many words of {@link #batch} have been given out. */
  protected int used;

  /** A source whose first draw asks for a batch. */
  protected BatchedSource(long[] batch) {
    this.batch = batch;
    used = batch.length;
  }

  /** Writes the next words to {@link #batch}, and sets {@link #used} to zero. */
  protected abstract void nextBatch();

  @Override
  public final long nextLong() {
    int index = used;
    long[] words = batch;
    // In this form the test is the array's own range check.
    if (index < 0 || index >= words.length) {
      nextBatch();
      index = 0;
    }
    used = index + 1;
    return words[index];
  }

  @Override
  public final double nextUniform() {
    return Double.longBitsToDouble(nextLong() >>> 12 | 0x3FF0000000000000L) - (1 - 0x1p-53);
  }
}
