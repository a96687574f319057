package org.sortes.multivariate.vector;

import org.sortes.api.RandomVector;
import org.sortes.api.UniformSource;
import org.sortes.api.VectorSampler;
import org.sortes.api.internal.Vectors;
import org.sortes.api.internal.sampling.Words;

/**
 * A sampler that works on a batch of vectors at a time. It draws words in bulk only if each vector
 * takes a fixed number, so none is read ahead, and the values do not depend on where batches end.
 */
public abstract class BulkSampler implements VectorSampler {
  /** A buffer of this many words stays in the L1 cache. */
  protected static final int WORDS = 512;

  /** The source, with its words mended if their low bits are weak. */
  protected final UniformSource source;

  protected final int dimension;
  private final RandomVector vector;
  private final UniformSource given;
  private final int batch;

  /** A sampler whose {@link #draw} gets at most {@code batch} vectors. */
  protected BulkSampler(RandomVector vector, UniformSource source, int batch) {
    this.vector = vector;
    this.given = source;
    this.source = Words.of(source);
    this.dimension = vector.dimension();
    this.batch = batch;
  }

  /** How many vectors of so many words fit in a buffer; at least one. */
  protected static int batchOf(int wordsPerVector) {
    return Math.max(1, WORDS / wordsPerVector);
  }

  /** Writes {@code count} vectors from index {@code from} on. */
  protected abstract void draw(double[] values, int from, int count);

  @Override
  public final void fill(double[] values, int from, int to) {
    int count = Vectors.count(values, from, to, dimension);
    for (int done = 0; done < count; ) {
      int size = Math.min(batch, count - done);
      draw(values, from + done * dimension, size);
      done += size;
    }
  }

  @Override
  public final RandomVector vector() {
    return vector;
  }

  @Override
  public final UniformSource source() {
    return given;
  }
}
