package org.sortes.multivariate.vector;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sortes.api.RandomVector;
import org.sortes.api.UniformSource;
import org.sortes.api.VectorInversion;
import org.sortes.api.VectorSampler;
import org.sortes.api.internal.Vectors;
import org.sortes.kernels.NormalZiggurat;
import org.sortes.numerics.linear.BulkProduct;
import org.sortes.numerics.linear.Cholesky;
import org.sortes.numerics.special.PortableNormal;

/**
 * Turns standard normals into the values of an {@link Elliptical}, for one thread. The normals come
 * from a word each by the ziggurat, or from a given uniform each by inversion. The t's shared
 * factor takes two or three more words after them, or one more uniform.
 */
final class EllipticalProduct implements VectorInversion {
  private final double[] location;
  private final int size;
  private final @Nullable ChiScale chi;
  private final BulkProduct product;

  EllipticalProduct(Cholesky factor, double[] location, double df) {
    this.location = location;
    size = location.length;
    chi = df == Elliptical.NORMAL ? null : new ChiScale(df);
    product = new BulkProduct(factor, chi == null ? location : new double[size]);
  }

  VectorSampler normalSampler(RandomVector vector, UniformSource uniforms) {
    return new BulkSampler(vector, uniforms, product.batch()) {
      private final long[] words = new long[WORDS];

      @Override
      protected void draw(double[] values, int from, int count) {
        for (int done = 0; done < count * size; done += WORDS) {
          int length = Math.min(WORDS, count * size - done);
          source.fillLongs(words, 0, length);
          NormalZiggurat.fill(words, values, from + done, length, 0, 1);
        }
        product.apply(values, from, count);
      }
    };
  }

  VectorSampler tSampler(RandomVector vector, UniformSource uniforms) {
    ChiScale shared = Objects.requireNonNull(chi);
    int stride = size + shared.words();
    int rows = BulkSampler.batchOf(stride);
    return new BulkSampler(vector, uniforms, product.batch()) {
      private final long[] words = new long[rows * stride];
      private final double[] scales = new double[product.batch()];

      @Override
      protected void draw(double[] values, int from, int count) {
        for (int i = 0; i < count; i++) {
          int first = i % rows * stride;
          if (first == 0) {
            source.fillLongs(words, 0, Math.min(rows, count - i) * stride);
          }
          for (int j = 0; j < size; j++) {
            values[from + i * size + j] = NormalZiggurat.of(words[first + j]);
          }
          scales[i] = shared.of(words, first + size);
        }
        product.apply(values, from, count);
        for (int i = 0; i < count; i++) {
          rescale(values, from + i * size, scales[i]);
        }
      }
    };
  }

  private void rescale(double[] values, int at, double scale) {
    for (int j = 0; j < size; j++) {
      values[at + j] = Limits.finite(location[j] + scale * values[at + j]);
    }
  }

  @Override
  public int inputs() {
    return chi == null ? size : size + 1;
  }

  @Override
  public void fill(double[] uniforms, double[] values, int count) {
    int stride = inputs();
    Vectors.inversion(uniforms, stride, values, size, count);
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < size; j++) {
        values[i * size + j] = PortableNormal.quantile(uniforms[i * stride + j]);
      }
    }
    product.apply(values, 0, count);
    if (chi != null) {
      for (int i = 0; i < count; i++) {
        rescale(values, i * size, chi.at(uniforms[i * stride + size]));
      }
    }
  }
}
