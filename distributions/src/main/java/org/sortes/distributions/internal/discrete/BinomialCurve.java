package org.sortes.distributions.internal.discrete;

import org.apache.commons.numbers.core.DD;

/** The binomial masses. */
public final class BinomialCurve extends MassCurve {
  private final double p;
  private final double q;

  /** For n &ge; 0 trials and a probability p. */
  public BinomialCurve(long n, double p) {
    super(p == 1 ? n : 0, p == 0 ? 0 : n, DD.of(n).multiply(p));
    this.p = p;
    q = 1 - p;
  }

  /** ln P(X = k), given also k minus the mean; it serves a sampler that keeps no curve. */
  public static double logMass(long k, long n, double p, double excess) {
    return SaddlePoint.logBinomial((double) k, (double) (n - k), p, 1 - p, excess);
  }

  @Override
  double logMassAt(double below, double above, double excess) {
    return SaddlePoint.logBinomial(below, above, p, q, excess);
  }

  @Override
  double ratioAt(double below, double above) {
    return above * p / ((below + 1) * q);
  }

  @Override
  public long turningPoint() {
    return Math.max(first(), Math.min(last(), floorOfMeanPlus(p)));
  }
}
