package org.sortes.variates.rejection.discrete;

import org.sortes.api.Distribution;
import org.sortes.api.UniformSource;

/** An algorithm with a few constants and no table. It is immutable. */
@FunctionalInterface
interface Draw {
  /** Every trial here succeeds with probability above 0.15, so this many never fail together. */
  int MAX_TRIALS = 1000;

  /** The next value, of a distribution whose values fit a long. */
  long nextLong(UniformSource source);

  /** The same value rounded to a double, from the same uniforms; it need not fit a long. */
  default double nextDouble(UniformSource source) {
    return (double) nextLong(source);
  }

  /** The refusal of a distribution that a method does not support. */
  static IllegalArgumentException unsupported(String method, Distribution distribution) {
    return new IllegalArgumentException("the method " + method + " cannot sample " + distribution);
  }

  static IllegalStateException exhausted(int trials) {
    return new IllegalStateException(
        "the sampler rejected " + trials + " values in a row; the source is not random");
  }
}
