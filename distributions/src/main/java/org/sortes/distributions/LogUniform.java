package org.sortes.distributions;

import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.logRatio;
import static org.sortes.numerics.special.Logarithms.scaledExp;

import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.numerics.special.Hyperbolic;

/** The distribution on [min, max] whose logarithm is uniform. */
public final class LogUniform extends ContinuousDistribution {
  private final double min;
  private final double max;

  private LogUniform(double min, double max) {
    this.min = min;
    this.max = max;
  }

  /**
   * Makes the distribution.
   *
   * @param min the lower end, above zero
   * @param max the upper end, finite and above {@code min}
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static LogUniform of(double min, double max) {
    Limits.ordered("min", Require.positive("min", min), "max", max);
    return new LogUniform(min, max);
  }

  /**
   * The lower end.
   *
   * @return the parameter
   */
  public double min() {
    return min;
  }

  /**
   * The upper end.
   *
   * @return the parameter
   */
  public double max() {
    return max;
  }

  @Override
  double computeLogConstant() {
    return logRatio(max, min);
  }

  @Override
  double pdf(double x) {
    return 1 / logConstant() / x;
  }

  @Override
  double logPdf(double x) {
    return -log(x) - log(logConstant());
  }

  @Override
  double tail(double x, boolean upper) {
    return (upper ? logRatio(max, x) : logRatio(x, min)) / logConstant();
  }

  @Override
  double logFarTail(double x, boolean upper) {
    return log(tail(x, upper));
  }

  @Override
  double inverseTail(double p, boolean upper) {
    return upper ? scaledExp(max, -p * logConstant()) : scaledExp(min, p * logConstant());
  }

  @Override
  public double lowerBound() {
    return min;
  }

  @Override
  public double upperBound() {
    return max;
  }

  @Override
  public double mean() {
    return (max - min) / logConstant();
  }

  @Override
  public double variance() {
    return 0.5 * (max - min) * Hyperbolic.langevin(0.5 * logConstant()) * mean();
  }

  @Override
  public String defaultMethod() {
    return "inversion";
  }

  @Override
  Spec toSpec() {
    return Spec.of("log-uniform").with("min", min).with("max", max);
  }
}
