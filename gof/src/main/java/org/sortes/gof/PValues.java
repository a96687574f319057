package org.sortes.gof;

import org.sortes.api.internal.Require;
import org.sortes.gof.pvalue.KolmogorovDistribution;
import org.sortes.gof.pvalue.KuiperDistribution;
import org.sortes.gof.pvalue.QuadraticStatistic;

/**
 * The p-value of a statistic that is already known, for n independent values from a given
 * continuous distribution. None of these holds if parameters were estimated from the same values.
 * The time taken is bounded, whatever n is.
 */
public final class PValues {
  /**
   * Pass this as n for the large-sample limit: no distribution here differs from its limit at this
   * size.
   */
  public static final long LIMIT = Long.MAX_VALUE;

  private PValues() {}

  /** Returns P(D &ge; d), for Kolmogorov and Smirnov's statistic, not multiplied by &radic;n. */
  public static double kolmogorovSmirnov(long n, double d, Alternative alternative) {
    return KolmogorovDistribution.tail(size(n), Require.probability("d", d), alternative.side())
        .value();
  }

  /** Returns P(V &ge; v), for Kuiper's statistic, not multiplied by &radic;n. */
  public static double kuiper(long n, double v) {
    return KuiperDistribution.tail(size(n), Require.probability("v", v)).value();
  }

  /** Returns the upper tail of Anderson and Darling's A<sup>2</sup>. */
  public static double andersonDarling(long n, double statistic) {
    return tail(QuadraticStatistic.ANDERSON_DARLING, n, statistic);
  }

  /** Returns the upper tail of Cram&eacute;r and von Mises's W<sup>2</sup>. */
  public static double cramerVonMises(long n, double statistic) {
    return tail(QuadraticStatistic.CRAMER_VON_MISES, n, statistic);
  }

  /** Returns the upper tail of Watson's U<sup>2</sup>. */
  public static double watson(long n, double statistic) {
    return tail(QuadraticStatistic.WATSON, n, statistic);
  }

  private static double tail(QuadraticStatistic kind, long n, double statistic) {
    return kind.tail(size(n), Require.within("statistic", statistic, 0, Double.POSITIVE_INFINITY))
        .value();
  }

  private static long size(long n) {
    return Require.whole("n", n, 1, LIMIT);
  }
}
