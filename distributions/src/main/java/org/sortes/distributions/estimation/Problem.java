package org.sortes.distributions.estimation;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.sortes.api.Parameter;
import org.sortes.api.internal.Text;

/**
 * One fit in progress. A family's solver settles the parameters that it can and may guess at the
 * others, which {@link Search} then finds. Parameters are numbered in the family's order.
 */
final class Problem {
  /** What is known of the standard errors of the parameters that a search finds. */
  enum Regularity {
    /** They hold unless the support moves with the parameters. */
    UNKNOWN,
    REGULAR,
    IRREGULAR
  }

  final Model model;
  final Sample sample;
  Regularity regularity = Regularity.UNKNOWN;
  private final double[] values;
  private final double[] errors;
  private final double[] guesses;
  private OptionalDouble logLikelihood = OptionalDouble.empty();

  Problem(Model model, Sample sample) {
    this.model = model;
    this.sample = sample;
    values = model.fixed();
    errors = new double[values.length];
    Arrays.fill(errors, Double.NaN);
    guesses = errors.clone();
  }

  boolean isOpen(int i) {
    return Double.isNaN(values[i]);
  }

  int[] open() {
    return IntStream.range(0, values.length).filter(this::isOpen).toArray();
  }

  /** The value of a parameter, or NaN while it is open. */
  double value(int i) {
    return values[i];
  }

  double[] values() {
    return values.clone();
  }

  /** Settles a parameter that has no standard error, if it is open, and returns its value. */
  double settle(int i, double estimate) {
    if (isOpen(i)) {
      Parameter parameter = model.parameter(i);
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

  /** The same, with the standard error that one observation would give. */
  double settle(int i, double estimate, double unitError) {
    if (isOpen(i)) {
      unitError(i, unitError);
    }
    return settle(i, estimate);
  }

  /** Sets the standard error of an estimated parameter, from that of one observation. */
  void unitError(int i, double unitError) {
    if (model.isFree(i)) {
      errors[i] = unitError / Math.sqrt(sample.size);
    }
  }

  double error(int i) {
    return errors[i];
  }

  void guess(int i, double value) {
    guesses[i] = value;
  }

  double guess(int i) {
    return guesses[i];
  }

  /** Spares the pass over the data with which the log-likelihood is otherwise found. */
  void meanLogDensity(double mean) {
    logLikelihood = OptionalDouble.of(mean * sample.size);
  }

  OptionalDouble logLikelihood() {
    return logLikelihood;
  }

  /** The mean log density at a point, or negative infinity where the family has no member. */
  double meanLogDensityAt(double[] point, Sample data) {
    try {
      double mean = data.sumOfLogs(model.distribution(point)) / data.size;
      return Double.isFinite(mean) ? mean : Double.NEGATIVE_INFINITY;
    } catch (IllegalArgumentException e) {
      // Ranges cannot state a rule between parameters, such as min < max; the family enforces it.
      return Double.NEGATIVE_INFINITY;
    }
  }
}
