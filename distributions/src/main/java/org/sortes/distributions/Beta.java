package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.MEASUREMENTS;
import static org.sortes.distributions.estimation.Fitting.Round.FIRST;
import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;

import com.google.auto.service.AutoService;
import java.util.Optional;
import org.apache.commons.numbers.gamma.LogBeta;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.estimation.EstimationProblem;
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.estimation.Sample;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.Limits;
import org.sortes.distributions.internal.continuous.Entropies;
import org.sortes.distributions.internal.continuous.ShapeMoments;
import org.sortes.kernels.Elementary;
import org.sortes.numerics.optimize.Newton;
import org.sortes.numerics.special.DigammaGap;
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
  public double skewness() {
    return ShapeMoments.ofBeta(alpha, beta).skewness();
  }

  @Override
  public double excessKurtosis() {
    return ShapeMoments.ofBeta(alpha, beta).excessKurtosis();
  }

  @Override
  public double entropy() {
    return Entropies.beta(alpha, beta);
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

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(Likelihood::solve).triedFor(MEASUREMENTS, FIRST);
    }
  }

  /** The likelihood in (ln alpha, ln beta), from the means of ln x and ln(1 - x). */
  private record Likelihood(double meanLog, double meanLogComplement) implements Newton.Objective {
    static void solve(EstimationProblem p) {
      Sample sample = p.sample();
      sample.requirePositive();
      sample.requireBelow(1);
      double mean = sample.mean();
      double sd = sample.spreadAbout(mean);
      double total = sd > 0 ? Math.max(0.01, mean / sd * ((1 - mean) / sd) - 1) : 1;
      if (!p.isOpen(0) || !p.isOpen(1)) {
        total = p.isOpen(0) ? p.value(1) / (1 - mean) : p.value(0) / mean;
      }
      Likelihood likelihood =
          new Likelihood(sample.mean(Elementary::log), sample.mean(x -> log1p(-x)));
      double[] start = {
        log(p.isOpen(0) ? total * mean : p.value(0)),
        log(p.isOpen(1) ? total * (1 - mean) : p.value(1))
      };
      Newton.Peak peak =
          Newton.climb(likelihood, start, p.open()).orElseThrow(Newton::notConverged);
      for (int i : p.open()) {
        double value = exp(peak.point[i]);
        p.settle(i, value, value * peak.unitErrors[i]);
      }
    }

    @Override
    public double evaluate(double[] point, double[] gradient, double[][] hessian) {
      double a = exp(point[0]);
      double b = exp(point[1]);
      double gap = DigammaGap.value(a + b);
      double shared = DigammaGap.trigamma(a + b);
      gradient[0] = a * (meanLog + log1p(b / a) + DigammaGap.value(a) - gap);
      gradient[1] = b * (meanLogComplement + log1p(a / b) + DigammaGap.value(b) - gap);
      hessian[0][0] = gradient[0] + a * a * (shared - DigammaGap.trigamma(a));
      hessian[1][1] = gradient[1] + b * b * (shared - DigammaGap.trigamma(b));
      hessian[1][0] = a * b * shared;
      return (a - 1) * meanLog + (b - 1) * meanLogComplement - LogBeta.value(a, b);
    }
  }
}
