package org.sortes.processes.rate;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.jspecify.annotations.Nullable;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;
import org.sortes.processes.internal.Limits;

/** A rate that is given by its integral &Lambda;, with or without the inverse of that. */
public final class CumulativeRate implements Rate {
  private static final BrentSolver SOLVER = new BrentSolver(0x1p-53, Double.MIN_NORMAL, 0);

  /** A fall of this relative size is put down to rounding. */
  private static final double ROUNDING = 1e-9;

  /** An inverse is compared with the function at so many events of each run. */
  private static final int CHECKED_EVENTS = 8;

  private static final double INVERSE_TOLERANCE = 1e-6;

  private final DoubleUnaryOperator function;
  private final @Nullable DoubleUnaryOperator inverse;

  /** Without an inverse, each event is a root. */
  public CumulativeRate(DoubleUnaryOperator function, @Nullable DoubleUnaryOperator inverse) {
    this.function = function;
    this.inverse = inverse;
  }

  private double at(double time) {
    double value = function.applyAsDouble(time);
    if (!Double.isFinite(value)) {
      throw Require.outside("the cumulative rate at time " + Text.of(time), value, "finite");
    }
    return value;
  }

  /** The value at {@code time}, given that at an earlier one. */
  private double after(double earlier, double time) {
    double value = at(time);
    if (value < earlier - ROUNDING * (1 + Math.abs(earlier))) {
      throw new IllegalArgumentException(
          "a cumulative rate cannot fall, but goes from "
              + Text.of(earlier)
              + " to "
              + Text.of(value)
              + " by time "
              + Text.of(time));
    }
    return value;
  }

  @Override
  public double[] cumulative(double from, double[] times) {
    double[] sums = new double[times.length];
    double start = at(from);
    double level = start;
    for (int i = 0; i < times.length; i++) {
      level = Math.max(level, after(level, times[i]));
      sums[i] = level - start;
    }
    return sums;
  }

  @Override
  public Clock clock(double from, double until) {
    return inverse == null ? new Solving(from, until) : new Inverting(from, until, inverse);
  }

  private final class Inverting implements Clock {
    private final double from;
    private final double until;
    private final DoubleUnaryOperator timeOf;
    private final double start;
    private final double end;
    private double total;
    private double time;
    private int checked;

    Inverting(double from, double until, DoubleUnaryOperator timeOf) {
      this.from = from;
      this.until = until;
      this.timeOf = timeOf;
      start = at(from);
      end = Double.isFinite(until) ? after(start, until) : until;
      time = from;
    }

    @Override
    public double advance(double amount) {
      total += amount;
      double level = start + total;
      double next = level > end ? Double.POSITIVE_INFINITY : timeOf.applyAsDouble(level);
      if (level > end || (next == until && Double.isInfinite(until))) {
        return next;
      }
      boolean suspect = !(next >= time && next <= until) || checked < CHECKED_EVENTS;
      if (suspect && !reaches(level, next)) {
        throw new IllegalArgumentException(
            "the inverse takes "
                + Text.of(level)
                + " to "
                + Text.of(next)
                + ", but the cumulative rate does not reach that value there");
      }
      checked = Math.min(CHECKED_EVENTS, checked + 1);
      time = Math.max(time, Math.min(until, next));
      return time;
    }

    @Override
    public double[] position() {
      return new double[] {total, time};
    }

    @Override
    public void moveTo(double[] position) {
      total = position[0];
      time = position[1];
      Limits.saved(total >= 0 && time >= from && time <= until);
    }

    private boolean reaches(double level, double when) {
      double slack = INVERSE_TOLERANCE * (1 + Math.abs(level));
      double reach = 4 * Math.ulp(when);
      return Double.isFinite(when)
          && at(inside(when - reach)) <= level + slack
          && at(inside(when + reach)) >= level - slack;
    }

    private double inside(double when) {
      return Math.max(from, Math.min(until, when));
    }
  }

  /** Brackets each event by steps that double, starting from the last gap. */
  private final class Solving implements Clock {
    private final double from;
    private final double until;
    private final double start;
    private double total;
    private double time;
    private double step = 0x1p-20;

    Solving(double from, double until) {
      this.from = from;
      this.until = until;
      start = at(from);
      time = from;
    }

    @Override
    public double advance(double amount) {
      total += amount;
      double level = start + total;
      double low = time;
      double high = time;
      for (double value = at(time); value < level; step *= 2) {
        if (high == until) {
          return Double.POSITIVE_INFINITY;
        }
        if (Double.isInfinite(until) && high - from >= Limits.SEARCH_SPAN) {
          throw Limits.spanExhausted(high);
        }
        low = high;
        high = Math.min(until, Math.max(low + step, Math.nextUp(low)));
        value = after(value, high);
      }
      double next = low == high ? low : root(level, low, high);
      step = Math.max(next - time, Math.ulp(next));
      time = next;
      return next;
    }

    @Override
    public double[] position() {
      return new double[] {total, time, step};
    }

    @Override
    public void moveTo(double[] position) {
      total = position[0];
      time = position[1];
      step = position[2];
      Limits.saved(total >= 0 && time >= from && time <= until && step > 0);
    }

    private double root(double level, double low, double high) {
      return SOLVER.findRoot(t -> at(Math.max(low, Math.min(high, t))) - level, low, high);
    }
  }
}
