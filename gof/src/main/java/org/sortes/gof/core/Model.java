package org.sortes.gof.core;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;
import org.sortes.distributions.estimation.Estimate;
import org.sortes.distributions.estimation.Estimator;
import org.sortes.distributions.estimation.Observations;

/** The distribution that one sample is compared with, and how it was found. */
public final class Model {
  private static final double CDF_ERROR = 1e-7;
  private static final int MAX_TURNS = 64;

  private record Fit(Estimator estimator, Estimate estimate) {}

  private final Distribution distribution;
  private final @Nullable Fit fit;
  private final boolean continuous;

  private Model(Distribution distribution, @Nullable Fit fit) {
    this(distribution, fit, distribution.kind() == Distribution.Kind.CONTINUOUS);
  }

  private Model(Distribution distribution, @Nullable Fit fit, boolean continuous) {
    this.distribution = distribution;
    this.fit = fit;
    this.continuous = continuous;
  }

  /** A distribution that owes nothing to the data. */
  public static Model given(Distribution distribution) {
    return new Model(distribution, null);
  }

  /** What an estimator found in the data. */
  public static Model fitted(Estimator estimator, Estimate estimate) {
    return new Model(estimate.distribution(), new Fit(estimator, estimate));
  }

  /** The model of other data. A search for its estimates starts from these. */
  public Model refit(Observations data) {
    return fit == null ? this : fitted(fit.estimator, fit.estimator.refit(data, fit.estimate));
  }

  public Distribution distribution() {
    return distribution;
  }

  /** What the estimator found, unless the distribution was given. */
  Optional<Estimate> estimate() {
    return Optional.ofNullable(fit).map(Fit::estimate);
  }

  /** The names of the parameters that were fitted. */
  public List<String> estimated() {
    return fit == null ? List.of() : fit.estimate.estimated();
  }

  /** Tells whether any parameter came from the data. */
  public boolean isFitted() {
    return !estimated().isEmpty();
  }

  /** Tells whether F(X) is uniform. */
  public boolean isContinuous() {
    return continuous;
  }

  /** This model for values of F(x) that have already been spread over its atoms. */
  Model asContinuous() {
    return new Model(distribution, fit, true);
  }

  /** Tells whether the F(x) are independent uniforms, whose statistics have known distributions. */
  public boolean isDistributionFree() {
    return isContinuous() && !isFitted();
  }

  /** For each estimate that can move, the distribution with it moved a little. */
  public List<Distribution> neighbours() {
    return fit == null ? List.of() : fit.estimate.neighbours();
  }

  /** The values, with each angle that is outside the support brought into it by whole turns. */
  double[] wrap(double[] values) {
    OptionalDouble period = distribution.circularPeriod();
    if (period.isEmpty()) {
      return values;
    }
    double turn = period.getAsDouble();
    double lower = distribution.lowerBound();
    double upper = distribution.upperBound();
    if (upper - lower > turn * (1 + 1e-9) && upper - lower < MAX_TURNS * turn) {
      return Arrays.stream(values).map(x -> inLikelyTurn(x, turn)).toArray();
    }
    return Arrays.stream(values)
        .map(x -> x >= lower && x <= upper ? x : x - turn * Math.floor((x - lower) / turn))
        .map(x -> Math.max(lower, Math.min(upper, x)))
        .toArray();
  }

  /**
   * The support of a mixture of angles spans more than a turn. Each turn of an angle is taken with
   * the chance that the density gives it, by a uniform number made from the angle's own bits.
   */
  private double inLikelyTurn(double angle, double turn) {
    SplittableRandom random = new SplittableRandom(Double.doubleToLongBits(angle));
    double first = angle - turn * Math.floor((angle - distribution.lowerBound()) / turn);
    double chosen = first;
    double total = 0;
    for (int k = 0; k < MAX_TURNS && first + k * turn <= distribution.upperBound(); k++) {
      double density = distribution.density(first + k * turn);
      total += density;
      chosen = random.nextDouble() * total < density ? first + k * turn : chosen;
    }
    return chosen;
  }

  /** F(x), which must not be less than {@code before} by more than its own error. */
  double cdf(double x, double before) {
    double u = distribution.cdf(x);
    if (u >= before && u <= 1) {
      return u;
    }
    if (u < before && u >= before - CDF_ERROR) {
      return before;
    }
    throw Require.outside(
        "the cdf of " + distribution + " at " + Text.of(x), u, "in [" + Text.of(before) + ", 1]");
  }
}
