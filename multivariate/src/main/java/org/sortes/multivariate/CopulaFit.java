package org.sortes.multivariate;

import org.sortes.api.Copula;

/**
 * One family's copula as fitted to a table.
 *
 * @param family the family's id
 * @param copula the fitted member
 * @param logLikelihood its log density, summed over the rows' ranks
 * @param parameterCount how many numbers were estimated; each pair of a matrix counts once
 * @since 0.2.0
 */
public record CopulaFit(String family, Copula copula, double logLikelihood, int parameterCount) {
  /** {@return Akaike's criterion: twice the parameters less twice the log-likelihood} */
  public double aic() {
    return 2 * (parameterCount - logLikelihood);
  }
}
