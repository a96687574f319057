package org.sortes.processes;

import java.util.List;
import org.sortes.api.TestResult;

/** Copies of a test's result with one part changed. */
final class Results {
  private Results() {}

  /** The same statistic, components and warnings, with a p-value from elsewhere. */
  static TestResult withPValue(TestResult result, double pValue, String method) {
    return copy(result, pValue, method, result.warnings());
  }

  /** The same result with these warnings in place of its own. */
  static TestResult withWarnings(TestResult result, List<String> warnings) {
    TestResult copy =
        copy(result, result.pValue(), result.pValueMethod(), warnings)
            .withResamples(result.resamples(), result.failedResamples());
    return result.degreesOfFreedom().isPresent()
        ? copy.withDegreesOfFreedom(result.degreesOfFreedom().getAsInt())
        : copy;
  }

  private static TestResult copy(
      TestResult result, double pValue, String method, List<String> warnings) {
    TestResult copy =
        TestResult.of(result.test(), result.statistic(), pValue, method)
            .withComponents(result.components().stream().mapToDouble(x -> x).toArray());
    for (String warning : warnings) {
      copy = copy.withWarning(warning);
    }
    return copy;
  }
}
