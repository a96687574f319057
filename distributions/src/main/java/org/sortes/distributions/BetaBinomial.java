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
import org.sortes.distributions.internal.discrete.DoubleDoubles;
import org.sortes.distributions.internal.discrete.MassCurve;
import org.sortes.distributions.internal.discrete.SaddlePoint;
import org.sortes.numerics.special.Logarithms;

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
    return new Curve(n, alpha, beta);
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

  @Override
  public double skewness() {
    double shapes = alpha + beta;
    return n > 0
        ? (beta - alpha)
            / shapes
            * ((shapes + 2 * (double) n) / (shapes + 2))
            / Math.sqrt(variance())
        : Double.NaN;
  }

  @Override
  public double excessKurtosis() {
    // The fourth central moment over the variance, in shares that cannot overflow.
    double shapes = alpha + beta;
    double trials = (double) n;
    double s = shapes / (shapes + 3);
    double m = trials / (shapes + 3);
    double w = alpha / shapes * (beta / shapes);
    double fourth =
        s * ((shapes - 1) / (shapes + 3) + 6 * m)
            + 6 * m * m
            + 3 * w * (s * s * (trials - 2) + s * m * (trials - 6) - 6 * m * m);
    return n > 0 ? fourth * ((shapes + 3) / (shapes + 2)) / variance() - 3 : Double.NaN;
  }

  /**
   * The beta-binomial masses. With &Gamma;(x) = x!/x, that of k is a multiple of the probability of
   * the fourfold table with rows (k, n &minus; k) and (&alpha;, &beta;).
   */
  private static final class Curve extends MassCurve {
    private final double alpha;
    private final double beta;

    Curve(long n, double alpha, double beta) {
      super(0, n, DD.of(n).multiply(DoubleDoubles.quotient(DD.of(alpha), DD.ofSum(alpha, beta))));
      this.alpha = alpha;
      this.beta = beta;
    }

    @Override
    protected double logMassAt(double below, double above, double excess) {
      double shapes = alpha + beta;
      double total = shapes + (double) last();
      // Grouped so that the logarithms of tiny shapes do not cancel at the two ends.
      double logFactor =
          alpha < beta
              ? logFactor(alpha, below, beta, above, total)
              : logFactor(beta, above, alpha, below, total);
      return logFactor
          + SaddlePoint.logFourfold(below, above, alpha, beta, shapes / total * excess);
    }

    /** ln of small large total / ((small + near)(large + far)(small + large)). */
    private static double logFactor(
        double small, double near, double large, double far, double total) {
      double share = large / (small + large);
      return near == 0
          ? Logarithms.logRatio(share * total, large + far)
          : Logarithms.logRatio(small, large + far)
              + Logarithms.logRatio(share * total, small + near);
    }

    @Override
    protected double ratioAt(double below, double above) {
      return above / (below + 1) * ((below + alpha) / ((above - 1) + beta));
    }

    /** The mass of k exceeds that of k - 1 where (n + 1)(alpha - 1) &gt; k(alpha + beta - 2). */
    @Override
    public long turningPoint() {
      if (alpha <= 1 && beta >= 1) {
        return 0;
      }
      if (alpha >= 1 && beta <= 1) {
        return last();
      }
      DD rise = DD.ofSum(alpha, -1);
      DD share = DoubleDoubles.quotient(rise, DD.ofSum(alpha, beta).add(-2));
      return Math.min(last(), DoubleDoubles.floor(DD.of(last()).add(1).multiply(share)));
    }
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
