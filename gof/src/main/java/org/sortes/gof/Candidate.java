package org.sortes.gof;

import java.util.List;
import java.util.OptionalDouble;
import org.sortes.api.Distribution;
import org.sortes.api.TestResult;
import org.sortes.distributions.estimation.Estimate;

/** One family of a {@link Ranking}: its fit, and the tests of that fit. It is immutable. */
public final class Candidate {
  private final Fit fit;
  private final int round;
  private final List<TestResult> results;
  private final List<String> warnings;
  private final double level;

  Candidate(Fit fit, int round, List<TestResult> results, List<String> warnings, double level) {
    this.fit = fit;
    this.round = round;
    this.results = List.copyOf(results);
    this.warnings = List.copyOf(warnings);
    this.level = level;
  }

  Fit fit() {
    return fit;
  }

  Candidate withFit(Fit other) {
    return new Candidate(other, round, results, warnings, level);
  }

  /** {@return the id of the family; the spec to be fitted, if that combines or changes some} */
  public String family() {
    return fit.name();
  }

  /**
   * The round in which it was tried.
   *
   * @return 1 or 2
   * @since 0.2.0
   */
  public int round() {
    return round;
  }

  /** {@return the fit to all the data, with its standard errors, AIC and BIC} */
  public Estimate estimate() {
    return fit.estimate();
  }

  /** {@return the fitted distribution} */
  public Distribution distribution() {
    return fit.distribution();
  }

  /**
   * The results of the tests, in order.
   *
   * @return none if no test could be run, or if the second round needed none
   */
  public List<TestResult> results() {
    return results;
  }

  /**
   * The p-value of the first test. It alone decides, since rejecting whenever any of several tests
   * does would reject a true family more often than the level says.
   *
   * @return the p-value, or nothing if it was not tested
   */
  public OptionalDouble pValue() {
    return results.stream().mapToDouble(TestResult::pValue).findFirst();
  }

  /** {@return whether the {@link #pValue()} is at or below the ranking's level} */
  public boolean isRejected() {
    return pValue().orElse(1) <= level;
  }

  /**
   * Tells whether it was tested and not rejected.
   *
   * @return true if the {@link #pValue()} is above the ranking's level
   * @since 0.2.0
   */
  public boolean passes() {
    return pValue().orElse(0) > level;
  }

  /** {@return reasons to doubt the results, or why there are none} */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns the text of the fitted distribution. */
  @Override
  public String toString() {
    return estimate().toString();
  }
}
