package org.sortes.api.internal;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Checks of the arguments of random vectors, their samplers and their inversions. */
public final class Vectors {
  private Vectors() {}

  /** The names of variables that were given none. */
  public static List<String> names(int dimension) {
    return IntStream.rangeClosed(1, dimension).mapToObj(i -> "x" + i).toList();
  }

  /** The number of vectors in a range, which must lie in the array and hold whole vectors. */
  public static int count(double[] values, int from, int to, int dimension) {
    Objects.checkFromToIndex(from, to, values.length);
    if ((to - from) % dimension != 0) {
      throw new IllegalArgumentException(
          (to - from) + " values are no whole number of vectors of dimension " + dimension);
    }
    return (to - from) / dimension;
  }

  /** Requires one number for each variable, none of them NaN. */
  public static double[] point(String name, double[] x, int dimension) {
    Require.whole("the length of " + name, x.length, dimension, dimension);
    for (double value : x) {
      Require.notNaN(name, value);
    }
    return x;
  }

  /** Requires room for {@code count} points and vectors, and uniforms strictly inside (0, 1). */
  public static void inversion(
      double[] uniforms, int inputs, double[] values, int dimension, int count) {
    Objects.checkFromIndexSize(0L, (long) count * inputs, uniforms.length);
    Objects.checkFromIndexSize(0L, (long) count * dimension, values.length);
    for (int i = 0; i < count * inputs; i++) {
      if (!(uniforms[i] > 0 && uniforms[i] < 1)) {
        throw Require.outside("a uniform", uniforms[i], "in (0, 1)");
      }
    }
  }
}
