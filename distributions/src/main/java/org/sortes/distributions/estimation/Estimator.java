package org.sortes.distributions.estimation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Providers;
import org.sortes.api.Spec;
import org.sortes.api.internal.Text;

/**
 * Fits a family to data by maximum likelihood. The parameters that its spec gives are held fixed,
 * and those that it leaves out are estimated. It is immutable and thread-safe.
 *
 * <pre>{@code
 * Estimate estimate = Estimator.of("gamma").fit(values);
 * Estimate tail = Estimator.of("pareto(scale=1)").fit(losses);
 * Estimate positive = Estimator.of("truncate(normal, lower=0)").fit(values);
 * }</pre>
 *
 * <p>Any installed family can be fitted. One from a plugin needs only a density and the ranges of
 * its parameters: a numerical search finds a maximum and checks that it is one.
 */
public final class Estimator {
  private final Model model;

  private Estimator(Model model) {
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
   * Finds the maximum of the likelihood.
   *
   * @param data finite observations, which are neither changed nor kept
   * @return the estimate
   * @throws IllegalArgumentException if the family cannot produce the data, if the likelihood has
   *     no maximum, or if the search for it does not converge
   */
  public Estimate fit(double[] data) {
    try {
      return estimate(new Sample(data));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("cannot fit " + this + ": " + e.getMessage(), e);
    }
  }

  private Estimate estimate(Sample sample) {
    Problem problem = Solvers.solve(model, sample);
    double[] values = problem.values();
    Distribution distribution = model.distribution(values);
    double logLikelihood = problem.logLikelihood().orElseGet(() -> sample.sumOfLogs(distribution));
    if (!Double.isFinite(logLikelihood)) {
      throw new IllegalArgumentException(fault(sample, distribution));
    }
    Map<String, Double> parameters = new LinkedHashMap<>();
    Map<String, Double> errors = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      model.report(i, values[i], parameters);
      if (problem.error(i) > 0 && problem.error(i) <= Double.MAX_VALUE) {
        errors.put(model.parameter(i).name(), problem.error(i));
      }
    }
    return new Estimate(distribution, parameters, errors, estimated(), logLikelihood, sample.size);
  }

  private static String fault(Sample sample, Distribution distribution) {
    for (double x : sample.x) {
      double logDensity = distribution.logDensity(x);
      if (!Double.isFinite(logDensity)) {
        return "the value "
            + Text.of(x)
            + (logDensity < 0 ? " is impossible under " : " has no finite density under ")
            + distribution;
      }
    }
    return "the log-likelihood overflows under " + distribution;
  }

  /** Returns the spec, with the fixed parameters. */
  @Override
  public String toString() {
    return model.toString();
  }
}
