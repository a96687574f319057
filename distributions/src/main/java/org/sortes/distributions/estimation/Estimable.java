package org.sortes.distributions.estimation;

import org.sortes.api.Family;

/**
 * A family that says how it is fitted. One that says nothing is fitted by the general search, and
 * is ranked only when it is named.
 *
 * @since 0.2.0
 */
public interface Estimable extends Family {
  /** {@return how the parameters are found, and the data for which the family is worth trying} */
  default Fitting fitting() {
    return Fitting.bySearch();
  }
}
