package org.sortes.processes;

import java.util.Arrays;
import java.util.Optional;
import org.sortes.api.FitTest;
import org.sortes.api.TestResult;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;
import org.sortes.distributions.Uniform;
import org.sortes.processes.internal.CountTest;

/**
 * Observed events, rescaled by a model's cumulative rate &Lambda; into values that are independent
 * and uniform if the model is right. It is immutable.
 *
 * <p>For a Poisson process the values are &Lambda;(t)/&Lambda;(T), given their number. They show
 * the shape of the rate, and {@link #countTest()} shows its level. For any other process they are 1
 * &minus; exp(&minus;&Delta;&Lambda;) over each gap between events. The unfinished last gap is left
 * out, which biases a test of only a few events.
 *
 * <p>The p-values are for a model chosen without looking at the events.
 */
public final class EventCheck {
  private final double[] uniforms;
  private final double expectedCount;
  private final Optional<TestResult> countTest;

  private EventCheck(double[] uniforms, double expectedCount, Optional<TestResult> countTest) {
    this.uniforms = uniforms;
    this.expectedCount = expectedCount;
    this.countTest = countTest;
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
    if (model instanceof MarkedProcess marked) {
      return of(marked.arrivals(), events, from, until);
    }
    double[] sorted = Times.observed(events, from, until);
    int n = sorted.length;
    double[] times = Arrays.copyOf(sorted, n + 1);
    times[n] = until;
    double[] sums = model.cumulativeRate(sorted, from, times);
    for (int i = 0; i <= n; i++) {
      if (!Double.isFinite(sums[i])) {
        throw new IllegalArgumentException(
            model
                + " cannot have made these events: its cumulative rate is infinite by time "
                + Text.of(times[i]));
      }
    }
    double[] uniforms = new double[n];
    if (!(model instanceof PoissonProcess poisson)) {
      Arrays.setAll(uniforms, i -> -StrictMath.expm1((i > 0 ? sums[i - 1] : 0) - sums[i]) + 0.0);
      return new EventCheck(uniforms, sums[n], Optional.empty());
    }
    double total = Require.positive("the expected number of events", sums[n]);
    Arrays.setAll(uniforms, i -> Math.min(1, sums[i] / total));
    TestResult count = CountTest.of(n, total);
    for (double time : sorted) {
      if (poisson.isSilentAround(time, from, until)) {
        count =
            TestResult.of(count.test(), n, 0, "impossible under the model")
                .withWarning("there is an event at " + Text.of(time) + ", where the rate is zero");
        break;
      }
    }
    return new EventCheck(uniforms, total, Optional.of(count));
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
   * @param test any test of fit
   * @return its result
   */
  public TestResult test(FitTest test) {
    return test.test(uniforms, Uniform.of(0, 1));
  }

  /**
   * Compares the number of events with the Poisson distribution, in both tails. An event where the
   * rate is zero gives a p-value of zero, and is named in a warning.
   *
   * @return the result, or nothing unless the model is a Poisson process
   */
  public Optional<TestResult> countTest() {
    return countTest;
  }

  /** Returns the observed and the expected number of events, for people. */
  @Override
  public String toString() {
    return "events observed: " + uniforms.length + ", expected: " + Text.of(expectedCount);
  }
}
