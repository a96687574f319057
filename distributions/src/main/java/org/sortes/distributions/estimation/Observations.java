package org.sortes.distributions.estimation;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;

/**
 * Data as they were recorded: exact, rounded, censored on either side, or known to lie in an
 * interval. They are immutable and thread-safe.
 *
 * <pre>{@code
 * Observations fans = Observations.rightCensored(hours, stillRunning);
 * Observations table = Observations.counted(new double[] {0, 1, 2}, new long[] {109, 65, 22});
 * Observations assays = Observations.builder().exact(0.31).atMost(0.04).between(1, 2).build();
 * }</pre>
 *
 * <p>Each row says that X equals a value, or that lower &lt; X &le; upper, and has a count, which
 * is never expanded. A row takes 8 bytes, 8 more if any is censored, and 8 more if any count is not
 * 1. There are at most 10<sup>15</sup> observations.
 *
 * @since 0.2.0
 */
public final class Observations {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Well below 2^53, so that a double counts them exactly. */
  static final long MAX_SIZE = 1_000_000_000_000_000L;

  /** What is known of an observation. */
  public enum Kind {
    /** Its value. */
    EXACT,
    /** Its value to within half a {@linkplain Observations#step() step}. */
    ROUNDED,
    /** That it is at most some value, as below a limit of detection. */
    LEFT_CENSORED,
    /** That it is above some value, as for a life that has not ended. */
    RIGHT_CENSORED,
    /** That it is above one value and at most another. */
    INTERVAL
  }

  // The rows before any rounding. If none is censored, the two arrays are one.
  final double[] from;
  final double[] to;
  final long @Nullable [] counts;

  private final double step;
  private final long size;
  private final double effectiveSize;
  private volatile @Nullable Observations merged;

  /** Takes arrays that are valid, and does not copy them. */
  Observations(double[] from, double[] to, long @Nullable [] counts, double step) {
    if (from.length == 0) {
      throw new IllegalArgumentException("there are no data");
    }
    this.from = from;
    this.to = to;
    this.counts = counts;
    this.step = step;
    size = counts == null ? from.length : Arrays.stream(counts).sum();
    long oneSided =
        from == to ? 0 : Math.max(count(Kind.LEFT_CENSORED), count(Kind.RIGHT_CENSORED));
    effectiveSize = (double) Math.max(1, size - oneSided);
  }

  /**
   * Exact values.
   *
   * @param values at least one, all finite; they are copied
   * @return the observations
   */
  public static Observations of(double... values) {
    double[] copy = values.clone();
    for (int i = 0; i < copy.length; i++) {
      if (!(Math.abs(copy[i]) <= Double.MAX_VALUE)) {
        throw Require.outside("data[" + i + "]", copy[i], "finite");
      }
    }
    return new Observations(copy, copy, null, 0);
  }

  /**
   * Exact values from a table of frequencies.
   *
   * @param values finite numbers
   * @param counts how often each was seen; one that was never seen gets no row
   * @return the observations
   */
  public static Observations counted(double[] values, long[] counts) {
    Require.whole("the number of counts", counts.length, values.length, values.length);
    return ObservationsBuilder.fill(
        values.length, (b, i) -> b.add(values[i], values[i], counts[i]));
  }

  /**
   * Lifetimes, of which some had not ended when they were last seen.
   *
   * @param values finite numbers
   * @param censored true where the true value is above the one given
   * @return the observations
   */
  public static Observations rightCensored(double[] values, boolean[] censored) {
    Require.whole("the number of flags", censored.length, values.length, values.length);
    return ObservationsBuilder.fill(
        values.length, (b, i) -> b.between(values[i], censored[i] ? INFINITY : values[i]));
  }

  /**
   * Values that are each known to lie in an interval.
   *
   * @param lower the lower ends, excluded; negative infinity if there is none
   * @param upper the upper ends, included; infinity if there is none. Equal ends mean an exact
   *     value
   * @return the observations
   */
  public static Observations intervals(double[] lower, double[] upper) {
    Require.whole("the number of upper ends", upper.length, lower.length, lower.length);
    return ObservationsBuilder.fill(lower.length, (b, i) -> b.between(lower[i], upper[i]));
  }

  /** {@return a builder, which takes rows of any kinds one by one} */
  public static ObservationsBuilder builder() {
    return new ObservationsBuilder(16);
  }

  /**
   * Takes each exact value x as rounded, so that it stands for the interval from x &minus; step/2
   * to x + step/2. Censored rows and intervals stay as they are. No array is copied.
   *
   * @param step the unit to which the values were rounded, or 0 to take them as exact again
   * @return the observations
   */
  public Observations rounded(double step) {
    return new Observations(from, to, counts, Require.nonNegative("step", step));
  }

  /** {@return the unit to which the values were rounded, if they were} */
  public OptionalDouble step() {
    return step > 0 ? OptionalDouble.of(step) : OptionalDouble.empty();
  }

  /** {@return the number of observations, which is the sum of the counts} */
  public long size() {
    return size;
  }

  /** {@return the number of rows} */
  public int rows() {
    return from.length;
  }

  /** {@return whether every row is {@link Kind#EXACT}} */
  public boolean isExact() {
    return step == 0 && !isCensored();
  }

  /** {@return whether some row is censored on one side, or is an {@link Kind#INTERVAL}} */
  public boolean isCensored() {
    return from != to;
  }

  /**
   * What is known of a row.
   *
   * @param row its index, from 0, in the order given
   * @return its kind
   */
  public Kind kind(int row) {
    if (from[row] == to[row]) {
      return step > 0 ? Kind.ROUNDED : Kind.EXACT;
    } else if (from[row] == -INFINITY) {
      return Kind.LEFT_CENSORED;
    }
    return to[row] == INFINITY ? Kind.RIGHT_CENSORED : Kind.INTERVAL;
  }

  /**
   * The lower end of a row's interval.
   *
   * @param row its index
   * @return the value itself if it is exact, and negative infinity if it is left-censored
   */
  public double lower(int row) {
    return from[row] == to[row] ? from[row] - step / 2 : from[row];
  }

  /**
   * The upper end of a row's interval.
   *
   * @param row its index
   * @return the value itself if it is exact, and infinity if it is right-censored
   */
  public double upper(int row) {
    return from[row] == to[row] ? to[row] + step / 2 : to[row];
  }

  /**
   * The one finite number that best stands for a row, as on a chart.
   *
   * @param row its index
   * @return the value recorded, the point of censoring, or the middle of the interval
   */
  public double value(int row) {
    double a = from[row];
    double b = to[row];
    return a == b || b == INFINITY ? a : a == -INFINITY ? b : a / 2 + b / 2;
  }

  /**
   * How many observations a row stands for.
   *
   * @param row its index
   * @return at least 1
   */
  public long count(int row) {
    return counts == null ? 1 : counts[row];
  }

  /**
   * How many observations are of one kind.
   *
   * @param kind the kind
   * @return the sum of the counts of its rows
   */
  public long count(Kind kind) {
    long sum = 0;
    for (int row = 0; row < from.length; row++) {
      sum += kind(row) == kind ? count(row) : 0;
    }
    return sum;
  }

  /**
   * {@return the same observations with equal rows merged, in order of lower and then upper end}
   */
  public Observations tallied() {
    return Ties.merge(this, Integer.MAX_VALUE);
  }

  /**
   * About how many exact values would say as much: with 12 failures among a million lives, 12. The
   * log-likelihood over this has a curvature of order 1, which a search relies on.
   */
  double effectiveSize() {
    return effectiveSize;
  }

  /** The rows that are quickest to sum over: tallied if there are many ties, else as they are. */
  Observations compact() {
    Observations known = merged;
    if (known == null) {
      known = Ties.mergeIfMany(this);
      known.merged = known;
      merged = known;
    }
    return known;
  }

  /** The observations of (X - shift) / scale. */
  Observations standardized(double shift, double scale) {
    double[] a = new double[from.length];
    double[] b = isCensored() ? new double[from.length] : a;
    for (int row = 0; row < a.length; row++) {
      a[row] = ((scale > 0 ? from : to)[row] - shift) / scale;
      b[row] = ((scale > 0 ? to : from)[row] - shift) / scale;
      if (Double.isInfinite(a[row]) && Double.isInfinite(b[row])) {
        throw new IllegalArgumentException(
            "the value " + Text.of(value(row)) + " overflows when it is shifted and scaled");
      }
    }
    return new Observations(a, b, counts, step / Math.abs(scale));
  }

  /**
   * The log-likelihood: the sum of the log density of each exact value, or its log mass where the
   * distribution has one, and of the log probability of each interval. Intervals keep their digits
   * far out in either tail, and when they are narrow. Under a distribution with a {@linkplain
   * Distribution#circularPeriod() period}, values that differ by whole turns are the same.
   *
   * @param distribution any distribution
   * @return negative infinity if it cannot produce these data
   */
  public double logLikelihood(Distribution distribution) {
    boolean ties = step > 0 || distribution.isDiscrete();
    return new RowLikelihood(distribution).sum(ties ? compact() : this);
  }

  /** A row as messages name it. */
  String describe(int row) {
    return switch (kind(row)) {
      case EXACT, ROUNDED -> "the value " + Text.of(value(row));
      case LEFT_CENSORED -> "a value of at most " + Text.of(to[row]);
      case RIGHT_CENSORED -> "a value above " + Text.of(from[row]);
      case INTERVAL -> "a value between " + Text.of(from[row]) + " and " + Text.of(to[row]);
    };
  }

  /** Returns the numbers of observations, such as "70 observations, 58 censored". */
  @Override
  public String toString() {
    long censored = size - count(step > 0 ? Kind.ROUNDED : Kind.EXACT);
    return size
        + (size == 1 ? " observation" : " observations")
        + (censored > 0 ? ", " + censored + " censored" : "")
        + (step > 0 ? ", rounded to " + Text.of(step) : "");
  }
}
