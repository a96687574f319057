package org.sortes.api;

import java.util.ArrayList;
import java.util.List;
import org.sortes.api.internal.Require;

/** The outcome of a {@link FitTest}. It is immutable. */
public final class TestResult {
  private final String test;
  private final double statistic;
  private final double pValue;
  private final String pValueMethod;
  private final List<String> warnings;

  private TestResult(
      String test, double statistic, double pValue, String pValueMethod, List<String> warnings) {
    this.test = test;
    this.statistic = Require.notNaN("statistic", statistic);
    this.pValue = Require.probability("pValue", pValue);
    this.pValueMethod = pValueMethod;
    this.warnings = List.copyOf(warnings);
  }

  /**
   * Makes a result. For the authors of tests.
   *
   * @param test the test's spec
   * @param statistic the statistic
   * @param pValue the p-value
   * @param pValueMethod how the p-value was obtained
   * @return the result
   */
  public static TestResult of(String test, double statistic, double pValue, String pValueMethod) {
    return new TestResult(test, statistic, pValue, pValueMethod, List.of());
  }

  /**
   * Adds a warning.
   *
   * @param warning a sentence for the user
   * @return a new result
   */
  public TestResult withWarning(String warning) {
    List<String> all = new ArrayList<>(warnings);
    all.add(warning);
    return new TestResult(test, statistic, pValue, pValueMethod, all);
  }

  /**
   * The test that was run.
   *
   * @return its spec
   */
  public String test() {
    return test;
  }

  /**
   * The test statistic.
   *
   * @return its value
   */
  public double statistic() {
    return statistic;
  }

  /**
   * The probability, if the distribution is right, of a statistic at least this extreme.
   *
   * @return the p-value
   */
  public double pValue() {
    return pValue;
  }

  /**
   * How the p-value was obtained.
   *
   * @return a short phrase, such as "exact"
   */
  public String pValueMethod() {
    return pValueMethod;
  }

  /**
   * Reasons to doubt the p-value.
   *
   * @return sentences for the user
   */
  public List<String> warnings() {
    return warnings;
  }
}
