package org.sortes.processes;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;
import org.sortes.processes.internal.Limits;
import org.sortes.processes.rate.Segments;

/**
 * Rates at given times, joined by steps or by straight lines. It is immutable.
 *
 * <p>Unless the table {@linkplain #repeating repeats}, its last rate holds for ever, so a last rate
 * of zero ends the events; and there is no rate before its first time.
 */
public final class RateTable {
  private static final int MAX_BINS = 1_000_000;

  /** A rate table and a table of bounds of this many rows fit in one spec. */
  private static final int MAX_SPEC_ROWS = 30_000;

  private final double[] times;
  private final double[] rates;
  private final boolean linear;
  private final double period;
  private final Segments segments;

  private RateTable(double[] times, double[] rates, boolean linear, double period) {
    this.times = times;
    this.rates = rates;
    this.linear = linear;
    this.period = period;
    boolean repeats = Double.isFinite(period);
    // A row at the very end of the period closes it, and starts no segment.
    int count = times[times.length - 1] >= times[0] + period ? times.length - 1 : times.length;
    double[] edges = Arrays.copyOf(times, count + 1);
    edges[count] = times[0] + period;
    double[] left = Arrays.copyOf(rates, count);
    double[] right = left.clone();
    if (linear) {
      Arrays.setAll(right, i -> i + 1 < rates.length ? rates[i + 1] : rates[repeats ? 0 : i]);
    }
    segments = new Segments(edges, left, right, period);
  }

  /**
   * A rate that holds from each time until the next.
   *
   * @param times increasing times
   * @param rates as many rates, none negative
   * @return the table
   */
  public static RateTable steps(double[] times, double[] rates) {
    return checked(times, rates, false);
  }

  /**
   * A rate that goes in a straight line from each row to the next.
   *
   * @param times increasing times
   * @param rates as many rates, none negative
   * @return the table
   */
  public static RateTable linear(double[] times, double[] rates) {
    return checked(times, rates, true);
  }

  private static RateTable checked(double[] givenTimes, double[] givenRates, boolean linear) {
    Require.whole("the number of times in a table", givenTimes.length, 1, Integer.MAX_VALUE - 9);
    Require.whole("the number of rates", givenRates.length, givenTimes.length, givenTimes.length);
    // Adding zero turns -0 into 0.
    double[] times = Arrays.stream(givenTimes).map(time -> time + 0.0).toArray();
    double[] rates = Arrays.stream(givenRates).map(rate -> rate + 0.0).toArray();
    requireIncreasing(times);
    for (int i = 0; i < times.length; i++) {
      if (!(rates[i] >= 0 && rates[i] <= Double.MAX_VALUE)) {
        throw Require.outside("the rate at time " + Text.of(times[i]), rates[i], "in [0, inf)");
      }
    }
    return new RateTable(times, rates, linear, Double.POSITIVE_INFINITY);
  }

  private static void requireIncreasing(double[] times) {
    for (int i = 0; i < times.length; i++) {
      Require.finite("a time in a table", times[i]);
      if (i > 0 && times[i] <= times[i - 1]) {
        throw new IllegalArgumentException(
            "the times of a table must increase, but "
                + Text.of(times[i])
                + " follows "
                + Text.of(times[i - 1]));
      }
    }
    Require.finite("the span of a table", times[times.length - 1] - times[0]);
  }

  /**
   * Repeats the table, forwards and backwards in time. After its last row, steps hold until the
   * period ends, and a line returns to the first rate. A row at the end of the period only closes
   * it.
   *
   * @param period at least the time from the first row to the last
   * @return a new table
   */
  public RateTable repeating(double period) {
    double end =
        Require.finite("the end of the period", times[0] + Require.positive("period", period));
    double last = times[times.length - 1];
    if (end == times[0] || end + 2 * Math.ulp(end) < last) {
      throw Require.outside(
          "period", period, "at least the table's span, " + Text.of(last - times[0]));
    }
    return new RateTable(times, rates, linear, period);
  }

  /**
   * Estimates steps from observed events: the count in each bin over its width, which is the
   * maximum-likelihood estimate. An event on an edge counts in the bin that starts there.
   *
   * @param events the times, in any order, all between the first edge and the last
   * @param edges two or more increasing times
   * @return a table with a row for each bin
   */
  public static RateTable estimate(double[] events, double[] edges) {
    int bins = (int) Require.whole("the number of edges", edges.length, 2, MAX_BINS + 1) - 1;
    requireIncreasing(edges);
    double[] rates = new double[bins];
    int bin = 0;
    for (double time : Times.observed(events, edges[0], edges[bins])) {
      while (bin + 1 < bins && time >= edges[bin + 1]) {
        bin++;
      }
      rates[bin]++;
    }
    Arrays.setAll(rates, i -> rates[i] / (edges[i + 1] - edges[i]));
    return steps(Arrays.copyOf(edges, bins), rates);
  }

  /**
   * Estimates steps of equal width from observed events.
   *
   * @param events the times, in any order
   * @param from the start of the observation
   * @param until its end
   * @param bins the number of steps, up to a million; the square root of the number of events is a
   *     usual choice
   * @return a table with a row for each bin
   * @since 0.2.0
   */
  public static RateTable estimate(double[] events, double from, double until, int bins) {
    Limits.observation(from, until);
    double[] edges = new double[(int) Require.whole("bins", bins, 1, MAX_BINS) + 1];
    Arrays.setAll(edges, i -> i == bins ? until : from + (until - from) * i / bins);
    return estimate(events, edges);
  }

  /**
   * Estimates repeating steps, such as the hours of a day from a month of calls. Each rate is the
   * count in its part of the period over the time for which that part was watched.
   *
   * @param events the times, in any order
   * @param from the start of the observation, and of the first period
   * @param until its end, at least one period later
   * @param period the time after which the rate repeats
   * @param bins the number of equal parts of a period, up to a million
   * @return a repeating table with a row for each part
   */
  public static RateTable estimateRepeating(
      double[] events, double from, double until, double period, int bins) {
    double[] observed = Times.observed(events, from, until);
    Require.within("period", Require.positive("period", period), 0, until - from);
    Require.whole("bins", bins, 1, MAX_BINS);
    double width = period / bins;
    double partial = (until - from) % period;
    double whole = Math.rint((until - from - partial) / period);
    double[] rates = new double[bins];
    for (double time : observed) {
      double phase = (time - from) % period;
      rates[Math.min(bins - 1, (int) (phase * bins / period))]++;
    }
    double[] times = new double[bins];
    for (int i = 0; i < bins; i++) {
      double start = period * i / bins;
      times[i] = from + start;
      rates[i] /= whole * width + Math.max(0, Math.min(width, partial - start));
    }
    return steps(times, rates).repeating(period);
  }

  /** {@return a copy of the rows' times} */
  public double[] times() {
    return times.clone();
  }

  /** {@return a copy of the rows' rates} */
  public double[] rates() {
    return rates.clone();
  }

  /**
   * Reads the table.
   *
   * @param time a time that it covers
   * @return the rate then
   */
  public double rate(double time) {
    return segments.at(Require.finite("time", time));
  }

  /** Returns a few words for people. */
  @Override
  public String toString() {
    return (linear ? "a linear rate table" : "a rate table of steps")
        + " with times from "
        + Text.of(times[0])
        + " to "
        + Text.of(times[times.length - 1]);
  }

  /** The rows as the arguments of a spec, unless they are too many. */
  @Nullable Spec spec(String id) {
    if (times.length > MAX_SPEC_ROWS) {
      return null;
    }
    Spec rows = Spec.of(id).withPairs(times, rates);
    Spec steps = Double.isFinite(period) ? rows.with("period", period) : rows;
    return linear ? steps.with("interpolation", Spec.of("linear")) : steps;
  }

  Segments segments() {
    return segments;
  }
}
