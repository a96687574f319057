package org.sortes.distributions.internal.discrete;

import org.apache.commons.numbers.core.DD;
import org.sortes.numerics.special.Logarithms;

/**
 * The beta-binomial masses. With &Gamma;(x) = x!/x, that of k is a multiple of the probability of
 * the fourfold table with rows (k, n &minus; k) and (&alpha;, &beta;).
 */
public final class BetaBinomialCurve extends MassCurve {
  private final double alpha;
  private final double beta;

  /** For n &ge; 0 trials and positive shapes with a finite sum. */
  public BetaBinomialCurve(long n, double alpha, double beta) {
    super(0, n, DD.of(n).multiply(DoubleDoubles.quotient(DD.of(alpha), DD.ofSum(alpha, beta))));
    this.alpha = alpha;
    this.beta = beta;
  }

  @Override
  double logMassAt(double below, double above, double excess) {
    double shapes = alpha + beta;
    double total = shapes + (double) last();
    // Grouped so that the logarithms of tiny shapes do not cancel at the two ends.
    double logFactor =
        alpha < beta
            ? logFactor(alpha, below, beta, above, total)
            : logFactor(beta, above, alpha, below, total);
    return logFactor + SaddlePoint.logFourfold(below, above, alpha, beta, shapes / total * excess);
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
  double ratioAt(double below, double above) {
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
