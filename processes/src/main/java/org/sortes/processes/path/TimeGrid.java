package org.sortes.processes.path;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;

/**
 * The times at which a path is looked at. They come after time 0, at which every path has its
 * {@linkplain PathProcess#start() start}. It is immutable.
 *
 * @since 0.2.0
 */
public final class TimeGrid {
  /** The most values in one path: the steps times the variables. */
  static final int MAX_VALUES = 1_000_000;

  /** A list of this many times fits in a spec. */
  private static final int MAX_LISTED = 100_000;

  private final double[] times;

  private TimeGrid(double[] times) {
    Require.whole("the number of steps", times.length, 1, MAX_VALUES);
    double last = 0;
    for (double time : times) {
      if (!(Require.finite("a time", time) > last)) {
        throw new IllegalArgumentException(
            "the times of a path must increase after its start at 0, but %s follows %s"
                .formatted(Text.of(time), Text.of(last)));
      }
      last = time;
    }
    this.times = times;
  }

  /**
   * Equal steps.
   *
   * @param until the last time; above zero
   * @param steps from 1 to 1,000,000
   * @return the times until/steps, 2 until/steps, ..., until
   */
  public static TimeGrid regular(double until, int steps) {
    Require.positive("until", until);
    Require.whole("the number of steps", steps, 1, MAX_VALUES);
    return new TimeGrid(equalSteps(until, steps));
  }

  private static double[] equalSteps(double until, int steps) {
    double[] times = new double[steps];
    // Multiplying first gives 0.3 and not 0.30000000000000004 for the third of ten steps to 1.
    boolean overflows = Double.isInfinite(until * steps);
    Arrays.setAll(times, i -> overflows ? until / steps * (i + 1) : until * (i + 1) / steps);
    times[steps - 1] = until;
    return times;
  }

  /**
   * Any times.
   *
   * @param times 1 to 1,000,000 increasing times, all above zero
   * @return the grid
   */
  public static TimeGrid of(double... times) {
    return new TimeGrid(times.clone());
  }

  /** {@return the number of times} */
  public int steps() {
    return times.length;
  }

  /**
   * Reads a time.
   *
   * @param step from 0
   * @return the time at which that step ends
   */
  public double time(int step) {
    return times[step];
  }

  /**
   * Reads the time before one.
   *
   * @param step from 0
   * @return the time at which that step starts, which is 0 for the first
   */
  public double timeBefore(int step) {
    return step == 0 ? 0 : times[step - 1];
  }

  /** {@return a copy of the times} */
  public double[] times() {
    return times.clone();
  }

  /** A spec with this grid among its parameters, unless the times are too many to list. */
  @Nullable Spec addedTo(Spec spec) {
    double until = times[times.length - 1];
    if (Arrays.equals(times, equalSteps(until, times.length))) {
      return spec.with("until", until).with("steps", times.length);
    }
    return times.length <= MAX_LISTED ? spec.with("times", times) : null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TimeGrid that && Arrays.equals(times, that.times);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(times);
  }

  /** Returns a few words for people. */
  @Override
  public String toString() {
    return times.length
        + (times.length == 1 ? " step" : " steps")
        + " to time "
        + Text.of(times[times.length - 1]);
  }
}
