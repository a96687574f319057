package org.sortes.processes;

import java.util.function.DoubleUnaryOperator;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Text;
import org.sortes.kernels.Elementary;
import org.sortes.processes.internal.Limits;
import org.sortes.processes.rate.Clock;
import org.sortes.processes.rate.Rate;
import org.sortes.processes.rate.Segments;

/**
 * Lewis and Shedler's thinning (1979): candidates come at the bound's rate, and each is kept with
 * probability rate/bound. A candidate takes two uniforms, the gap's and then the decision's.
 */
final class Thinning {
  /** The bound is also tried at so many times, so that a quiet run does not hide a bad one. */
  private static final int SPOT_CHECKS = 32;

  private Thinning() {}

  /** A run under the user's bound. */
  static Events under(
      Rate.Pointwise bound, Rate.Pointwise rate, UniformSource source, double from, double until) {
    for (int i = 0; i < SPOT_CHECKS && Double.isFinite(until - from) && from < until; i++) {
      // Multiples of the golden ratio keep clear of the round numbers at which rates jump.
      double time = Math.min(until, from + (until - from) * ((i + 1) * 0.6180339887498949 % 1));
      requireBounded(time, rate.at(time), bound.at(time));
    }
    Clock clock = bound.clock(from, until);
    DoubleUnaryOperator height =
        clock instanceof Segments.Cursor cursor
            ? time -> cursor.valueOf((Segments) bound)
            : bound::at;
    return run(clock, height, rate::at, source, until);
  }

  /** A run of a table, under the highest rate of each of its segments. */
  static Events ofTable(
      Segments ceiling, Segments table, UniformSource source, double from, double until) {
    Segments.Cursor cursor = ceiling.clock(from, until);
    return run(
        cursor, time -> cursor.valueOf(ceiling), time -> cursor.valueOf(table), source, until);
  }

  private static Events run(
      Clock candidates,
      DoubleUnaryOperator bound,
      DoubleUnaryOperator rate,
      UniformSource source,
      double until) {
    return Times.upTo(
        until,
        () -> {
          double time = 0;
          for (long tried = 0; tried < Limits.EVALUATIONS; tried++) {
            time = candidates.advance(-Elementary.log(source.nextUniform()));
            if (time > until || time == Double.POSITIVE_INFINITY) {
              return time;
            }
            double value = rate.applyAsDouble(time);
            double height = bound.applyAsDouble(time);
            requireBounded(time, value, height);
            if (source.nextUniform() <= value / height) {
              return time;
            }
          }
          throw Limits.searchStopped(
              time,
              Limits.EVALUATIONS + " rejected candidates; the rate is zero or far below its bound");
        });
  }

  private static void requireBounded(double time, double rate, double bound) {
    if (Limits.violates(rate, bound)) {
      throw new IllegalArgumentException(
          "the bound "
              + Text.of(bound)
              + " is violated: the rate at time "
              + Text.of(time)
              + " is "
              + Text.of(rate));
    }
  }
}
