package org.sortes.processes.path;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.sortes.api.Distribution;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.kernels.Elementary;
import org.sortes.numerics.linear.Cholesky;

/**
 * See {@link PathProcess#ou}. At time t it is normal, with the mean {@link #expected} and the
 * variance volatility&sup2; (1 &minus; exp(&minus;2 rate t))/(2 rate).
 */
final class OrnsteinUhlenbeck extends Diffusion {
  private static final Cholesky ALONE =
      Cholesky.of("the correlation", new double[][] {{1}}, List.of("x"));

  private final double start;
  private final double mean;
  private final double rate;
  private final double volatility;

  OrnsteinUhlenbeck(double start, double mean, double rate, double volatility) {
    this.start = Require.finite("start", start);
    this.mean = Require.finite("mean", mean);
    this.rate = Require.nonNegative("rate", rate);
    this.volatility = Require.nonNegative("volatility", volatility);
  }

  @Override
  public double[] start() {
    return new double[] {start};
  }

  private double expected(double time) {
    return start == mean
        ? mean
        : start * Elementary.exp(-rate * time) - mean * Elementary.expm1(-rate * time);
  }

  private double sd(double time) {
    return volatility * Math.sqrt(GaussianPaths.variance(rate, time));
  }

  @Override
  public PathGenerator generator(TimeGrid grid) {
    double[] means = new double[grid.steps()];
    for (int i = 0; i < means.length; i++) {
      means[i] = expected(grid.time(i));
      GaussianPaths.requireRoom(this, means[i], sd(grid.time(i)), grid.time(i));
    }
    return new GaussianPaths(grid, rate, means, new double[] {volatility}, ALONE, null);
  }

  @Override
  public Optional<Distribution> marginal(int variable, double time) {
    Objects.checkIndex(variable, 1);
    return Optional.of(GaussianPaths.normal(expected(Require.positive("time", time)), sd(time)));
  }

  @Override
  Spec parameters() {
    return Spec.of("ou")
        .with("start", start)
        .with("mean", mean)
        .with("rate", rate)
        .with("volatility", volatility);
  }
}
