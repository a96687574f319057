package org.sortes.gof;

import java.util.List;
import java.util.OptionalDouble;
import org.sortes.api.Distribution;
import org.sortes.api.TestResult;
import org.sortes.distributions.estimation.Estimate;

/** One family of a {@link Ranking}: its fit, and the tests of that fit. It is immutable. */
public final class Candidate {
  private final String family;
  private final Estimate estimate;
  private final List<TestResult> results;
  private final List<String> warnings;
  private final double level;

  Candidate(
      String family,
      Estimate estimate,
      List<TestResult> results,
      List<String> warnings,
      double level) {
    this.family = family;
    this.estimate = estimate;
    this.results = List.copyOf(results);
    this.warnings = List.copyOf(warnings);
    this.level = level;
  }

  /** {@return the id of the family; the spec as it was given, if that truncates or shifts one} */
  public String family() {
    return family;
  }

  /** {@return the fit to all the data, with its standard errors, AIC and BIC} */
  public Estimate estimate() {
    return estimate;
  }

  /** {@return the fitted distribution} */
  public Distribution distribution() {
    return estimate.distribution();
  }

  /** {@return the results of the tests, in order; none if no test could be run} */
  public List<TestResult> results() {
    return results;
  }

  /**
   * The p-value of the first test. It alone decides, since rejecting whenever any of several tests
   * does would reject a true family more often than the level says.
   *
   * @return the p-value, or nothing if no test could be run
   */
  public OptionalDouble pValue() {
    return results.stream().mapToDouble(TestResult::pValue).findFirst();
  }

  /** {@return whether the {@link #pValue()} is at or below the ranking's level} */
  public boolean isRejected() {
    return pValue().orElse(1) <= level;
  }

  /** {@return reasons to doubt the results, or why there are none} */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns the text of the fitted distribution. */
  @Override
  public String toString() {
    return estimate.toString();
  }
}
