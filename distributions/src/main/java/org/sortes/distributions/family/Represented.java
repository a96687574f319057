package org.sortes.distributions.family;

import java.util.Optional;

/**
 * A distribution that may say how to draw it from simpler variables. Methods read the statement
 * through {@link Variable#of}.
 *
 * @since 0.2.0
 */
public interface Represented {
  /**
   * A variable that has exactly this distribution. Methods ask for it more than once, so it should
   * be cheap to make. They move a value that rounding puts outside the support back onto its bound.
   *
   * @return the variable, or nothing to be sampled from the distribution's functions
   */
  Optional<Variable> representation();
}
