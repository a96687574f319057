package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.MEASUREMENTS;
import static org.sortes.distributions.estimation.Fitting.Round.SECOND;
import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.scaledExp;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.estimation.Sample;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.Limits;
import org.sortes.distributions.internal.continuous.BetaOdds;
import org.sortes.distributions.internal.continuous.Entropies;
import org.sortes.distributions.internal.continuous.ShapeMoments;
import org.sortes.numerics.special.IncompleteBeta;

/**
 * The beta prime distribution, or Pearson's of type VI: X / scale is the odds B / (1 &minus; B) of
 * a beta variable. Its density is proportional to x<sup>alpha&minus;1</sup> (1 + x /
 * scale)<sup>&minus;alpha&minus;beta</sup> for x &ge; 0.
 *
 * <p>Its spec is {@code beta-prime(alpha, beta, scale=1)}. The mean is infinite for beta up to 1,
 * and the variance up to 2.
 *
 * @since 0.2.0
 */
public final class BetaPrime extends BetaBased {
  private final double alpha;
  private final double beta;
  private final double scale;

  private BetaPrime(double alpha, double beta, double scale) {
    this.alpha = alpha;
    this.beta = beta;
    this.scale = scale;
  }

  /**
   * Makes the distribution.
   *
   * @param alpha the power near zero, in [1e-100, 1e100]
   * @param beta the power of the upper tail, in [1e-100, 1e100]
   * @param scale the scale, in [1e-100, 1e100]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static BetaPrime of(double alpha, double beta, double scale) {
    return new BetaPrime(
        Limits.squarable("alpha", alpha),
        Limits.squarable("beta", beta),
        Limits.squarable("scale", scale));
  }

  /** {@return the power near zero} */
  public double alpha() {
    return alpha;
  }

  /** {@return the power of the upper tail} */
  public double beta() {
    return beta;
  }

  /** {@return the scale} */
  public double scale() {
    return scale;
  }

  @Override
  IncompleteBeta createStandard() {
    return new IncompleteBeta(alpha, beta);
  }

  @Override
  protected double logPdf(double x) {
    return BetaOdds.of(x, scale).logDensity(standard(), alpha, beta) - log(scale);
  }

  @Override
  protected double tail(double x, boolean upper) {
    return BetaOdds.of(x, scale).tail(standard(), upper, false);
  }

  @Override
  protected double logFarTail(double x, boolean upper) {
    return BetaOdds.of(x, scale).tail(standard(), upper, true);
  }

  @Override
  protected double inverseTail(double p, boolean upper) {
    double odds = standard().inverseOdds(p, upper);
    return isNormal(odds)
        ? scale * odds
        : scaledExp(scale, standard().logOddsNearEnd(p, upper, odds > 1));
  }

  @Override
  public double lowerBound() {
    return 0;
  }

  @Override
  public double mean() {
    return beta > 1 ? scale * alpha / (beta - 1) : INFINITY;
  }

  @Override
  public double variance() {
    return beta > 2
        ? mean() * (scale * ((alpha + (beta - 1)) / (beta - 1) / (beta - 2)))
        : INFINITY;
  }

  @Override
  public double skewness() {
    return shapeMoments().skewness();
  }

  @Override
  public double excessKurtosis() {
    return shapeMoments().excessKurtosis();
  }

  @Override
  public double entropy() {
    return Entropies.betaOdds(alpha, beta) + log(scale);
  }

  private ShapeMoments shapeMoments() {
    return ShapeMoments.ofGamma(alpha).timesGammaPower(Math.sqrt(alpha), beta, -1);
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt(scale * (alpha - 1) / (beta + 1));
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.gammaRatio(alpha, beta).times(scale * alpha / beta));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("beta-prime").with("alpha", alpha).with("beta", beta).with("scale", scale);
  }

  /** The family in specs. */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** For {@link java.util.ServiceLoader}. */
    public Provider() {
      super(
          List.of("beta-prime", "betaprime", "pearson6"),
          "The odds of a beta variable (Pearson VI)",
          Parameter.positive("alpha"),
          Parameter.positive("beta"),
          Parameter.positive("scale").withDefault(1));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1), read(spec, 2));
    }

    @Override
    public Fitting fitting() {
      return Fitting.startingAt(Provider::start).triedFor(MEASUREMENTS, SECOND);
    }

    private static double[] start(Sample sample) {
      Sample logs = sample.logs();
      // With equal shapes a, ln X is symmetric with a variance of about 2 / (a - 1/2).
      double shape = 0.5 + 2 / (logs.sd() * logs.sd());
      return new double[] {shape, shape, exp(logs.mean())};
    }
  }
}
