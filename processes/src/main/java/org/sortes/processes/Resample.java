package org.sortes.processes;

import java.util.Arrays;
import org.sortes.api.UniformSource;

/** Events simulated from a model over the interval of the observed ones. */
final class Resample {
  /** A model may explode, so a resample stops at so many times the observed events, and more. */
  private static final int GROWTH = 4;

  private static final int ALLOWANCE = 1000;

  final double[] times;

  /** The end of the interval, or the last time if the resample was stopped. */
  final double until;

  private Resample(double[] times, double until) {
    this.times = times;
    this.until = until;
  }

  static Resample of(
      EventProcess model, int observed, double from, double until, UniformSource source) {
    int most = (int) Math.min(Integer.MAX_VALUE - 9, (long) GROWTH * observed + ALLOWANCE);
    Events run = Times.checked(model, model.events(source, from, until), from, until);
    double[] times = new double[Math.min(most, observed + observed / 4 + 16)];
    int count = 0;
    while ((count = run.fill(times, count, times.length)) == times.length) {
      if (count == most) {
        return new Resample(times, times[count - 1]);
      }
      times = Arrays.copyOf(times, (int) Math.min(most, 2L * count));
    }
    return new Resample(Arrays.copyOf(times, count), until);
  }

  /** The same events, rounded and spread as the observed ones were. */
  Resample blurred(RoundedTimes observed, UniformSource source) {
    double[] blurred = observed.blur(times, source);
    return new Resample(blurred, until < observed.until() ? blurred[blurred.length - 1] : until);
  }
}
