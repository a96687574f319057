package org.sortes.gof.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Normal;
import org.sortes.distributions.estimation.Estimate;
import org.sortes.distributions.estimation.Interval;
import org.sortes.distributions.estimation.Observations;

/**
 * Confidence intervals from the parametric bootstrap.
 *
 * <p>An estimate of an end of the support always errs inward, so the percentiles of its resamples
 * never hold the truth. Ends and quantiles are therefore studentized: the error of each resample,
 * in units of its own fitted spread there, stands for the error of the data. That is exact for a
 * family of location and scale. Other parameters get Efron's bias-corrected percentiles, which stay
 * in their range.
 */
public final class BootstrapIntervals {
  /** Resamples are no larger; their errors are then scaled to the size of the data. */
  private static final int MAX_SIZE = 5000;

  private static final Distribution NORMAL = Normal.of(0, 1);

  private final Estimate estimate;
  private final Observations data;
  private final double tail;
  private final int size;
  private final List<Estimate> refits = new ArrayList<>();

  /** Draws and refits the resamples, and throws if most of them cannot be fitted. */
  public BootstrapIntervals(
      Estimate estimate, Observations data, double confidence, Resampling resampling) {
    this.estimate = estimate;
    this.data = data;
    tail = (1 - confidence) / 2;
    size = (int) Math.min(MAX_SIZE, data.size());
    Function<UniformSource, Supplier<Estimate>> draw = resamples(resampling.seed());
    resampling.run(
        resampling.count(),
        source -> attempt(draw.apply(source)),
        refit -> refit.ifPresent(refits::add),
        () -> false);
    if (2 * refits.size() < resampling.count()) {
      throw new IllegalArgumentException(
          "only %s of %s resamples of %s can be fitted, which is too few for an interval"
              .formatted(refits.size(), resampling.count(), estimate));
    }
  }

  private Function<UniformSource, Supplier<Estimate>> resamples(long seed) {
    if (data.isExact()) {
      Sampler sampler = Sampler.of(estimate.distribution(), UniformSource.seeded(0));
      return source -> {
        double[] values = sampler.withSource(source).sample(size);
        return () -> estimate.estimator().refit(Observations.of(values), estimate);
      };
    }
    Model parent = Model.fitted(estimate.estimator(), estimate);
    return new CensoredScheme(Subsample.of(data, size, seed), part -> parent)
        .resamples()
        .andThen(sample -> () -> sample.get().model().estimate().orElseThrow());
  }

  private static Optional<Estimate> attempt(Supplier<Estimate> refit) {
    try {
      return Optional.of(refit.get());
    } catch (IllegalArgumentException | ArithmeticException cannotFit) {
      return Optional.empty();
    }
  }

  /** The interval of a parameter that was estimated. */
  public Interval parameter(String name) {
    ToDoubleFunction<Estimate> value = fit -> Objects.requireNonNull(fit.parameters().get(name));
    double own = value.applyAsDouble(estimate);
    for (boolean upper : new boolean[] {false, true}) {
      boolean isEnd =
          own == end(estimate.distribution(), upper)
              && refits.stream()
                  .allMatch(fit -> value.applyAsDouble(fit) == end(fit.distribution(), upper));
      if (isEnd) {
        // In units of the usual gap to the nearest value, the error does not depend on the size.
        boolean logs = isPositive() && !upper;
        DoubleUnaryOperator g = logs ? StrictMath::log : x -> x;
        Interval found =
            studentized(
                fit -> g.applyAsDouble(value.applyAsDouble(fit)),
                fit -> gap(fit.distribution(), upper, size, g),
                gap(estimate.distribution(), upper, data.size(), g));
        return logs ? exponential(found) : found;
      }
    }
    return biasCorrected(value);
  }

  /** The interval of a quantile. */
  public Interval quantile(double p) {
    if (estimate.distribution().kind() != Distribution.Kind.CONTINUOUS) {
      return biasCorrected(fit -> fit.distribution().quantile(p));
    }
    DoubleUnaryOperator g = isPositive() ? StrictMath::log : x -> x;
    // The distance between the quantiles at half and at twice the odds.
    ToDoubleFunction<Estimate> spread =
        fit ->
            g.applyAsDouble(fit.distribution().inverseSurvival((1 - p) / (1 + p)))
                - g.applyAsDouble(fit.distribution().quantile(p / (2 - p)));
    ToDoubleFunction<Estimate> value = fit -> g.applyAsDouble(fit.distribution().quantile(p));
    Interval found = studentized(value, spread, shrinkage() * spread.applyAsDouble(estimate));
    if (size < data.size()) {
      // An error that shrinks faster than the root of the size leaves the truth nearer still.
      double own = value.applyAsDouble(estimate);
      found = new Interval(Math.min(own, found.low()), Math.max(own, found.high()));
    }
    return isPositive() ? exponential(found) : found;
  }

  /** Such a support is taken in logs, in which a power tail is one of location and scale. */
  private boolean isPositive() {
    return estimate.distribution().upperBound() == Double.POSITIVE_INFINITY
        && estimate.distribution().lowerBound() > 0
        && refits.stream().allMatch(fit -> fit.distribution().lowerBound() > 0)
        && estimate.distribution().lowerBound() > estimate.distribution().quantile(0.5) / 100;
  }

  private static Interval exponential(Interval logs) {
    return new Interval(StrictMath.exp(logs.low()), StrictMath.exp(logs.high()));
  }

  private static double end(Distribution distribution, boolean upper) {
    return upper ? distribution.upperBound() : distribution.lowerBound();
  }

  private static double gap(Distribution fitted, boolean upper, long size, DoubleUnaryOperator g) {
    double p = 1.0 / (double) (size + 1);
    double nearest = upper ? fitted.inverseSurvival(p) : fitted.quantile(p);
    double end = end(fitted, upper);
    double gap = Math.abs(g.applyAsDouble(nearest) - g.applyAsDouble(end));
    return Math.max(gap, Math.ulp(g.applyAsDouble(end)));
  }

  private Interval studentized(
      ToDoubleFunction<Estimate> value, ToDoubleFunction<Estimate> unit, double ownUnit) {
    double own = value.applyAsDouble(estimate);
    double[] errors =
        refits.stream()
            .mapToDouble(fit -> (value.applyAsDouble(fit) - own) / unit.applyAsDouble(fit))
            .map(error -> Double.isNaN(error) ? 0 : error)
            .sorted()
            .toArray();
    return new Interval(
        own - ownUnit * percentile(errors, 1 - tail), own - ownUnit * percentile(errors, tail));
  }

  private Interval biasCorrected(ToDoubleFunction<Estimate> value) {
    double own = value.applyAsDouble(estimate);
    double[] values = refits.stream().mapToDouble(value).sorted().toArray();
    double below = Arrays.stream(values).map(x -> x < own ? 1 : x == own ? 0.5 : 0).sum();
    double bias = NORMAL.quantile((below + 0.5) / (values.length + 1));
    double z = NORMAL.quantile(tail);
    double low = percentile(values, NORMAL.cdf(2 * bias + z));
    double high = percentile(values, NORMAL.cdf(2 * bias - z));
    return size == data.size()
        ? new Interval(low, high)
        : new Interval(own + shrinkage() * (low - own), own + shrinkage() * (high - own));
  }

  private double shrinkage() {
    return Math.sqrt(size / (double) data.size());
  }

  /** The value of rank p (B + 1) among B, which an exact pivot falls below with probability p. */
  private static double percentile(double[] sorted, double p) {
    long rank = Math.round(p * (sorted.length + 1));
    return sorted[(int) Math.max(1, Math.min(sorted.length, rank)) - 1];
  }
}
