package org.sortes.distributions;

import static org.sortes.kernels.Elementary.log;

import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.numerics.special.IncompleteBeta;

/**
 * The PERT distribution: a beta distribution on [min, max] whose mean is (min + 4 mode + max) / 6.
 */
public final class Pert extends BetaBased {
  private final double min;
  private final double mode;
  private final double max;

  private Pert(double min, double mode, double max) {
    this.min = min;
    this.mode = mode;
    this.max = max;
  }

  /**
   * Makes the distribution.
   *
   * @param min the lower end, any finite number
   * @param mode the most likely value, in [min, max]
   * @param max the upper end, above {@code min} by a finite, normal double
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Pert of(double min, double mode, double max) {
    Limits.interval("min", min, "max", max);
    return new Pert(min, Require.within("mode", mode, min, max), max);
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
   * The most likely value.
   *
   * @return the parameter
   */
  public double mode() {
    return mode;
  }

  /**
   * The upper end.
   *
   * @return the parameter
   */
  public double max() {
    return max;
  }

  /**
   * The first shape of the beta distribution.
   *
   * @return a number in [1, 5]
   */
  public double alpha() {
    return 1 + 4 * below(mode);
  }

  /**
   * The second shape of the beta distribution.
   *
   * @return a number in [1, 5]
   */
  public double beta() {
    return 1 + 4 * above(mode);
  }

  @Override
  IncompleteBeta createStandard() {
    return new IncompleteBeta(alpha(), beta());
  }

  @Override
  double logPdf(double x) {
    return standard().logDensity(below(x), above(x)) + logConstant();
  }

  @Override
  double computeLogConstant() {
    return -log(max - min);
  }

  @Override
  double tail(double x, boolean upper) {
    return standard().tail(below(x), above(x), upper);
  }

  @Override
  double logFarTail(double x, boolean upper) {
    return standard().logTail(below(x), above(x), upper);
  }

  @Override
  double inverseTail(double p, boolean upper) {
    double odds = standard().inverseOdds(p, upper);
    return odds < 1 ? min + (max - min) * (odds / (1 + odds)) : max - (max - min) / (1 + odds);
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
    return mode + ((max - mode) - (mode - min)) / 6;
  }

  @Override
  public double variance() {
    return (max - min) * (alpha() * beta() / 252) * (max - min);
  }

  @Override
  Spec toSpec() {
    return Spec.of("pert").with("min", min).with("mode", mode).with("max", max);
  }

  private double below(double x) {
    return (x - min) / (max - min);
  }

  private double above(double x) {
    return (max - x) / (max - min);
  }
}
