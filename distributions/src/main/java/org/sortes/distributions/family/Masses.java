package org.sortes.distributions.family;

import java.util.OptionalDouble;
import org.sortes.kernels.Elementary;

/**
 * The masses of a distribution on consecutive whole numbers, which are monotone on each side of one
 * turning point. The method {@code table-rejection} samples them exactly, in constant time however
 * many there are. Arguments are longs, since doubles skip whole numbers beyond 2<sup>53</sup>.
 *
 * @since 0.2.0
 */
public interface Masses {
  /** {@return the least value that can be drawn} */
  long first();

  /** {@return the greatest value that can be drawn, less than 2<sup>63</sup> above the first} */
  long last();

  /**
   * {@return the mode, or the lowest point of masses shaped like a U; an end if there is neither}
   */
  long turningPoint();

  /**
   * The logarithm of a mass.
   *
   * @param k a value from the first to the last
   * @return ln P(X = k)
   */
  double logMass(long k);

  /**
   * The ratio of neighbouring masses, for a family that has it more cheaply than two masses.
   *
   * @param k a value before the last, of positive mass
   * @return P(X = k + 1) / P(X = k)
   */
  default double ratio(long k) {
    return Elementary.exp(logMass(k + 1) - logMass(k));
  }

  /** {@return whether the values beyond the first and the last are too rare ever to be drawn} */
  default boolean fitsLong() {
    return true;
  }

  /** {@return P(X = k) / P(X &ge; k), if that is the same for every k} */
  default OptionalDouble constantHazard() {
    return OptionalDouble.empty();
  }
}
