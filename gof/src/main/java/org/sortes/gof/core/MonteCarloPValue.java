package org.sortes.gof.core;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sortes.api.TestResult;

/** Counts the resamples whose statistic is at least as extreme as the observed one. */
public final class MonteCarloPValue {
  /** Statistics that are equal but for the order of their sums must count as equal. */
  private static final double SLACK = 1e-12;

  private final double observed;
  private final double sign;
  private final double threshold;
  private final Optional<StoppingRule> stopping;
  private int drawn;
  private int extreme;
  private int failed;
  private @Nullable String firstFailure;

  public MonteCarloPValue(double observed, boolean largerIsWorse, Resampling resampling) {
    this.observed = observed;
    sign = largerIsWorse ? 1 : -1;
    threshold = sign * observed - (Double.isFinite(observed) ? SLACK * Math.abs(observed) : 0);
    stopping = resampling.stopping();
  }

  /** Tells whether the stopping rule has ended the count. Later resamples are then ignored. */
  public boolean isFinished() {
    return stopping.isPresent() && stopping.get().stops(extreme, drawn - failed);
  }

  public void add(double statistic) {
    if (!isFinished()) {
      drawn++;
      extreme += sign * statistic >= threshold ? 1 : 0;
    }
  }

  /** Counts a resample that has no statistic. */
  void fail(String reason) {
    if (!isFinished()) {
      drawn++;
      failed++;
      firstFailure = firstFailure == null ? reason : firstFailure;
    }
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
    int count = drawn - failed;
    double p =
        stopping.map(rule -> rule.pValue(extreme, count)).orElse((extreme + 1.0) / (count + 1.0));
    String how = method + ", " + drawn + " resamples" + (isFinished() ? ", stopped early" : "");
    TestResult result = TestResult.of(test, observed, p, how).withResamples(drawn, failed);
    return failed == 0
        ? result
        : result.withWarning(
            "%s of the %s resamples failed and were left out; the first: %s"
                .formatted(failed, drawn, firstFailure));
  }
}
