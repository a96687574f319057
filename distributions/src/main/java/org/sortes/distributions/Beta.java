package org.sortes.distributions;

import org.sortes.api.Spec;
import org.sortes.numerics.special.IncompleteBeta;

/**
 * The beta distribution, with density proportional to x<sup>alpha&minus;1</sup> (1 &minus;
 * x)<sup>beta&minus;1</sup> on [0, 1].
 */
public final class Beta extends BetaBased {
  private final double alpha;
  private final double beta;

  private Beta(double alpha, double beta) {
    this.alpha = alpha;
    this.beta = beta;
  }

  /**
   * Makes the distribution.
   *
   * @param alpha the shape at 0, in (0, 1e300]
   * @param beta the shape at 1, in (0, 1e300]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Beta of(double alpha, double beta) {
    return new Beta(Limits.shape("alpha", alpha), Limits.shape("beta", beta));
  }

  /**
   * The shape at 0.
   *
   * @return the parameter
   */
  public double alpha() {
    return alpha;
  }

  /**
   * The shape at 1.
   *
   * @return the parameter
   */
  public double beta() {
    return beta;
  }

  @Override
  IncompleteBeta createStandard() {
    return new IncompleteBeta(alpha, beta);
  }

  @Override
  double logPdf(double x) {
    return standard().logDensity(x, 1 - x);
  }

  @Override
  double tail(double x, boolean upper) {
    return standard().tail(x, 1 - x, upper);
  }

  @Override
  double logFarTail(double x, boolean upper) {
    return standard().logTail(x, 1 - x, upper);
  }

  @Override
  double inverseTail(double p, boolean upper) {
    double odds = standard().inverseOdds(p, upper);
    return odds < 1 ? odds / (1 + odds) : 1 - 1 / (1 + odds);
  }

  @Override
  public double lowerBound() {
    return 0;
  }

  @Override
  public double upperBound() {
    return 1;
  }

  @Override
  public double mean() {
    return alpha / (alpha + beta);
  }

  @Override
  public double variance() {
    return mean() * (beta / (alpha + beta)) / (alpha + beta + 1);
  }

  @Override
  Spec toSpec() {
    return Spec.of("beta").with("alpha", alpha).with("beta", beta);
  }
}
