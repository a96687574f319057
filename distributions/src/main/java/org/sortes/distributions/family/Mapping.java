package org.sortes.distributions.family;

/**
 * A function of one value of a {@link Variable}. It is thread-safe and has no state. For the same
 * bits on every platform, write it with {@code + - * /}, square roots and {@link StrictMath}.
 *
 * @since 0.2.0
 */
@FunctionalInterface
public interface Mapping {
  /**
   * Maps one value.
   *
   * @param x the value
   * @return its image, which is never NaN
   */
  double apply(double x);

  /**
   * Replaces each value of a range by its image. A copy of this loop in the implementing class lets
   * the compiler inline the function. It must give the bits of {@link #apply(double)}.
   *
   * @param values the array to change
   * @param from the first index
   * @param to the index after the last
   */
  default void apply(double[] values, int from, int to) {
    for (int i = from; i < to; i++) {
      values[i] = apply(values[i]);
    }
  }
}
