package org.sortes.distributions;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;

import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.numerics.special.GammaMoments;

/**
 * The Gumbel distribution of maxima: P(X &le; x) = exp(&minus;exp(&minus;z)) for z = (x &minus;
 * location) / scale.
 */
public final class Gumbel extends ExponentialBased {
  private final double location;
  private final double scale;

  private Gumbel(double location, double scale) {
    this.location = location;
    this.scale = scale;
  }

  /**
   * Makes the distribution.
   *
   * @param location the mode, in [-1e300, 1e300]
   * @param scale the scale, above zero
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Gumbel of(double location, double scale) {
    return new Gumbel(Limits.location("location", location), Require.positive("scale", scale));
  }

  /**
   * The mode.
   *
   * @return the parameter
   */
  public double location() {
    return location;
  }

  /**
   * The scale.
   *
   * @return the parameter
   */
  public double scale() {
    return scale;
  }

  @Override
  double logPdf(double x) {
    double logH = logStandardize(x);
    return logH == INFINITY ? -INFINITY : logConstant() + logH - exp(logH);
  }

  @Override
  double computeLogConstant() {
    return -log(scale);
  }

  @Override
  double standardize(double x) {
    return exp(logStandardize(x));
  }

  @Override
  double logStandardize(double x) {
    return (location - x) / scale;
  }

  @Override
  double restore(double h) {
    return location - scale * log(h);
  }

  @Override
  boolean increases() {
    return false;
  }

  @Override
  public double mean() {
    return location + GammaMoments.EULER * scale;
  }

  @Override
  public double variance() {
    return Math.PI * Math.PI / 6 * scale * scale;
  }

  @Override
  Spec toSpec() {
    return Spec.of("gumbel").with("location", location).with("scale", scale);
  }
}
