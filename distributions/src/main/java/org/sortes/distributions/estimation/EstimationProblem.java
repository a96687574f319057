package org.sortes.distributions.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sortes.api.Parameter;
import org.sortes.api.internal.Text;

/**
 * One fit in progress, as a family's {@linkplain Fitting#solvedBy own solver} sees it. The solver
 * settles the parameters that it can, and may give starting values for the search that finds the
 * others. The numeric parameters are numbered from 0, in the family's order.
 *
 * <pre>{@code
 * Fitting.solvedBy(problem -> {
 *   problem.sample().requireWholeFrom(0);
 *   double mean = problem.sample().mean();
 *   problem.settle(0, mean, Math.sqrt(mean));
 * });
 * }</pre>
 *
 * <p>Give starting values before refusing data that have no estimate: the same data may have one
 * under a truncation, whose search starts from them.
 *
 * @since 0.2.0
 */
public final class EstimationProblem {
  private final Model model;
  private final Sample sample;
  private final double tolerance;
  private final double[] fixed;
  private final double[] values;
  private final double[] errors;
  private final List<double[]> starts = new ArrayList<>();
  private double logLikelihood = Double.NaN;
  private boolean derivesErrors;
  private boolean omitsErrors;

  EstimationProblem(Model model, double[] fixed, Sample sample, double tolerance) {
    this.tolerance = tolerance;
    this.model = model;
    this.sample = sample;
    this.fixed = fixed;
    values = exchanged(fixed);
    errors = new double[fixed.length];
    Arrays.fill(errors, Double.NaN);
  }

  /**
   * {@return how far short of the greatest mean log density a solver may stop; 0 but in a refit}
   */
  public double tolerance() {
    return tolerance;
  }

  /** {@return the data} */
  public Sample sample() {
    return sample;
  }

  /**
   * Tells whether a parameter is still to be found.
   *
   * @param i its number
   * @return false if the spec fixes it or it has been settled
   */
  public boolean isOpen(int i) {
    return Double.isNaN(values[i]);
  }

  /** {@return the numbers of the parameters that are still to be found, in rising order} */
  public int[] open() {
    return Model.open(values);
  }

  /**
   * The value of a parameter.
   *
   * @param i its number
   * @return NaN while it is open
   */
  public double value(int i) {
    return values[i];
  }

  /**
   * Settles a parameter that has no standard error, if it is open.
   *
   * @param i its number
   * @param estimate its value at the maximum of the likelihood
   * @return its value, whether fixed or settled
   * @throws IllegalArgumentException if the estimate is out of the parameter's range
   */
  public double settle(int i, double estimate) {
    if (isOpen(i)) {
      Parameter parameter = model.slot(i).parameter();
      boolean excluded =
          parameter.type() == Parameter.Type.OPEN
              && (estimate <= parameter.lowerBound() || estimate >= parameter.upperBound());
      if (excluded || !Double.isFinite(estimate)) {
        sample.requireSpread();
        throw new IllegalArgumentException(
            "the estimate of " + parameter.name() + " is out of range: " + Text.of(estimate));
      }
      values[i] = estimate;
    }
    return values[i];
  }

  /**
   * Settles a parameter and its standard error, if it is open.
   *
   * @param i its number
   * @param estimate its value at the maximum of the likelihood
   * @param unitError its standard error times the root of the number of values
   * @return its value, whether fixed or settled
   */
  public double settle(int i, double estimate, double unitError) {
    if (isOpen(i)) {
      unitError(i, unitError);
    }
    return settle(i, estimate);
  }

  /**
   * Sets the standard error of a parameter, unless the spec fixes it.
   *
   * @param i its number
   * @param unitError its standard error times the root of the number of values
   */
  public void unitError(int i, double unitError) {
    if (Double.isNaN(fixed[i])) {
      errors[i] = unitError / Math.sqrt(sample.size());
    }
  }

  /**
   * Adds a point from which to search for the parameters that are left open. A whole number is
   * searched for only if it has a starting value.
   *
   * @param start a value for each parameter, or NaN; those that are not open are ignored
   */
  public void startAt(double... start) {
    starts.add(checked(start).clone());
  }

  /** Says that the large-sample standard errors do not hold for what the search finds. */
  public void omitStandardErrors() {
    omitsErrors = true;
  }

  /**
   * Spares the pass over the data that otherwise finds the log-likelihood.
   *
   * @param mean the mean log density at the maximum, once every parameter is settled
   */
  public void meanLogDensity(double mean) {
    logLikelihood = mean * sample.size();
  }

  /**
   * Gives the maximum in all the parameters, whose standard errors are then derived from the
   * density. If the spec fixes some, it is only a start for the others.
   *
   * @param maximum a value for each parameter
   */
  public void settleAll(double... maximum) {
    startAt(maximum);
    if (open().length == values.length && Arrays.stream(maximum).noneMatch(Double::isNaN)) {
      for (int i = 0; i < maximum.length; i++) {
        settle(i, maximum[i]);
      }
      derivesErrors = true;
    }
  }

  private double[] checked(double[] given) {
    if (given.length != values.length) {
      // A fault of the family's, which must not pass for a refusal of the data.
      throw new IllegalStateException(
          "%s has %s numeric parameters, but its fitting gives %s values"
              .formatted(model.id(), values.length, given.length));
    }
    return given;
  }

  /** Turns a family's own parameters into those that the spec names, or back. */
  private double[] exchanged(double[] point) {
    double[] other = point.clone();
    for (int i = 0; i < other.length; i++) {
      other[i] = model.slot(i).alternative() ? 1 / point[i] : point[i];
    }
    return other;
  }

  /** The point in the spec's terms, with its fixed values untouched by rounding. */
  private double[] published(double[] point) {
    return Model.overlay(fixed, exchanged(point));
  }

  /** What is settled so far, with NaN for the rest. */
  Solution settled() {
    Solution solution = new Solution(published(values));
    for (int i = 0; i < values.length; i++) {
      solution.errors[i] =
          model.slot(i).alternative() ? errors[i] / values[i] / values[i] : errors[i];
    }
    solution.logLikelihood = logLikelihood;
    solution.derivesErrors = derivesErrors;
    return solution;
  }

  /** At least one point: the starting values, beside whatever is settled. */
  List<double[]> starts() {
    return (starts.isEmpty() ? List.of(values) : starts)
        .stream().map(start -> published(Model.overlay(values, start))).toList();
  }

  boolean omitsErrors() {
    return omitsErrors;
  }
}
