package org.sortes.processes.internal;

import org.sortes.api.TestResult;
import org.sortes.distributions.Poisson;

/** Compares a Poisson count with its mean. The p-value is twice the smaller tail. */
public final class CountTest {
  /** The name of the test, whose statistic is the count. */
  public static final String NAME = "count";

  /** Beyond this mean, every count that fits an int has a p-value that underflows. */
  private static final double HOPELESS = 1e10;

  private CountTest() {}

  /** For a mean that is known beforehand. */
  public static TestResult of(int count, double mean) {
    return TestResult.of(NAME, count, pValue(count, mean), "exact Poisson, two-sided");
  }

  /**
   * For a cumulative rate that depends on the events. On its scale they are a Poisson process, but
   * one that is watched for a random time, so the p-value holds only as their number grows.
   */
  public static TestResult rescaled(int count, double cumulativeRate) {
    return TestResult.of(
        NAME, count, pValue(count, cumulativeRate), "approximate Poisson, two-sided");
  }

  /** For observations of which one cannot happen. */
  public static TestResult refuted(int count, String reason) {
    return TestResult.of(NAME, count, 0, "impossible under the model").withWarning(reason);
  }

  private static double pValue(int count, double mean) {
    if (mean == 0 || mean > HOPELESS) {
      return count == mean ? 1 : 0;
    }
    Poisson counts = Poisson.of(mean);
    return Math.min(1, 2 * Math.min(counts.cdf(count), counts.survival(count - 1)));
  }
}
