package org.sortes.distributions;

import com.google.auto.service.AutoService;
import java.util.Optional;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.Limits;
import org.sortes.numerics.special.IncompleteBeta;

/**
 * The beta distribution, with density x<sup>alpha&minus;1</sup> (1 &minus;
 * x)<sup>beta&minus;1</sup> / B(alpha, beta) on [0, 1].
 *
 * <p>Its spec is {@code beta(alpha, beta)}. A shape below 1 gives a pole at its end. Doubles are
 * 1e-16 apart near 1, so a small beta makes many values exactly 1.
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
  protected double logPdf(double x) {
    return standard().logDensity(x, 1 - x);
  }

  @Override
  protected double tail(double x, boolean upper) {
    return standard().tail(x, 1 - x, upper);
  }

  @Override
  protected double logFarTail(double x, boolean upper) {
    return standard().logTail(x, 1 - x, upper);
  }

  @Override
  protected double inverseTail(double p, boolean upper) {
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
  public Optional<double[]> turningPoints() {
    return turnsAt(
        (alpha - 1) * Math.signum(beta - 1) > 0 ? (alpha - 1) / ((alpha - 1) + (beta - 1)) : 0);
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.gammaShare(alpha, beta));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("beta").with("alpha", alpha).with("beta", beta);
  }

  /**
   * The family in specs.
   *
   * @since 0.2.0
   */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** For {@link java.util.ServiceLoader}. */
    public Provider() {
      super(
          "beta",
          "A proportion between 0 and 1",
          Parameter.positive("alpha"),
          Parameter.positive("beta"));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1));
    }
  }
}
