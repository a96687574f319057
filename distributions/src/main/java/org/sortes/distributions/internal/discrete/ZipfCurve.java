package org.sortes.distributions.internal.discrete;

import org.apache.commons.numbers.core.DD;
import org.sortes.kernels.Elementary;

/** The masses proportional to k<sup>-s</sup> on 1..n. Its "mean" is 1: no mass depends on it. */
public final class ZipfCurve extends MassCurve {
  private final double exponent;
  private final double logTotal;

  /** For n &ge; 1 and a finite exponent that is not negative. */
  public ZipfCurve(long n, double exponent) {
    super(1, n, DD.ONE);
    this.exponent = exponent;
    logTotal = logSumUpTo(n);
  }

  private double logSumUpTo(long k) {
    return k == 1
        ? 0
        : Elementary.log1p(
            Elementary.exp(-exponent * Elementary.log(2)) * PowerSum.relative(2, k, exponent));
  }

  @Override
  double logMassAt(double below, double above, double excess) {
    return -exponent * Elementary.log(below + 1) - logTotal;
  }

  @Override
  double ratioAt(double below, double above) {
    return Elementary.exp(-exponent * Elementary.log1p(1 / (below + 1)));
  }

  @Override
  public long turningPoint() {
    return 1;
  }

  @Override
  public double logLowerTail(double k) {
    return Math.min(0, logSumUpTo((long) k) - logTotal);
  }

  @Override
  public double logUpperTail(double k) {
    long next = (long) k + 1;
    return Math.min(0, logMass(next) + Elementary.log(PowerSum.relative(next, last(), exponent)));
  }
}
