package org.sortes.api;

import org.sortes.api.internal.Vectors;

/** The sampler behind {@link VectorSampler#fromFunction}. */
record FunctionVectorSampler(RandomVector vector, UniformSource source, VectorSampler.Draw draw)
    implements VectorSampler {
  @Override
  public void fill(double[] values, int from, int to) {
    int dimension = vector.dimension();
    int count = Vectors.count(values, from, to, dimension);
    for (int i = 0; i < count; i++) {
      draw.into(source, values, from + i * dimension);
    }
  }

  @Override
  public VectorSampler withSource(UniformSource other) {
    return VectorSampler.fromFunction(vector, other, draw);
  }
}
