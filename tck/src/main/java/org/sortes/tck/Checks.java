package org.sortes.tck;

import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.Executable;

/** What the contracts have in common. */
final class Checks {
  /** Minus the logarithm of the false-alarm rate of one count, 1e-8. A check makes at most 100. */
  private static final double SURPRISE = 18.5;

  private Checks() {}

  /** A test that fails rather than hangs. */
  static DynamicTest named(String subject, String claim, Executable check) {
    return DynamicTest.dynamicTest(
        subject + ": " + claim,
        () -> {
          try {
            assertTimeoutPreemptively(Duration.ofMinutes(1), check);
          } catch (AssertionError | RuntimeException failure) {
            // Build tools show a failure's message, but seldom a dynamic test's name.
            throw new AssertionError(subject + ": " + claim + ": " + failure, failure);
          }
        });
  }

  /**
   * Asserts that a count of n trials could come from a probability between low and high. Chernoff's
   * bound on the binomial tail makes the false-alarm rate hold for the smallest probabilities too.
   */
  static void assertCount(String event, long count, long n, double low, double high) {
    double share = (double) count / n;
    double p = Math.max(low, Math.min(high, share));
    double divergence = relativeEntropy(share, p) + relativeEntropy(1 - share, 1 - p);
    assertTrue(
        n * divergence < SURPRISE,
        () -> event + " came " + count + " times in " + n + ", but " + n * p + " were expected");
  }

  private static double relativeEntropy(double seen, double expected) {
    return seen == 0 ? 0 : seen * Math.log(seen / expected);
  }

  /**
   * Asserts that counts fit their cells' probabilities, by Laurent and Massart's chi-square bound.
   */
  static void assertCells(long[] counts, double[] probabilities, long n) {
    double statistic = 0;
    for (int i = 0; i < counts.length; i++) {
      double expected = n * probabilities[i];
      statistic += (counts[i] - expected) * (counts[i] - expected) / expected;
    }
    int freedom = counts.length - 1;
    double x = -Math.log(1e-6);
    assertTrue(
        statistic < freedom + 2 * Math.sqrt(freedom * x) + 2 * x,
        "chi-square is " + statistic + " on " + freedom + " degrees of freedom");
  }
}
