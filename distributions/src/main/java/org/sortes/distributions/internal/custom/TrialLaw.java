package org.sortes.distributions.internal.custom;

import java.util.Optional;
import java.util.function.Supplier;
import org.sortes.kernels.Elementary;
import org.sortes.numerics.quadrature.Partition;

/**
 * A density that a bootstrap or a search only evaluates. Its cdf comes from the brief search, at a
 * thirtieth of the cost, except in the tails that this does not resolve.
 */
final class TrialLaw implements Law {
  /** The brief table is good to about 1e-13, which leaves such a tail six digits. */
  private static final double LEAST_TAIL = 1e-7;

  private static final double WORST_ERROR = 1e-11;

  private final Law full;
  private final Lazy<Optional<CdfTable>> table;

  /** The partition is used if it finds the {@code mass} by which the density is divided. */
  TrialLaw(Law full, double mass, Supplier<Partition> partition) {
    this.full = full;
    table =
        new Lazy<>(
            () ->
                Optional.of(partition.get())
                    .filter(p -> p.relativeError() <= WORST_ERROR)
                    .filter(p -> Math.abs(p.integral() / mass - 1) <= 100 * WORST_ERROR)
                    .map(CdfTable::new));
  }

  @Override
  public double cdf(double x) {
    double p = table.get().isPresent() ? table.get().get().cdf(x) : 0;
    return p >= LEAST_TAIL ? p : full.cdf(x);
  }

  @Override
  public double survival(double x) {
    double p = table.get().isPresent() ? table.get().get().survival(x) : 0;
    return p >= LEAST_TAIL ? p : full.survival(x);
  }

  @Override
  public double logCdf(double x) {
    return cdf(x) >= LEAST_TAIL ? Elementary.log(cdf(x)) : full.logCdf(x);
  }

  @Override
  public double logSurvival(double x) {
    return survival(x) >= LEAST_TAIL ? Elementary.log(survival(x)) : full.logSurvival(x);
  }

  @Override
  public double density(double x) {
    return full.density(x);
  }

  @Override
  public double logDensity(double x) {
    return full.logDensity(x);
  }

  @Override
  public double logNormalizingConstant() {
    return full.logNormalizingConstant();
  }

  @Override
  public double quantile(double p) {
    return full.quantile(p);
  }

  @Override
  public double inverseSurvival(double q) {
    return full.inverseSurvival(q);
  }

  @Override
  public double lowerBound() {
    return full.lowerBound();
  }

  @Override
  public double upperBound() {
    return full.upperBound();
  }

  @Override
  public double mean() {
    return full.mean();
  }

  @Override
  public double variance() {
    return full.variance();
  }

  @Override
  public double cdfError() {
    return full.cdfError();
  }

  @Override
  public double errorWithin(double a, double b) {
    return full.errorWithin(a, b);
  }

  @Override
  public double[] landmarks() {
    return full.landmarks();
  }
}
