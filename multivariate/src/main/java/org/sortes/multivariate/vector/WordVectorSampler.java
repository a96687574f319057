package org.sortes.multivariate.vector;

import org.sortes.api.RandomVector;
import org.sortes.api.UniformSource;

/** A sampler whose every vector is a function of a fixed number of 64-bit words. */
final class WordVectorSampler extends BulkSampler {
  /** Makes the vector at index {@code at} from the words from index {@code first} on. */
  interface Transform {
    void apply(long[] words, int first, double[] values, int at);
  }

  private final int stride;
  private final Transform transform;
  private final long[] words;

  WordVectorSampler(RandomVector vector, UniformSource source, int stride, Transform transform) {
    super(vector, source, batchOf(stride));
    this.stride = stride;
    this.transform = transform;
    words = new long[batchOf(stride) * stride];
  }

  @Override
  protected void draw(double[] values, int from, int count) {
    source.fillLongs(words, 0, count * stride);
    for (int i = 0; i < count; i++) {
      transform.apply(words, i * stride, values, from + i * dimension);
    }
  }
}
