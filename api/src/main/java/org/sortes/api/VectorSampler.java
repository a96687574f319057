package org.sortes.api;

import java.util.Objects;
import org.sortes.api.internal.Require;

/**
 * Draws values of one {@link RandomVector} from one source. It belongs to one thread.
 *
 * <p>Arrays are flat and hold one vector after another: in d dimensions, variable j of vector i is
 * at index {@code i * d + j}. The values are the same from {@link #sample()} as from {@code fill}
 * in any chunks. A sampler never takes uniforms ahead of the vectors it returns.
 *
 * @since 0.2.0
 */
public interface VectorSampler {
  /** Draws one vector. It is thread-safe and has no state. */
  @FunctionalInterface
  interface Draw {
    /**
     * Writes the next vector.
     *
     * @param source the uniforms
     * @param values the array to write
     * @param at the index of the vector's first variable
     */
    void into(UniformSource source, double[] values, int at);
  }

  /**
   * Makes a sampler from a function. This is all that a simple {@link RandomVector} needs.
   *
   * @param vector what the function samples
   * @param source the uniforms
   * @param draw draws one vector
   * @return the sampler
   */
  static VectorSampler fromFunction(RandomVector vector, UniformSource source, Draw draw) {
    return new FunctionVectorSampler(vector, Objects.requireNonNull(source, "source"), draw);
  }

  /**
   * Fills a range with the next vectors.
   *
   * @param values the array to write
   * @param from the first index
   * @param to the index after the last
   * @throws IllegalArgumentException if the range does not hold a whole number of vectors
   */
  void fill(double[] values, int from, int to);

  /**
   * Fills an array with the next vectors.
   *
   * @param values an array whose length is a multiple of the dimension
   */
  default void fill(double[] values) {
    fill(values, 0, values.length);
  }

  /**
   * Draws one vector.
   *
   * @return a new array of a finite value for each variable
   */
  default double[] sample() {
    return sample(1);
  }

  /**
   * Draws the next vectors into a new flat array.
   *
   * @param count how many vectors
   * @return {@code count} times the dimension values
   */
  default double[] sample(int count) {
    int dimension = vector().dimension();
    Require.whole("count", count, 0, (Integer.MAX_VALUE - 8) / dimension);
    double[] values = new double[count * dimension];
    fill(values);
    return values;
  }

  /**
   * Binds the same set-up to another source. Any thread may call this at any time.
   *
   * @param source the uniforms of the new sampler
   * @return a new sampler, which gives the values that a freshly made one would
   */
  default VectorSampler withSource(UniformSource source) {
    return vector().sampler(source);
  }

  /**
   * What is sampled.
   *
   * @return the vector
   */
  RandomVector vector();

  /**
   * Where the uniforms come from.
   *
   * @return the source itself, not a copy
   */
  UniformSource source();
}
