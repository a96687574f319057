package org.sortes.api.internal.sampling;

import org.jspecify.annotations.Nullable;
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

  private final boolean lends;

  /**
   * A source whose first draw asks for a batch.
   *
   * @param lends whether {@link #fillLongs} would copy from the batch, which lending it then saves
   */
  protected BatchedSource(long[] batch, boolean lends) {
    this.batch = batch;
    this.lends = lends;
    used = batch.length;
  }

  /** How many of the wanted words to take next, so that whole batches can be lent. */
  final int runOf(int wanted) {
    if (!lends || wanted < batch.length) {
      return wanted;
    }
    return used < batch.length ? batch.length - used : batch.length;
  }

  /** The next words in the batch itself, which may be overwritten, or null if they are not one. */
  final long @Nullable [] lend(int count) {
    if (!lends || count != batch.length || used < batch.length) {
      return null;
    }
    nextBatch();
    used = batch.length;
    return batch;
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
