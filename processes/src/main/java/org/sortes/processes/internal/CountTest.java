package org.sortes.processes.internal;

import org.sortes.api.TestResult;
import org.sortes.distributions.Poisson;

/** Compares a Poisson count with its mean. */
public final class CountTest {
  private CountTest() {}

  /** The statistic is the count, and the p-value twice the smaller tail. */
  public static TestResult of(int count, double mean) {
    Poisson law = Poisson.of(mean);
    double tail = Math.min(law.cdf(count), law.survival(count - 1));
    return TestResult.of("count", count, Math.min(1, 2 * tail), "exact Poisson, two-sided");
  }
}
