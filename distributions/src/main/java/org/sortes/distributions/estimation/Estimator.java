package org.sortes.distributions.estimation;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Providers;
import org.sortes.api.Spec;

/**
 * Fits a family to data by maximum likelihood. The parameters that its spec gives are held fixed,
 * and those that it leaves out or marks with {@code ?} are estimated. It is immutable and
 * thread-safe.
 *
 * <pre>{@code
 * Estimate estimate = Estimator.of("gamma").fit(values);
 * Estimate tail = Estimator.of("pareto(scale=1)").fit(losses);
 * Estimate positive = Estimator.of("truncate(normal, lower=0)").fit(values);
 * Estimate shifted = Estimator.of("affine(weibull, shift=?)").fit(values);
 * Estimate twoModes = Estimator.of("mix(normal, normal)").fit(values);
 * Estimate life = Estimator.of("weibull").fit(Observations.rightCensored(hours, running));
 * }</pre>
 *
 * <p>Any installed family can be fitted. One from a plugin needs only a density and the ranges of
 * its parameters: a numerical search finds a maximum and checks that it is one. It can give
 * starting values or a formula through a {@link Fitting}. A spec to be fitted has at most 24
 * unknowns and nests at most 4 deep, and a mixture has two to four parts.
 */
public final class Estimator {
  private final Model model;

  Estimator(Model model) {
    this.model = model;
  }

  /**
   * Finds the estimator for a spec.
   *
   * @param spec such as {@code gamma} or {@code gamma(shape=2)}
   * @return the estimator
   */
  public static Estimator of(String spec) {
    return of(Spec.parse(spec));
  }

  /**
   * Finds the estimator for a spec that is already parsed.
   *
   * @param spec a family, and the parameters to hold fixed
   * @return the estimator
   */
  public static Estimator of(Spec spec) {
    return new Estimator(Model.of(Providers.families().resolve(spec), spec));
  }

  /**
   * Makes the estimator of all the parameters of a family, which need not be installed.
   *
   * @param family the family
   * @return the estimator
   */
  public static Estimator of(Family family) {
    return new Estimator(Model.of(family, Spec.of(family.id())));
  }

  /** {@return the id of the family} */
  public String family() {
    return model.id();
  }

  /** {@return the names of the parameters that are estimated; none if the spec gives them all} */
  public List<String> estimated() {
    return model.estimated();
  }

  /**
   * Finds the maximum of the likelihood of exact values.
   *
   * @param data finite observations, which are neither changed nor kept
   * @return the estimate
   * @throws IllegalArgumentException if the family cannot produce the data, if the likelihood has
   *     no maximum, or if the search for it does not converge
   */
  public Estimate fit(double[] data) {
    try {
      // The solver's first pass over exact values checks that they are finite.
      return estimate(new Observations(data, data, null, 0), null);
    } catch (IllegalArgumentException e) {
      throw refusal(e);
    }
  }

  /**
   * Finds the maximum of the likelihood of observations of any kind. Where that likelihood has no
   * bound, a sound alternative is used, and {@link Estimate#notes()} says so.
   *
   * @param data the observations, which are not kept
   * @return the estimate
   * @throws IllegalArgumentException as {@link #fit(double[])} does
   * @since 0.2.0
   */
  public Estimate fit(Observations data) {
    try {
      return estimate(data, null);
    } catch (IllegalArgumentException e) {
      throw refusal(e);
    }
  }

  /**
   * Fits data that resemble those of an earlier estimate, as the resamples of a bootstrap do. A
   * search starts from that estimate, climbs the nearest peak, and stops within about 0.002 of its
   * log-likelihood. It gives no standard errors, and if the likelihood levels off towards infinity
   * it gives a point on the way.
   *
   * @param data the observations
   * @param earlier an estimate by an estimator of the same spec
   * @return the estimate
   * @throws IllegalArgumentException as {@link #fit(double[])} does
   * @since 0.2.0
   */
  public Estimate refit(Observations data, Estimate earlier) {
    if (earlier.model != model && !earlier.model.toString().equals(toString())) {
      throw new IllegalArgumentException(
          "an estimate of " + earlier.model + " cannot start a fit of " + this);
    }
    try {
      return estimate(data, earlier.solution);
    } catch (IllegalArgumentException e) {
      throw refusal(e);
    }
  }

  /**
   * Makes the distribution that has the given values for the estimated parameters.
   *
   * @param estimates a value for each of {@link #estimated()}; other names are ignored
   * @return the distribution
   * @throws IllegalArgumentException if one is missing, or the family has no such member
   * @since 0.2.0
   */
  public Distribution distribution(Map<String, Double> estimates) {
    double[] values = model.given();
    for (int i : Model.open(values)) {
      Double value = estimates.get(model.slot(i).name());
      if (value == null) {
        throw new IllegalArgumentException(this + " needs a value for " + model.slot(i).name());
      }
      values[i] = value;
    }
    return model.distribution(values);
  }

  private IllegalArgumentException refusal(IllegalArgumentException cause) {
    return new IllegalArgumentException("cannot fit " + this + ": " + cause.getMessage(), cause);
  }

  private Estimate estimate(Observations data, @Nullable Solution earlier) {
    Solution solution = Solver.solve(model, model.given(), data, earlier, Precision.REFIT);
    Distribution distribution = member(solution.values, earlier != null);
    if (Double.isNaN(solution.logLikelihood)) {
      solution.logLikelihood = data.logLikelihood(distribution);
    }
    if (!Double.isFinite(solution.logLikelihood)) {
      throw new IllegalArgumentException(RowLikelihood.fault(data, distribution));
    }
    return new Estimate(model, solution, distribution, data.size());
  }

  private Distribution member(double[] values, boolean trial) {
    try {
      return trial ? model.trial(values) : model.distribution(values);
    } catch (IllegalArgumentException e) {
      boolean bare = model.size() == 0 && toString().equals(family());
      throw bare
          ? new IllegalArgumentException(e.getMessage() + "; lists and pairs are not estimated", e)
          : e;
    }
  }

  /** Returns the spec, with the fixed parameters. */
  @Override
  public String toString() {
    return model.toString();
  }
}
