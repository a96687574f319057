package org.sortes.gof.core;

import org.jspecify.annotations.Nullable;
import org.sortes.api.TestResult;

/** Counts the resamples whose statistic is at least as extreme as the observed one. */
public final class MonteCarloPValue {
  /** Statistics that are equal but for the order of their sums must count as equal. */
  private static final double SLACK = 1e-12;

  private final double observed;
  private final double sign;
  private final double threshold;
  private int drawn;
  private int extreme;
  private int failed;
  private @Nullable String firstFailure;

  public MonteCarloPValue(double observed, boolean largerIsWorse) {
    this.observed = observed;
    sign = largerIsWorse ? 1 : -1;
    threshold = sign * observed - (Double.isFinite(observed) ? SLACK * Math.abs(observed) : 0);
  }

  public void add(double statistic) {
    drawn++;
    extreme += sign * statistic >= threshold ? 1 : 0;
  }

  /** Counts a resample that has no statistic. */
  void fail(String reason) {
    drawn++;
    failed++;
    firstFailure = firstFailure == null ? reason : firstFailure;
  }

  /**
   * The data count as one more resample, so that p is never 0 and the test keeps its level. Failed
   * resamples are left out, as the data would have been had their own fit failed.
   */
  public TestResult result(String test, String method) {
    if (failed == drawn) {
      throw new IllegalArgumentException(
          "%s has no p-value, as all %s resamples failed: %s".formatted(test, drawn, firstFailure));
    }
    double p = (extreme + 1.0) / (drawn - failed + 1.0);
    TestResult result =
        TestResult.of(test, observed, p, method + ", " + drawn + " resamples")
            .withResamples(drawn, failed);
    return failed == 0
        ? result
        : result.withWarning(
            "%s of the %s resamples failed and were left out; the first: %s"
                .formatted(failed, drawn, firstFailure));
  }
}
