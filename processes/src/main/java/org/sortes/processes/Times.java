package org.sortes.processes;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;
import org.sortes.processes.internal.Limits;

/** Makes and checks sequences of event times. */
final class Times {
  private static final int LEAST_CAPACITY = 64;

  private Times() {}

  /** The run that ends at the first of some ascending times that is beyond the horizon. */
  static Events upTo(double until, DoubleSupplier times) {
    return new Events() {
      private boolean ended;

      @Override
      public double next() {
        double time = ended ? Double.POSITIVE_INFINITY : times.getAsDouble();
        ended = time > until || time == Double.POSITIVE_INFINITY;
        return ended ? Double.POSITIVE_INFINITY : time;
      }
    };
  }

  /** All of a run, in an array that starts with the given capacity. */
  static double[] collect(Events events, int capacity, int limit) {
    double[] times =
        new double[Math.min(Math.max(capacity, LEAST_CAPACITY), Limits.count(limit) + 1)];
    int count = 0;
    while ((count = events.fill(times, count, times.length)) == times.length) {
      if (count > limit) {
        throw Limits.tooMany(limit, "events");
      }
      times = Arrays.copyOf(times, (int) Math.min(2L * count, limit + 1));
    }
    return Arrays.copyOf(times, count);
  }

  /** Requires finite times in order, none of them before the start. */
  static double[] ascending(String name, double from, double[] times) {
    double last = Require.finite("from", from);
    for (double time : times) {
      if (Require.finite(name, time) < last) {
        throw new IllegalArgumentException(
            name
                + " must be in order from the start on, but "
                + Text.of(time)
                + " follows "
                + Text.of(last));
      }
      last = time;
    }
    return times;
  }

  /** A sorted copy of observed times, which must lie in an interval of positive length. */
  static double[] observed(double[] times, double from, double until) {
    Limits.interval(from, Require.finite("until", until));
    Require.positive("the length of the interval", until - from);
    for (double time : times) {
      if (!(time >= from && time <= until)) {
        throw new IllegalArgumentException(
            "the event at "
                + Text.of(time)
                + " is outside the interval from "
                + Text.of(from)
                + " to "
                + Text.of(until));
      }
    }
    double[] sorted = times.clone();
    Arrays.sort(sorted);
    return sorted;
  }
}
