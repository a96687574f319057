package org.sortes.processes;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.sortes.api.internal.Text;
import org.sortes.kernels.Elementary;

/**
 * What follows from the cumulative rate &Lambda; of a process, its compensator, and from nothing
 * else. So all of it works for a plugin. Events are in order, and inside the interval.
 */
final class Compensator {
  /** A rescaled gap above this would swallow the digits of those after it in a running sum. */
  static final double OVERWHELMING = 1e4;

  private static final int FIRST_WINDOW = 16;

  /** A fall of this relative size is put down to rounding. */
  private static final double ROUNDING = 1e-9;

  /** The step of a difference, as a share of the gap before the event. */
  private static final double STEP = 1e-3;

  /** Each suspect of {@link #impossible} costs a pass over its history. */
  private static final int MAX_SUSPECTS = 16;

  private Compensator() {}

  /** The model's cumulative rate, refused unless it rises from zero. It may reach infinity. */
  static double[] at(EventProcess model, double[] events, double from, double[] times) {
    double[] sums = model.cumulativeRate(events, from, times);
    if (sums.length != times.length) {
      throw faulty(model, "has " + sums.length + " values for " + times.length + " times");
    }
    double last = 0;
    for (int i = 0; i < sums.length && last < Double.POSITIVE_INFINITY; i++) {
      if (!(sums[i] >= last - ROUNDING * (1 + last))) {
        throw faulty(
            model,
            "goes from %s to %s by time %s, though it can only rise"
                .formatted(Text.of(last), Text.of(sums[i]), Text.of(times[i])));
      }
      last = sums[i];
    }
    return sums;
  }

  private static IllegalArgumentException faulty(EventProcess model, String fault) {
    return new IllegalArgumentException(
        "the cumulative rate of " + Text.quoted(model.toString()) + " " + fault);
  }

  /** &Lambda; at each event, and then at the end. */
  static double[] atEvents(EventProcess model, double[] events, double from, double until) {
    double[] times = Arrays.copyOf(events, events.length + 1);
    times[events.length] = until;
    return at(model, events, from, times);
  }

  /**
   * The growth of &Lambda; over each gap, the unfinished last one included. These are standard
   * exponentials if the model is right. After an {@link #OVERWHELMING} gap the model starts afresh;
   * windows that double keep the work in proportion to the events however often that happens.
   */
  static double[] gaps(EventProcess model, double[] events, double from, double until) {
    int n = events.length;
    double[] gaps = new double[n + 1];
    for (int first = 0, window = n; first <= n; ) {
      int last = (int) Math.min(n, (long) first + window);
      double[] sums =
          atEvents(
              model,
              Arrays.copyOfRange(events, first, last),
              first == 0 ? from : events[first - 1],
              last == n ? until : events[last]);
      int i = 0;
      do {
        gaps[first + i] = Math.max(0, sums[i] - (i > 0 ? sums[i - 1] : 0));
      } while (gaps[first + i] <= OVERWHELMING && ++i < sums.length);
      if (i < sums.length || last == n) {
        first += i + 1;
        window = FIRST_WINDOW;
      } else {
        window = (int) Math.min(n, 2L * window);
      }
    }
    return gaps;
  }

  /** The uniform values of the finished gaps. */
  static double[] uniforms(double[] gaps) {
    double[] uniforms = new double[gaps.length - 1];
    Arrays.setAll(uniforms, i -> -StrictMath.expm1(-gaps[i]) + 0.0);
    return uniforms;
  }

  /** The first event around which the rate is zero, given the events before it. */
  static OptionalDouble impossible(EventProcess model, double[] events, double from, double until) {
    double reach = 0x1p-20 * (until - from);
    double[] before = Arrays.stream(events).map(time -> Math.max(from, time - reach)).toArray();
    double[] left = at(model, events, from, before);
    double[] middle = at(model, events, from, events);
    for (int i = 0, suspects = 0; i < events.length && suspects < MAX_SUSPECTS; i++) {
      if (left[i] == middle[i] && before[i] < events[i] && events[i] < until) {
        suspects++;
        double[] around = {before[i], Math.min(until, events[i] + reach)};
        double[] sums = at(model, Arrays.copyOf(events, i), from, around);
        if (sums[0] == sums[1]) {
          return OptionalDouble.of(events[i]);
        }
      }
    }
    return OptionalDouble.empty();
  }

  /** See {@link EventProcess#logLikelihood}. Tied events share the rate before the first. */
  static double logLikelihood(EventProcess model, double[] events, double from, double until) {
    int n = events.length;
    double meanGap = (until - from) / (n + 1);
    double[] times = new double[3 * n + 1];
    for (int i = 0; i < n; i++) {
      double previous = i > 0 ? events[i - 1] : from;
      double step = events[i] - (events[i] - STEP * Math.min(meanGap, events[i] - previous));
      times[3 * i] = Math.max(previous, events[i] - 2 * step);
      times[3 * i + 1] = events[i] - step;
      times[3 * i + 2] = events[i];
    }
    times[3 * n] = until;
    double[] sums = at(model, events, from, times);
    if (!Double.isFinite(sums[3 * n])) {
      return Double.NEGATIVE_INFINITY;
    }
    double sum = -sums[3 * n];
    double rate = Double.NaN;
    for (int i = 0; i < n; i++) {
      double step = events[i] - times[3 * i + 1];
      if (step > 0) {
        double near = Math.max(0, sums[3 * i + 2] - sums[3 * i + 1]);
        double far = sums[3 * i + 1] - sums[3 * i];
        // The second-order formula, unless the rate jumps within its two steps.
        rate = (Math.abs(near - far) < near / 2 ? near + (near - far) / 2 : near) / step;
      } else if (i == 0) {
        double soon = Math.max(Math.nextUp(from), from + STEP * STEP * meanGap);
        rate = at(model, new double[0], from, new double[] {soon})[0] / (soon - from);
      }
      sum += Elementary.log(rate);
    }
    return sum;
  }
}
