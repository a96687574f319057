package org.sortes.distributions.estimation;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.sortes.api.Distribution;

/** A maximum of the likelihood, found by an {@link Estimator}. It is immutable. */
public final class Estimate {
  private final Distribution distribution;
  private final Map<String, Double> parameters;
  private final Map<String, Double> standardErrors;
  private final List<String> estimated;
  private final double logLikelihood;
  private final int size;

  Estimate(
      Distribution distribution,
      Map<String, Double> parameters,
      Map<String, Double> standardErrors,
      List<String> estimated,
      double logLikelihood,
      int size) {
    this.distribution = distribution;
    this.parameters = Collections.unmodifiableMap(parameters);
    this.standardErrors = Collections.unmodifiableMap(standardErrors);
    this.estimated = estimated;
    this.logLikelihood = logLikelihood;
    this.size = size;
  }

  /** {@return the fitted distribution} */
  public Distribution distribution() {
    return distribution;
  }

  /** {@return the value of each numeric parameter, fixed or estimated, in the family's order} */
  public Map<String, Double> parameters() {
    return parameters;
  }

  /** {@return the names of the parameters that were estimated} */
  public List<String> estimated() {
    return estimated;
  }

  /**
   * The large-sample standard errors, from the information at the maximum. A parameter is absent if
   * it was fixed, or if that theory does not hold for it: an end of the support, a whole number, or
   * an estimate at the end of its range.
   *
   * @return the standard errors by name, in the family's order
   */
  public Map<String, Double> standardErrors() {
    return standardErrors;
  }

  /** {@return the sum of the log density, or log mass, over the data} */
  public double logLikelihood() {
    return logLikelihood;
  }

  /** {@return Akaike's criterion 2k &minus; 2 ln L for k estimated parameters; lower is better} */
  public double aic() {
    return 2 * (estimated.size() - logLikelihood);
  }

  /** {@return Schwarz's criterion k ln n &minus; 2 ln L for n values; lower is better} */
  public double bic() {
    return estimated.size() * StrictMath.log(size) - 2 * logLikelihood;
  }

  /** Returns the text of the fitted distribution. */
  @Override
  public String toString() {
    return distribution.toString();
  }
}
