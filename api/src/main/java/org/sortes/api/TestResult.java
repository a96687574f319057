package org.sortes.api;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;

/** The outcome of a {@link FitTest}. It is immutable. */
public final class TestResult {
  private record Verdict(String test, double statistic, double pValue, String pValueMethod) {}

  private record Resamples(int drawn, int failed) {}

  private final Verdict verdict;
  private final List<Double> components;
  private final OptionalInt degreesOfFreedom;
  private final Resamples resamples;
  private final List<String> warnings;

  private TestResult(
      Verdict verdict,
      List<Double> components,
      OptionalInt degreesOfFreedom,
      Resamples resamples,
      List<String> warnings) {
    this.verdict = verdict;
    this.components = components;
    this.degreesOfFreedom = degreesOfFreedom;
    this.resamples = resamples;
    this.warnings = warnings;
  }

  /**
   * Makes a result. This and the {@code with} methods are for the authors of tests.
   *
   * @param test the test's spec
   * @param statistic the statistic
   * @param pValue the p-value
   * @param pValueMethod how the p-value was obtained
   * @return the result
   */
  public static TestResult of(String test, double statistic, double pValue, String pValueMethod) {
    Require.notNaN("statistic", statistic);
    Require.probability("pValue", pValue);
    return new TestResult(
        new Verdict(test, statistic, pValue, pValueMethod),
        List.of(),
        OptionalInt.empty(),
        new Resamples(0, 0),
        List.of());
  }

  /**
   * Adds a warning.
   *
   * @param warning a sentence for the user
   * @return a new result
   */
  public TestResult withWarning(String warning) {
    List<String> all = Stream.concat(warnings.stream(), Stream.of(warning)).toList();
    return new TestResult(verdict, components, degreesOfFreedom, resamples, List.copyOf(all));
  }

  /**
   * Sets the {@linkplain #components() components}.
   *
   * @param values the components, in order
   * @return a new result
   */
  public TestResult withComponents(double... values) {
    List<Double> all = Arrays.stream(values).mapToObj(v -> Require.notNaN("component", v)).toList();
    return new TestResult(verdict, all, degreesOfFreedom, resamples, warnings);
  }

  /**
   * Sets the {@linkplain #degreesOfFreedom() degrees of freedom}.
   *
   * @param count one or more
   * @return a new result
   */
  public TestResult withDegreesOfFreedom(int count) {
    Require.whole("the degrees of freedom", count, 1, Integer.MAX_VALUE);
    return new TestResult(verdict, components, OptionalInt.of(count), resamples, warnings);
  }

  /**
   * Records that the p-value was simulated.
   *
   * @param drawn how many resamples were drawn
   * @param failed how many of those were left out
   * @return a new result
   */
  public TestResult withResamples(int drawn, int failed) {
    Require.whole("drawn", drawn, 0, Integer.MAX_VALUE);
    Require.whole("failed", failed, 0, drawn);
    return new TestResult(
        verdict, components, degreesOfFreedom, new Resamples(drawn, failed), warnings);
  }

  /**
   * The test that was run.
   *
   * @return its spec
   */
  public String test() {
    return verdict.test();
  }

  /**
   * The test statistic.
   *
   * @return its value, which may be infinite
   */
  public double statistic() {
    return verdict.statistic();
  }

  /**
   * The probability, if the distribution is right, of a statistic at least this extreme.
   *
   * @return the p-value
   */
  public double pValue() {
    return verdict.pValue();
  }

  /**
   * How the p-value was obtained.
   *
   * @return a short phrase, such as "exact"
   */
  public String pValueMethod() {
    return verdict.pValueMethod();
  }

  /**
   * The signed parts of a smooth test, whose squares add up to the statistic. Against a given
   * distribution that is right, each is nearly standard normal.
   *
   * @return the components from the first on, or none for other tests
   */
  public List<Double> components() {
    return components;
  }

  /**
   * The degrees of freedom of the &chi;<sup>2</sup> distribution behind the p-value.
   *
   * @return their number, or nothing if the p-value has another source
   */
  public OptionalInt degreesOfFreedom() {
    return degreesOfFreedom;
  }

  /**
   * How many resamples were drawn for the p-value.
   *
   * @return their number, failed ones included; zero if the p-value was not simulated
   */
  public int resamples() {
    return resamples.drawn();
  }

  /**
   * How many resamples were left out because they could not be fitted or tested.
   *
   * @return their number
   */
  public int failedResamples() {
    return resamples.failed();
  }

  /**
   * Reasons to doubt the p-value.
   *
   * @return sentences for the user
   */
  public List<String> warnings() {
    return warnings;
  }

  private List<Object> parts() {
    return List.of(verdict, components, degreesOfFreedom, resamples, warnings);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TestResult that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  /** Returns a line for people, and one more for each warning. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(test());
    text.append(": statistic ").append(Text.of(statistic()));
    text.append(", p ").append(Text.of(pValue())).append(" (").append(pValueMethod()).append(')');
    warnings.forEach(warning -> text.append("\n  warning: ").append(warning));
    return text.toString();
  }
}
