package org.sortes.distributions;

import org.apache.commons.numbers.core.DD;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.distributions.internal.discrete.BetaBinomialCurve;
import org.sortes.distributions.internal.discrete.MassCurve;

/**
 * The beta-binomial distribution, a binomial whose p is drawn from a beta: P(k) = C(n, k) B(k +
 * &alpha;, n &minus; k + &beta;)/B(&alpha;, &beta;) for k = 0..n.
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
  Spec toSpec() {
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
}
