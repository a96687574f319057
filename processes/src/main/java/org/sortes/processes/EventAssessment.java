package org.sortes.processes;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sortes.api.TestResult;

/**
 * What {@link EventGoodnessOfFit} found. It is immutable.
 *
 * @since 0.2.0
 */
public final class EventAssessment {
  private final EventProcess process;
  private final @Nullable ProcessEstimate estimate;
  private final int size;
  private final double expectedCount;
  private final List<TestResult> results;
  private final @Nullable Rounding rounding;
  private final List<String> notes;

  EventAssessment(
      EventProcess process,
      @Nullable ProcessEstimate estimate,
      int size,
      double expectedCount,
      List<TestResult> results,
      @Nullable RoundedTimes rounded) {
    this.process = process;
    this.estimate = estimate;
    this.size = size;
    this.expectedCount = expectedCount;
    this.results = List.copyOf(results);
    rounding = rounded == null ? null : rounded.rounding();
    notes = rounded == null ? List.of() : rounded.warnings();
  }

  /** {@return the process that was given, or the fitted one} */
  public EventProcess process() {
    return process;
  }

  /** {@return the fit, unless the spec gave every parameter} */
  public Optional<ProcessEstimate> estimate() {
    return Optional.ofNullable(estimate);
  }

  /** {@return the rounding that was allowed for, if any} */
  public Optional<Rounding> rounding() {
    return Optional.ofNullable(rounding);
  }

  /** {@return the number of events} */
  public int size() {
    return size;
  }

  /** {@return the cumulative rate over the interval, given the events; it can be infinite} */
  public double expectedCount() {
    return expectedCount;
  }

  /**
   * The results of the tests.
   *
   * @return one for each test of fit, if there are any events; then {@code count} for a given
   *     model, or {@code trend} for a fitted one that is not a Poisson process
   */
  public List<TestResult> results() {
    return results;
  }

  /**
   * One p-value for all the results, by Bonferroni's rule. To reject whenever any one test does
   * would reject a true model too often.
   *
   * @return the least p-value times their number, or 1 if that is less
   */
  public double pValue() {
    double least = results.stream().mapToDouble(TestResult::pValue).min().orElse(1);
    return Math.min(1, results.size() * least);
  }

  /** {@return the warnings about the times, the estimate and the tests, each once} */
  public List<String> warnings() {
    return Stream.of(
            notes.stream(),
            estimate().stream().flatMap(fit -> fit.warnings().stream()),
            results.stream().flatMap(result -> result.warnings().stream()))
        .flatMap(warnings -> warnings)
        .distinct()
        .toList();
  }

  /** Returns the process and a line for each test, for people. */
  @Override
  public String toString() {
    return results.stream()
        .map(TestResult::toString)
        .collect(Collectors.joining("\n", size + " events against " + process + "\n", ""));
  }
}
