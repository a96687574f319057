package org.sortes.processes;

import org.jspecify.annotations.Nullable;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;

/**
 * How the times of events were rounded when they were recorded. The grid is the multiples of the
 * step, or a shifted one if all the times lie on that. It is immutable.
 *
 * @since 0.2.0
 */
public final class Rounding {
  private final double step;
  private final boolean down;

  private Rounding(double step, boolean down) {
    this.step = Require.positive("the rounding", step);
    this.down = down;
  }

  /**
   * A time t stands for the interval from t &minus; step/2 to t + step/2.
   *
   * @param step above zero, in the unit of the times
   * @return the rounding
   */
  public static Rounding toNearest(double step) {
    return new Rounding(step, false);
  }

  /**
   * A time t stands for the interval from t to t + step, as a date or a clock's reading does.
   *
   * @param step above zero, in the unit of the times
   * @return the rounding
   */
  public static Rounding down(double step) {
    return new Rounding(step, true);
  }

  /** {@return the length of the interval that each time stands for} */
  public double step() {
    return step;
  }

  /** The share of a step by which an interval starts before its recorded time. */
  double lead() {
    return down ? 0 : 0.5;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rounding that && step == that.step && down == that.down;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(down ? -step : step);
  }

  /** Returns words such as "rounded down to 1". */
  @Override
  public String toString() {
    return (down ? "rounded down to " : "rounded to ") + Text.of(step);
  }
}
