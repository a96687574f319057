package org.sortes.processes.internal;

import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;

/** The stated limits that keep a run from hanging or filling the heap, and their messages. */
public final class Limits {
  /** The events or points in one array, unless the caller allows more. */
  public static final int DEFAULT_COUNT = 20_000_000;

  /** The evaluations of a rate function between two events. */
  public static final long EVALUATIONS = 50_000_000;

  /** How far past its start a run without a horizon looks for an event. */
  public static final double SEARCH_SPAN = 1e18;

  /** The candidates that thinning may expect in one array: a minute or two of work. */
  private static final double CANDIDATES = 2e9;

  /** Rounding may take a function this far above its true bound. */
  private static final double BOUND_SLACK = 1 + 1e-12;

  private Limits() {}

  /** Requires a finite start, and an end that is not before it. */
  public static void interval(double from, double until) {
    Require.finite("from", from);
    if (Require.notNaN("until", until) < from) {
      throw new IllegalArgumentException(
          "the interval ends at " + Text.of(until) + ", before it starts at " + Text.of(from));
    }
    if (Double.isFinite(until)) {
      Require.finite("the length of the interval", until - from);
    }
  }

  /** Requires a finite interval that takes some time. */
  public static void observation(double from, double until) {
    interval(from, Require.finite("until", until));
    if (until == from) {
      throw new IllegalArgumentException(
          "the observation must take some time, but it starts and ends at " + Text.of(from));
    }
  }

  /** Requires a limit that an array can hold, with one place to spare. */
  public static int count(int limit) {
    return (int) Require.whole("the limit", limit, 0, Integer.MAX_VALUE - 9);
  }

  /** The array length that a Poisson count is nearly sure to fit. Refuses a hopeless mean. */
  public static int capacity(double mean, int limit, String things) {
    if (Double.isNaN(mean)) {
      throw new IllegalArgumentException(
          "the expected number of " + things + " overflows; choose other units or another origin");
    }
    double spread = 8 * Math.sqrt(mean) + 16;
    if (!(mean - spread <= count(limit))) {
      throw new IllegalArgumentException(
          "about "
              + Text.of(Math.rint(mean))
              + " "
              + things
              + " are expected, but the limit is "
              + limit);
    }
    return (int) Math.min(mean + spread, limit + 1);
  }

  /** The exception for a run that has passed its limit. */
  public static IllegalArgumentException tooMany(int limit, String things) {
    return new IllegalArgumentException(
        "the run has more " + things + " than the limit of " + limit);
  }

  /** Refuses a bound under which thinning would take too long. */
  public static void candidates(double expected) {
    if (expected > CANDIDATES) {
      throw new IllegalArgumentException(
          "thinning would try about "
              + Text.of(Math.rint(expected))
              + " candidates, but the limit is "
              + Text.of(CANDIDATES)
              + "; lower the bound, or simulate less");
    }
  }

  /** Requires something that holds for the values of every run that this process has saved. */
  public static void saved(boolean plausible) {
    if (!plausible) {
      throw new IllegalArgumentException(
          "the saved run does not fit this process: it was saved by another process or method");
    }
  }

  /** Tells whether a value is above its bound by more than rounding. */
  public static boolean violates(double value, double bound) {
    return value > bound * BOUND_SLACK;
  }

  /** The exception for a search that has reached {@code time} and the limit named. */
  public static IllegalArgumentException searchStopped(double time, String limit) {
    return new IllegalArgumentException(
        "the search for the next event stopped at time "
            + Text.of(time)
            + ", at its limit of "
            + limit);
  }

  /** The exception for a search that has gone {@link #SEARCH_SPAN} past its start. */
  public static IllegalArgumentException spanExhausted(double time) {
    return searchStopped(
        time, Text.of(SEARCH_SPAN) + " after the start; if the rate dies out, give a horizon");
  }
}
