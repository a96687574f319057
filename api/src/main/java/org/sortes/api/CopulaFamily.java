package org.sortes.api;

import java.util.List;
import java.util.Optional;

/**
 * The plugin interface of a family of copulas, behind {@link Copula#parse} and the {@code copula}
 * of a {@code joint} spec.
 *
 * @since 0.2.0
 */
public interface CopulaFamily extends Provider {
  /**
   * Makes one member of the family.
   *
   * @param spec its parameters
   * @param names what messages call the variables; their number is the dimension
   * @return a copula whose {@code toString()} is a spec that gives an equal one
   */
  Copula create(Spec spec, List<String> names);

  /**
   * Fits the family to rank correlations. A family that overrides this, and whose scores have a
   * density, is tried whenever copulas are ranked on data.
   *
   * @param kendall Kendall's &tau; of each pair of variables, as a symmetric matrix
   * @return the member that comes nearest, with any value for its {@link #searchedParameter()}; or
   *     nothing if no member is near, or the family is not to be fitted
   */
  default Optional<Spec> fromKendall(double[][] kendall) {
    return Optional.empty();
  }

  /**
   * A parameter that rank correlations do not settle, such as the t copula's degrees of freedom.
   * Fitting takes the value with the greatest likelihood.
   *
   * @return the parameter, with the finite range to search; nothing unless overridden
   */
  default Optional<Parameter> searchedParameter() {
    return Optional.empty();
  }
}
