package org.sortes.montecarlo;

import java.util.Objects;
import org.sortes.api.RandomVector;
import org.sortes.api.UniformSource;
import org.sortes.api.VectorInversion;
import org.sortes.api.internal.Require;

/** The values that a random vector takes at the points of a design. */
record InvertedPoints(RandomVector vector, PointSet uniforms) implements PointSet {
  /**
   * Stands for a coordinate of 0, whose quantile may be infinite. It is below every scrambled one.
   */
  static final double LEAST = 0x1p-54;

  /** Points are made in batches of about this many coordinates, which stay in the cache. */
  private static final int BATCH = 4096;

  static PointSet of(Design design, RandomVector vector, long count, UniformSource source) {
    int inputs;
    try {
      inputs = vector.inversion().inputs();
    } catch (UnsupportedOperationException reason) {
      throw new IllegalArgumentException(
          "the design " + design.id() + " cannot be used: " + reason.getMessage(), reason);
    }
    return new InvertedPoints(vector, design.points(inputs, count, source));
  }

  @Override
  public int dimension() {
    return vector.dimension();
  }

  @Override
  public long size() {
    return uniforms.size();
  }

  @Override
  public void fill(long first, double[] points, int count) {
    int width = dimension();
    Objects.checkFromIndexSize(first, count, size());
    Objects.checkFromIndexSize(0, (long) count * width, points.length);
    VectorInversion inversion = vector.inversion();
    int batch = Math.min(count, Math.max(1, BATCH / uniforms.dimension()));
    double[] cube = new double[batch * uniforms.dimension()];
    double[] values = new double[batch * width];
    for (int done = 0; done < count; done += batch) {
      int size = Math.min(batch, count - done);
      uniforms.fill(first + done, cube, size);
      for (int i = 0; i < size * uniforms.dimension(); i++) {
        if (!(cube[i] >= 0 && cube[i] < 1)) {
          throw Require.outside("a coordinate of a design", cube[i], "in [0, 1)");
        }
        cube[i] = Math.max(cube[i], LEAST);
      }
      inversion.fill(cube, values, size);
      System.arraycopy(values, 0, points, done * width, size * width);
    }
  }
}
