package org.sortes.cli.io;

import org.sortes.api.TestResult;

/** The one form in which every command prints the result of a test as JSON. */
public final class ResultJson {
  private ResultJson() {}

  /** Returns the object, without the members that do not apply to the test. */
  public static Json of(TestResult result) {
    Json json =
        new Json()
            .put("test", result.test())
            .put("statistic", result.statistic())
            .put("pValue", result.pValue())
            .put("pValueMethod", result.pValueMethod());
    result.degreesOfFreedom().ifPresent(count -> json.put("degreesOfFreedom", count));
    if (!result.components().isEmpty()) {
      json.put("components", result.components());
    }
    if (result.resamples() > 0) {
      json.put("resamples", result.resamples()).put("failedResamples", result.failedResamples());
    }
    return json;
  }
}
