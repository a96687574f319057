package org.sortes.distributions.estimation;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;

/**
 * Gathers the rows of {@link Observations}. It belongs to one thread. A row that makes no sense is
 * refused at once with an {@link IllegalArgumentException}, so a reader can name its line.
 *
 * @since 0.2.0
 */
public final class ObservationsBuilder {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private double[] from;

  // Each of these is made when the first row needs it.
  private double @Nullable [] to;
  private long @Nullable [] counts;

  private int rows;
  private long size;

  ObservationsBuilder(int capacity) {
    from = new double[capacity];
  }

  /** Builds from arrays, and names the index of a bad row. */
  static Observations fill(int rows, ObjIntConsumer<ObservationsBuilder> row) {
    ObservationsBuilder builder = new ObservationsBuilder(rows);
    for (int i = 0; i < rows; i++) {
      try {
        row.accept(builder, i);
      } catch (IllegalArgumentException bad) {
        throw new IllegalArgumentException("at index " + i + ", " + bad.getMessage(), bad);
      }
    }
    return builder.build();
  }

  /**
   * Adds an exact value.
   *
   * @param value a finite number
   * @return this builder
   */
  public ObservationsBuilder exact(double value) {
    return add(value, value, 1);
  }

  /**
   * Adds a right-censored value, X &gt; limit.
   *
   * @param limit a finite number
   * @return this builder
   */
  public ObservationsBuilder above(double limit) {
    return add(limit, INFINITY, 1);
  }

  /**
   * Adds a left-censored value, X &le; limit. For counts, "fewer than 3" is {@code atMost(2)}.
   *
   * @param limit a finite number
   * @return this builder
   */
  public ObservationsBuilder atMost(double limit) {
    return add(-INFINITY, limit, 1);
  }

  /**
   * Adds an interval, lower &lt; X &le; upper.
   *
   * @param lower a number, or negative infinity
   * @param upper a number or infinity; if it equals {@code lower}, the value is exact
   * @return this builder
   */
  public ObservationsBuilder between(double lower, double upper) {
    return add(lower, upper, 1);
  }

  /**
   * Adds a row of any kind, with a count.
   *
   * @param lower as for {@link #between}
   * @param upper as for {@link #between}; one of the two must be finite
   * @param count how often it was seen; 0 adds no row
   * @return this builder
   */
  public ObservationsBuilder add(double lower, double upper, long count) {
    check(lower, upper);
    Require.whole("a count", count, 0, Observations.MAX_SIZE);
    size = Require.whole("the number of observations", size + count, 0, Observations.MAX_SIZE);
    if (count == 0) {
      return this;
    }
    if (rows == from.length) {
      int capacity = rows + rows / 2 + 1;
      from = Arrays.copyOf(from, capacity);
      to = to == null ? null : Arrays.copyOf(to, capacity);
      counts = counts == null ? null : Arrays.copyOf(counts, capacity);
    }
    if (to == null && lower != upper) {
      to = from.clone();
    }
    if (counts == null && count != 1) {
      counts = new long[from.length];
      Arrays.fill(counts, 1);
    }
    from[rows] = lower;
    if (to != null) {
      to[rows] = upper;
    }
    if (counts != null) {
      counts[rows] = count;
    }
    rows++;
    return this;
  }

  private static void check(double lower, double upper) {
    if (Require.notNaN("a value", lower) > Require.notNaN("a value", upper)) {
      throw new IllegalArgumentException(
          "the interval from " + Text.of(lower) + " to " + Text.of(upper) + " is reversed");
    } else if (lower == upper) {
      Require.finite("a value", lower);
    } else if (lower == -INFINITY && upper == INFINITY) {
      throw new IllegalArgumentException("an interval needs at least one finite end");
    }
  }

  /**
   * Makes the observations. The builder can go on afterwards.
   *
   * @return the rows so far, in order
   * @throws IllegalArgumentException if there are none
   */
  public Observations build() {
    // A full array is handed over as it is, since the next row would go into a copy.
    if (rows < from.length) {
      from = Arrays.copyOf(from, rows);
      to = to == null ? null : Arrays.copyOf(to, rows);
      counts = counts == null ? null : Arrays.copyOf(counts, rows);
    }
    return new Observations(from, to == null ? from : to, counts, 0);
  }
}
