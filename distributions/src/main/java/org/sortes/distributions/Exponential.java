package org.sortes.distributions;

import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.scaledExp;

import java.util.List;
import org.sortes.api.Spec;

/**
 * The exponential distribution: P(X &gt; x) = exp(&minus;rate x) for x &ge; 0.
 *
 * <p>There is no {@code of}, since rate and scale are so easily confused. The spec keeps the one
 * that was given; two distributions that agree in both are equal.
 */
public final class Exponential extends ExponentialBased {
  private final double rate;
  private final double scale;
  private final boolean byRate;

  private Exponential(double rate, double scale, boolean byRate) {
    this.rate = rate;
    this.scale = scale;
    this.byRate = byRate;
  }

  /**
   * Makes the distribution from its rate.
   *
   * @param rate the reciprocal of the scale, in [1e-300, 1e300]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Exponential withRate(double rate) {
    return new Exponential(Limits.invertible("rate", rate), 1 / rate, true);
  }

  /**
   * Makes the distribution from its scale.
   *
   * @param scale the reciprocal of the rate, in [1e-300, 1e300]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Exponential withScale(double scale) {
    return new Exponential(1 / scale, Limits.invertible("scale", scale), false);
  }

  /**
   * The rate, 1 / scale.
   *
   * @return the parameter
   */
  public double rate() {
    return rate;
  }

  /**
   * The scale, 1 / rate.
   *
   * @return the parameter
   */
  public double scale() {
    return scale;
  }

  @Override
  double pdf(double x) {
    return scaledExp(rate, -rate * x);
  }

  @Override
  double logPdf(double x) {
    return logConstant() - rate * x;
  }

  @Override
  double computeLogConstant() {
    return log(rate);
  }

  @Override
  double standardize(double x) {
    return rate * x;
  }

  @Override
  double logStandardize(double x) {
    return logConstant() + log(x);
  }

  @Override
  double restore(double h) {
    return h / rate;
  }

  @Override
  public double lowerBound() {
    return 0;
  }

  @Override
  public double mean() {
    return scale;
  }

  @Override
  public double variance() {
    return scale * scale;
  }

  @Override
  Object identity() {
    return List.of(rate, scale);
  }

  @Override
  Spec toSpec() {
    return Spec.of("exponential").with(byRate ? "rate" : "scale", byRate ? rate : scale);
  }
}
