package org.sortes.processes.path;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sortes.api.Distribution;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;
import org.sortes.distributions.LogNormal;
import org.sortes.kernels.Elementary;
import org.sortes.kernels.NormalZiggurat;
import org.sortes.numerics.linear.Cholesky;

/**
 * Brownian motions, plain or geometric, in one variable or several. A geometric one is its start
 * times the exponential of a plain one from 0, whose drift is less by volatility&sup2;/2.
 */
final class BrownianMotion extends Diffusion {
  /** A matrix of correlations of this size fits in a spec. */
  private static final int MAX_VARIABLES = 300;

  /** The exponential of this is nearly the largest double. */
  private static final double MAX_EXPONENT = 709;

  private final boolean geometric;
  private final double[] start;
  private final double[] drift;
  private final double[] volatility;
  private final double[][] correlation;
  private final Cholesky factor;

  BrownianMotion(
      boolean geometric,
      double[] start,
      double[] drift,
      double[] volatility,
      double[][] correlation) {
    int size = (int) Require.whole("the number of variables", start.length, 1, MAX_VARIABLES);
    Require.whole("the length of drift", drift.length, size, size);
    Require.whole("the length of volatility", volatility.length, size, size);
    Require.whole("the number of rows of correlation", correlation.length, size, size);
    this.geometric = geometric;
    this.start = start.clone();
    this.drift = drift.clone();
    this.volatility = volatility.clone();
    this.correlation = Arrays.stream(correlation).map(double[]::clone).toArray(double[][]::new);
    for (int j = 0; j < size; j++) {
      Require.finite("start", geometric ? Require.positive("start", this.start[j]) : this.start[j]);
      Require.finite("drift", this.drift[j]);
      Require.nonNegative("volatility", this.volatility[j]);
      Require.whole("the length of a row of correlation", this.correlation[j].length, size, size);
      if (this.correlation[j][j] != 1) {
        throw Require.outside("the diagonal of correlation", this.correlation[j][j], "1");
      }
    }
    List<String> names = IntStream.rangeClosed(1, size).mapToObj(j -> "x" + j).toList();
    factor = Cholesky.of("the correlation", this.correlation, names);
  }

  static BrownianMotion of(boolean geometric, double start, double drift, double volatility) {
    return new BrownianMotion(
        geometric,
        new double[] {start},
        new double[] {drift},
        new double[] {volatility},
        new double[][] {{1}});
  }

  @Override
  public double[] start() {
    return start.clone();
  }

  /** Of the variable, or of the logarithm of its ratio to its start. */
  private double mean(int variable, double time) {
    double sd = volatility[variable];
    return geometric
        ? (drift[variable] - sd * sd / 2) * time
        : start[variable] + drift[variable] * time;
  }

  @Override
  public PathGenerator generator(TimeGrid grid) {
    double[] means = new double[grid.steps() * start.length];
    for (int i = 0; i < means.length; i++) {
      int variable = i % start.length;
      double time = grid.time(i / start.length);
      means[i] = mean(variable, time);
      double sd = volatility[variable] * Math.sqrt(time);
      GaussianPaths.requireRoom(this, means[i], sd, time);
      double highest = means[i] + NormalZiggurat.LIMIT * sd;
      if (geometric && highest + Elementary.log(Math.max(1, start[variable])) > MAX_EXPONENT) {
        throw new IllegalArgumentException(
            "a path of %s can overflow by time %s; use brownian for its logarithm"
                .formatted(Text.quoted(toString()), Text.of(time)));
      }
    }
    return new GaussianPaths(grid, 0, means, volatility, factor, geometric ? start : null);
  }

  @Override
  public Optional<Distribution> marginal(int variable, double time) {
    Objects.checkIndex(variable, start.length);
    double mean = mean(variable, Require.positive("time", time));
    double sd = volatility[variable] * Math.sqrt(time);
    if (geometric && sd > 0) {
      return Optional.of(LogNormal.of(Elementary.log(start[variable]) + mean, sd));
    }
    return Optional.of(
        GaussianPaths.normal(geometric ? start[variable] * Elementary.exp(mean) : mean, sd));
  }

  @Override
  Spec parameters() {
    Spec spec = Spec.of(geometric ? "gbm" : "brownian");
    return start.length == 1
        ? spec.with("start", start[0]).with("drift", drift[0]).with("volatility", volatility[0])
        : spec.with("start", start)
            .with("drift", drift)
            .with("volatility", volatility)
            .with("correlation", correlation);
  }
}
