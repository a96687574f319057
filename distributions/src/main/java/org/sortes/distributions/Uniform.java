package org.sortes.distributions;

import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.logRatio;

import org.sortes.api.Spec;

/** The uniform distribution on [min, max]. */
public final class Uniform extends ContinuousDistribution {
  private final double min;
  private final double max;

  private Uniform(double min, double max) {
    this.min = min;
    this.max = max;
  }

  /**
   * Makes the distribution.
   *
   * @param min the lower end, any finite number
   * @param max the upper end, above {@code min} by a finite, normal double
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Uniform of(double min, double max) {
    Limits.interval("min", min, "max", max);
    return new Uniform(min, max);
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
  double pdf(double x) {
    return 1 / (max - min);
  }

  @Override
  double logPdf(double x) {
    return logConstant();
  }

  @Override
  double computeLogConstant() {
    return -log(max - min);
  }

  @Override
  double tail(double x, boolean upper) {
    return (upper ? max - x : x - min) / (max - min);
  }

  @Override
  double logFarTail(double x, boolean upper) {
    return logRatio(upper ? max - x : x - min, max - min);
  }

  @Override
  double inverseTail(double p, boolean upper) {
    return upper ? max - p * (max - min) : min + p * (max - min);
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
    return 0.5 * min + 0.5 * max;
  }

  @Override
  public double variance() {
    return (max - min) / 12 * (max - min);
  }

  @Override
  public String defaultMethod() {
    return "inversion";
  }

  @Override
  Spec toSpec() {
    return Spec.of("uniform").with("min", min).with("max", max);
  }
}
