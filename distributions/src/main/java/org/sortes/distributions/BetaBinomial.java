package org.sortes.distributions;

import com.google.auto.service.AutoService;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.distributions.estimation.EstimationProblem;
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.internal.discrete.BetaBinomialCurve;
import org.sortes.distributions.internal.discrete.MassCurve;

/**
 * The beta-binomial distribution, a binomial whose p is drawn from a beta: P(k) = C(n, k) B(k +
 * &alpha;, n &minus; k + &beta;)/B(&alpha;, &beta;) for k = 0..n.
 *
 * <p>Its spec is {@code beta-binomial(n, alpha, beta)}. The masses are shaped like a U when both
 * shapes are below 1. Any long is allowed for n.
 */
public final class BetaBinomial extends RatioBased {
  private final long n;
  private final double alpha;
  private final double beta;

  private BetaBinomial(long n, double alpha, double beta) {
    this.n = n;
    this.alpha = alpha;
    this.beta = beta;
  }

  /**
   * Makes the distribution.
   *
   * @param n zero or more
   * @param alpha in [1e-300, 1e300]
   * @param beta in [1e-300, 1e300]
   * @return the distribution
   */
  public static BetaBinomial of(long n, double alpha, double beta) {
    return new BetaBinomial(
        Require.whole("n", n, 0, Long.MAX_VALUE),
        Require.within("alpha", alpha, 1e-300, 1e300),
        Require.within("beta", beta, 1e-300, 1e300));
  }

  /**
   * The number of trials.
   *
   * @return the parameter {@code n}
   */
  public long n() {
    return n;
  }

  /**
   * The shape that favours successes.
   *
   * @return the parameter {@code alpha}
   */
  public double alpha() {
    return alpha;
  }

  /**
   * The shape that favours failures.
   *
   * @return the parameter {@code beta}
   */
  public double beta() {
    return beta;
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("beta-binomial").with("n", n).with("alpha", alpha).with("beta", beta);
  }

  @Override
  MassCurve newCurve() {
    return new BetaBinomialCurve(n, alpha, beta);
  }

  @Override
  DD exactRatio(long k) {
    DD rise = DD.of(n - k).multiply(DD.of(k).add(alpha));
    return rise.divide(DD.of(k + 1).multiply(DD.of(n - k - 1).add(beta)));
  }

  @Override
  public double mean() {
    return (double) n * (alpha / (alpha + beta));
  }

  @Override
  public double variance() {
    double shapes = alpha + beta;
    return mean() * (beta / shapes) * ((shapes + (double) n) / (shapes + 1));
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
          List.of("beta-binomial", "betabinom"),
          "A binomial whose p is drawn from a beta",
          Parameter.whole("n", 0, Long.MAX_VALUE),
          Parameter.positive("alpha"),
          Parameter.positive("beta"));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(spec.wholeNumber("n"), spec.number("alpha"), spec.number("beta"));
    }

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(Provider::solve);
    }

    /** It has no start for n, which the data hardly determine, so the spec must give that. */
    private static void solve(EstimationProblem p) {
      p.sample().requireWholeFrom(0);
      p.sample().requireAtMost(p.value(0));
      double share = p.sample().mean() / p.value(0);
      p.startAt(Double.NaN, 4 * share, 4 - 4 * share);
    }
  }
}
