package org.sortes.variates.rejection.discrete;

import org.sortes.api.UniformSource;
import org.sortes.distributions.internal.discrete.DoubleDoubles.Split;
import org.sortes.distributions.internal.discrete.SaddlePoint;
import org.sortes.kernels.Elementary;

/**
 * A binomial value, as the count of the rarer outcome: below mean 10 by sequential search, and from
 * there on by H&ouml;rmann's (1993) transformed rejection with squeeze, BTRS, whose constants these
 * are. It draws the distance from the whole part of the mean, which keeps a long exact.
 */
final class BinomialDraw implements Draw {
  private static final double SEARCH_BELOW = 10;

  private final long n;
  private final double p;
  private final long base;
  private final double fraction;
  private final double sd;
  private final double a;
  private final double b;
  private final double squeeze;

  BinomialDraw(long n, double p) {
    this.n = n;
    this.p = p;
    Split mean = Split.ofProduct(n, p);
    base = mean.whole();
    fraction = mean.fraction();
    sd = Math.sqrt(mean.nearest() * (1 - p));
    b = 1.15 + 2.53 * sd;
    a = -0.0873 + 0.0248 * b + 0.01 * p;
    squeeze = 0.92 - 4.2 / b;
  }

  static Draw of(long n, double p) {
    if (p > 0.5) {
      Draw failures = of(n, 1 - p);
      return source -> n - failures.nextLong(source);
    }
    if ((double) n * p >= SEARCH_BELOW) {
      return new BinomialDraw(n, p);
    }
    double atZero = Elementary.exp((double) n * Elementary.log1p(-p));
    double odds = p / (1 - p);
    return source -> SequentialSearch.binomial(source.nextUniform(), atZero, n, odds);
  }

  @Override
  public long nextLong(UniformSource source) {
    for (int trial = 0; trial < MAX_TRIALS; trial++) {
      double u = source.nextUniform() - 0.5;
      double v = source.nextUniform();
      if (v <= squeeze(u) || v <= chance(u)) {
        return base + candidate(u);
      }
    }
    throw Draw.exhausted(MAX_TRIALS);
  }

  private long candidate(double u) {
    return (long) Math.floor((2 * a / (0.5 - Math.abs(u)) + b) * u + (fraction + 0.5));
  }

  /** A lower bound of {@link #chance}. */
  double squeeze(double u) {
    return Math.abs(u) <= 0.43 ? squeeze : 0;
  }

  /** The probability of accepting the candidate of a u in (-1/2, 1/2): its mass over the hat. */
  double chance(double u) {
    long offset = candidate(u);
    if (offset < -base || offset > n - base) {
      return 0;
    }
    double edge = 0.5 - Math.abs(u);
    double overMode = Elementary.exp(logMass(offset) - logMass(fraction + p >= 1 ? 1 : 0));
    return overMode * (a / (edge * edge) + b) / ((2.83 + 5.1 / b) * sd);
  }

  private double logMass(long offset) {
    long k = base + offset;
    return SaddlePoint.logBinomial(
        (double) k, (double) (n - k), p, 1 - p, (double) offset - fraction);
  }
}
