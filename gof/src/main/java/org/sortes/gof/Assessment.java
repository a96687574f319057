package org.sortes.gof;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.TestResult;

/** What {@link GoodnessOfFit} found in one set of data. It is immutable. */
public final class Assessment {
  private final long size;
  private final Distribution distribution;
  private final List<String> estimated;
  private final List<TestResult> results;

  Assessment(
      long size, Distribution distribution, List<String> estimated, List<TestResult> results) {
    this.size = size;
    this.distribution = distribution;
    this.estimated = List.copyOf(estimated);
    this.results = List.copyOf(results);
  }

  /** Returns how many values were tested, or the greatest int if {@link #count()} is more. */
  public int size() {
    return (int) Math.min(size, Integer.MAX_VALUE);
  }

  /**
   * Returns how many observations were tested.
   *
   * @since 0.2.0
   */
  public long count() {
    return size;
  }

  /** Returns the distribution that was tested, with any estimates filled in. */
  public Distribution distribution() {
    return distribution;
  }

  /** Returns the names of the parameters that were estimated from the data. */
  public List<String> estimated() {
    return estimated;
  }

  /** Returns the result of each test, in the order in which the tests were asked for. */
  public List<TestResult> results() {
    return results;
  }

  /** Returns the warnings of all the results, each once. */
  public List<String> warnings() {
    return warningsOf(results);
  }

  static List<String> warningsOf(List<TestResult> results) {
    return results.stream().flatMap(result -> result.warnings().stream()).distinct().toList();
  }

  private List<Object> parts() {
    return List.of(size, distribution, estimated, results);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Assessment that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  /** Returns the hypothesis and the results, as lines for people. */
  @Override
  public String toString() {
    return size
        + " values against "
        + distribution
        + (estimated.isEmpty() ? "" : ", with " + String.join(", ", estimated) + " estimated")
        + results.stream().map(result -> "\n" + result).collect(Collectors.joining());
  }
}
