package org.sortes.processes;

import java.util.Arrays;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;
import org.sortes.processes.internal.Limits;

/** Makes and checks sequences of event times. */
final class Times {
  private static final int LEAST_CAPACITY = 64;

  private Times() {}

  /** A run that is stopped as soon as it gives a time that no process may give. */
  static Events checked(EventProcess process, Events run, double from, double until) {
    return new Events() {
      private double last = from;

      @Override
      public double next() {
        double time = run.next();
        return time == Double.POSITIVE_INFINITY ? time : following(time);
      }

      @Override
      public int fill(double[] times, int first, int to) {
        int end = run.fill(times, first, to);
        for (int i = first; i < end; i++) {
          following(times[i]);
        }
        return end;
      }

      private double following(double time) {
        if (!(time >= last && time <= until)) {
          throw new IllegalArgumentException(
              "%s gave the time %s, but its next event must be from %s to %s"
                  .formatted(
                      Text.quoted(process.toString()),
                      Text.of(time),
                      Text.of(last),
                      Text.of(until)));
        }
        last = time;
        return time;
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
    double[] sorted = inside(times, from, until).clone();
    Arrays.sort(sorted);
    return sorted;
  }

  /** Requires observed times that are already in order. */
  static double[] ordered(double[] times, double from, double until) {
    return ascending("events", from, inside(times, from, until));
  }

  private static double[] inside(double[] times, double from, double until) {
    Limits.observation(from, until);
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
    return times;
  }
}
