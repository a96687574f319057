package org.sortes.distributions.estimation;

import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Spec;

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

  /**
   * Makes one of the thousands of members that a search or a bootstrap tries. A family whose
   * members are costly to set up may give a cheaper one here. It is never sampled, and its
   * probabilities need only six digits.
   *
   * @param spec as for {@link #create}
   * @return {@code create(spec)} unless overridden
   */
  default Distribution createTrial(Spec spec) {
    return create(spec);
  }
}
