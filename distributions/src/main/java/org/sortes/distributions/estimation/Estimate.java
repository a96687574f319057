package org.sortes.distributions.estimation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;

/**
 * A distribution that an {@link Estimator} fitted to data, with its parameters and their standard
 * errors. It is immutable.
 */
public final class Estimate {
  final Model model;
  final Solution solution;
  private final Distribution distribution;
  private final long size;

  /** Made on first use. It is immutable, so a race is harmless. */
  private volatile @Nullable Map<String, Double> standardErrors;

  Estimate(Model model, Solution solution, Distribution distribution, long size) {
    this.model = model;
    this.solution = solution;
    this.distribution = distribution;
    this.size = size;
  }

  /**
   * The estimator that made this estimate, which can {@linkplain Estimator#refit refit} from it.
   *
   * @return the estimator
   * @since 0.2.0
   */
  public Estimator estimator() {
    return new Estimator(model);
  }

  /** {@return the fitted distribution} */
  public Distribution distribution() {
    return distribution;
  }

  /**
   * The parameters, fixed or estimated. Those of a mixture are numbered by part: {@code mean1},
   * {@code sd1}, {@code mean2}, {@code sd2}, {@code weight1}, {@code weight2}. If a nested family's
   * parameter has the same name as an outer one, it is prefixed, as in {@code negative-binomial.p}.
   *
   * @return the value of each numeric parameter, in the family's order
   */
  public Map<String, Double> parameters() {
    Map<String, Double> parameters = new LinkedHashMap<>();
    for (int i = 0; i < model.size(); i++) {
      parameters.put(model.slot(i).name(), model.value(solution.values, i));
    }
    return Collections.unmodifiableMap(parameters);
  }

  /**
   * {@return the names of the parameters that were estimated; a mixture's last weight is not one}
   */
  public List<String> estimated() {
    return model.estimated();
  }

  /**
   * The large-sample standard errors, from the information at the maximum. A parameter is absent if
   * it was fixed, or if that theory does not hold for it: an end of the support, a whole number, or
   * an estimate at the end of its range.
   *
   * @return the standard errors by name, in the family's order
   */
  public Map<String, Double> standardErrors() {
    Map<String, Double> known = standardErrors;
    if (known == null) {
      double[] errors =
          solution.derivesErrors
              ? ExpectedInformation.standardErrors(model, solution, size)
              : solution.errors;
      Map<String, Double> named = new LinkedHashMap<>();
      for (int i = 0; i < errors.length; i++) {
        if (errors[i] > 0 && errors[i] <= Double.MAX_VALUE) {
          named.put(model.slot(i).name(), errors[i]);
        }
      }
      known = Collections.unmodifiableMap(named);
      standardErrors = known;
    }
    return known;
  }

  /**
   * What a reader of the estimate should know: that it maximises something other than the plain
   * likelihood, and why, or that a parameter is at the end of its range.
   *
   * @return a sentence for each such thing; usually none
   * @since 0.2.0
   */
  public List<String> notes() {
    return List.copyOf(solution.notes);
  }

  /**
   * The directions in which the fit could have differed, for a test that allows for estimation.
   *
   * @return for each estimate that is not a whole number, the distribution with that one moved so
   *     far that the cdf changes by about 1e-5
   * @since 0.2.0
   */
  public List<Distribution> neighbours() {
    return new Perturbation(model, solution.values).neighbours();
  }

  /** {@return the {@linkplain Observations#logLikelihood log-likelihood} of the data} */
  public double logLikelihood() {
    return solution.logLikelihood;
  }

  /** {@return Akaike's criterion 2k &minus; 2 ln L for k estimated parameters; lower is better} */
  public double aic() {
    return 2 * (estimated().size() - logLikelihood());
  }

  /** {@return Schwarz's criterion k ln n &minus; 2 ln L for n values; lower is better} */
  public double bic() {
    return estimated().size() * StrictMath.log((double) size) - 2 * logLikelihood();
  }

  /** Returns the text of the fitted distribution. */
  @Override
  public String toString() {
    return distribution.toString();
  }
}
