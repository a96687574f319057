package org.sortes.gof.core;

/**
 * Ends a bootstrap once its verdict is plain, and gives a p-value that allows for having done so.
 *
 * <p>It stops when {@link #ENOUGH} resamples have been as extreme as the data (Besag and Clifford
 * 1991), or when none of the first {@code clear} has. The second outcome ranks as the most extreme
 * of all, and each p-value is the exact chance, for a true hypothesis, of an outcome that ranks as
 * high as the one seen.
 *
 * @param clear how many resamples in a row must fall short of the data for an early rejection
 * @param most the number of resamples at which it stops in any case
 */
public record StoppingRule(int clear, int most) {
  static final int ENOUGH = 10;

  private static final int MAX_RESAMPLES = 1_000_000;

  /** An early rejection has half the level as its p-value. At 5% that is 39 resamples, of 199. */
  public static StoppingRule forLevel(double level) {
    double most = Math.min(MAX_RESAMPLES, Math.ceil(ENOUGH / Math.min(level, 0.05) - 1e-9));
    return new StoppingRule((int) Math.ceil(2 * most / ENOUGH) - 1, (int) most - 1);
  }

  /** Tells whether to stop, after {@code extreme} of {@code count} resamples reached the data. */
  boolean stops(int extreme, int count) {
    return extreme == ENOUGH || (extreme == 0 && count == clear);
  }

  /**
   * The p-value at the end. A stop at the last extreme resample says only that there were fewer in
   * one resample less. To the chance (e + 1)/(n + 1) of at most e in n it adds that of the runs
   * with more, which were rejected early: C(n - clear, e + 1)/C(n + 1, e + 1)/(clear + 1).
   */
  double pValue(int extreme, int count) {
    int e = Math.min(extreme, ENOUGH - 1);
    int n = extreme == ENOUGH ? count - 1 : count;
    double early = 1.0 / (clear + 1);
    for (int i = 0; i <= e; i++) {
      early *= Math.max(0, n - clear - i) / (n + 1.0 - i);
    }
    return (e + 1.0) / (n + 1) + early;
  }
}
