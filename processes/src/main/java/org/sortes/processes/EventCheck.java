package org.sortes.processes;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sortes.api.FitTest;
import org.sortes.api.TestResult;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;
import org.sortes.distributions.Uniform;
import org.sortes.processes.internal.CountTest;

/**
 * Observed events, rescaled by a model's cumulative rate &Lambda; into values that are independent
 * and uniform if the model is right. It is immutable.
 *
 * <p>For a Poisson process the values are &Lambda;(t)/&Lambda;(T), given their number. For any
 * other process they are 1 &minus; exp(&minus;&Delta;&Lambda;) over each finished gap. They show
 * the shape of the rate, and {@link #countTest()} shows its level.
 *
 * <p>The p-values are for exact times, and for a model chosen without looking at them. {@link
 * EventGoodnessOfFit} also takes rounded times, and estimates parameters.
 */
public final class EventCheck {
  private final double[] uniforms;
  private final double expectedCount;
  private final TestResult countTest;
  private final LongestGap longestGap;
  private final TiedTimes ties;

  private EventCheck(
      double[] uniforms,
      double expectedCount,
      TestResult countTest,
      LongestGap longestGap,
      TiedTimes ties) {
    this.uniforms = uniforms;
    this.expectedCount = expectedCount;
    this.countTest = countTest;
    this.longestGap = longestGap;
    this.ties = ties;
  }

  /**
   * Rescales events.
   *
   * @param model a process with a {@linkplain EventProcess#cumulativeRate cumulative rate}
   * @param events the observed times, in any order
   * @param from the start of the observation
   * @param until its end
   * @return the check
   * @throws IllegalArgumentException if an event is outside the interval, or the model has no way
   *     to make these events
   */
  public static EventCheck of(EventProcess model, double[] events, double from, double until) {
    double[] sorted = Times.observed(events, from, until);
    int n = sorted.length;
    double[] sums = Compensator.atEvents(model, sorted, from, until);
    // A last gap that outlasts its distribution refutes the model, as any other long one does.
    for (int i = 0; i < (model.isPoisson() ? n + 1 : n); i++) {
      if (!Double.isFinite(sums[i])) {
        throw new IllegalArgumentException(
            model
                + " cannot have made these events: its cumulative rate is infinite by time "
                + Text.of(i < n ? sorted[i] : until));
      }
    }
    double[] gaps = differences(sums);
    double total = sums[n];
    double[] uniforms =
        model.isPoisson() ? shares(Arrays.copyOf(sums, n), total) : Compensator.uniforms(gaps);
    LongestGap longest = LongestGap.among(model, sorted, gaps, from, until);
    OptionalDouble impossible =
        model.isPoisson() || longest.expected() <= Compensator.OVERWHELMING
            ? Compensator.impossible(model, sorted, from, until)
            : OptionalDouble.empty();
    return new EventCheck(
        uniforms, total, count(model, n, total, impossible), longest, TiedTimes.among(sorted));
  }

  /**
   * Rescales the rounded events of a Poisson process. Given its interval, each event is uniform on
   * the scale of &Lambda;, so a random place there has exactly the distribution of the true one.
   */
  static EventCheck ofRounded(EventProcess model, RoundedTimes events, UniformSource source) {
    double from = events.from();
    double until = events.until();
    double[] lower = Compensator.atEvents(model, events.lowerEnds(), from, until);
    double[] upper = Compensator.atEvents(model, events.upperEnds(), from, until);
    double[] middles = events.middles();
    int n = middles.length;
    double[] sums = new double[n];
    OptionalDouble impossible = OptionalDouble.empty();
    for (int i = 0; i < n; i++) {
      sums[i] = lower[i] + source.nextUniform() * (upper[i] - lower[i]);
      if (lower[i] == upper[i] && impossible.isEmpty()) {
        impossible = OptionalDouble.of(events.recorded(i));
      }
    }
    Arrays.sort(sums);
    double total = upper[n];
    double[] uniforms = shares(sums, total);
    double[] gaps = differences(Compensator.atEvents(model, middles, from, until));
    return new EventCheck(
        uniforms,
        total,
        count(model, n, total, impossible),
        LongestGap.allowingFor(events.step(), model, middles, gaps, from, until),
        TiedTimes.NONE);
  }

  private static double[] differences(double[] sums) {
    double[] gaps = new double[sums.length];
    Arrays.setAll(gaps, i -> Math.max(0, sums[i] - (i > 0 ? sums[i - 1] : 0)));
    return gaps;
  }

  /** Divides in place. */
  static double[] shares(double[] sums, double total) {
    Require.positive("the expected number of events", total);
    Arrays.setAll(sums, i -> Math.min(1, sums[i] / total));
    return sums;
  }

  private static TestResult count(
      EventProcess model, int n, double total, OptionalDouble impossible) {
    if (impossible.isPresent()) {
      return CountTest.refuted(
          n,
          "there is an event at " + Text.of(impossible.getAsDouble()) + ", where the rate is zero");
    }
    return model.isPoisson() ? CountTest.of(n, total) : CountTest.rescaled(n, total);
  }

  /** {@return a copy of the rescaled values, one for each event in order of time} */
  public double[] uniforms() {
    return uniforms.clone();
  }

  /** {@return the cumulative rate over the whole interval} */
  public double expectedCount() {
    return expectedCount;
  }

  /**
   * Tests the rescaled values against the uniform distribution.
   *
   * <p>No test of fit can see that the events stop early or pause for too long. So the longest gap,
   * finished or not, is tested too. Its p-value is multiplied by 100. If that is below both 0.05
   * and the p-value of the test, it replaces that p-value, and a warning names the gap.
   *
   * @param test any test of fit
   * @return its result
   */
  public TestResult test(FitTest test) {
    return longestGap.weighedInto(ties.notedIn(test.test(uniforms, Uniform.of(0, 1))));
  }

  /**
   * Compares the number of events with the Poisson distribution of mean {@link #expectedCount()},
   * in both tails. That is exact for a Poisson process and approximate for any other. An event
   * where the rate is zero gives a p-value of zero, and is named in a warning.
   *
   * @return the result, which since 0.2.0 is present for every model
   */
  public Optional<TestResult> countTest() {
    return Optional.of(countTest);
  }

  /** Returns the observed and the expected number of events, for people. */
  @Override
  public String toString() {
    return "events observed: " + uniforms.length + ", expected: " + Text.of(expectedCount);
  }
}
