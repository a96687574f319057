package org.sortes.api;

/**
 * A {@link RandomVector} as a function of a fixed number of uniforms, each of which gives one of
 * its independent inputs by inversion. Nothing is rejected or retried, so evenly spread points such
 * as Sobol's keep their advantage. It belongs to one thread.
 *
 * @since 0.2.0
 */
public interface VectorInversion {
  /**
   * The number of uniforms that one vector takes. It can differ from the dimension: a multivariate
   * t takes one more, for the scale that its variables share.
   *
   * @return one or more
   */
  int inputs();

  /**
   * Makes vectors from points. Both arrays are flat, one point or vector after another from index
   * 0, and may be longer than is needed.
   *
   * @param uniforms {@link #inputs()} numbers for each vector, strictly between 0 and 1; they are
   *     left as they are
   * @param values the array to write, which is not {@code uniforms}
   * @param count how many vectors
   * @throws IllegalArgumentException if a uniform is not in (0, 1)
   */
  void fill(double[] uniforms, double[] values, int count);
}
