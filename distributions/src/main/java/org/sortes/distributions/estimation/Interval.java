package org.sortes.distributions.estimation;

import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;

/**
 * A confidence interval. An end is infinite, or that of the parameter's range, if the data set no
 * limit on that side.
 *
 * @param low the lower end
 * @param high the upper end
 * @since 0.2.0
 */
public record Interval(double low, double high) {
  /**
   * Checks that the ends are in order.
   *
   * @param low the lower end
   * @param high the upper end
   */
  public Interval {
    Require.within("high", high, Require.notNaN("low", low), Double.POSITIVE_INFINITY);
  }

  /**
   * Tells whether a value is in the interval.
   *
   * @param value any number
   * @return true if it is between the ends, which are included
   */
  public boolean contains(double value) {
    return value >= low && value <= high;
  }

  /** Returns the text {@code [low, high]}. */
  @Override
  public String toString() {
    return "[" + Text.of(low) + ", " + Text.of(high) + "]";
  }
}
