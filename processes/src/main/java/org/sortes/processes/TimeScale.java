package org.sortes.processes;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.sortes.api.internal.Require;

/**
 * Turns timestamps into a model's time t, and back: t counts units from an origin. A year is the
 * Gregorian calendar's mean, and a day is 86,400 seconds. It is immutable.
 *
 * <pre>{@code
 * TimeScale hours = TimeScale.of(Instant.parse("2024-03-01T00:00:00Z"), ChronoUnit.HOURS);
 * double t = hours.time(Instant.parse("2024-03-02T07:30:00Z"));   // 31.5
 * }</pre>
 *
 * @since 0.2.0
 */
public final class TimeScale {
  /** About 30,000 years, within which microseconds fit a long. */
  private static final double MAX_SECONDS = 1e12;

  private final double origin;
  private final ChronoUnit unit;
  private final double seconds;

  private TimeScale(double origin, ChronoUnit unit) {
    this.origin = Require.finite("the origin", origin);
    this.unit = unit;
    Duration length = unit.getDuration();
    seconds = (double) length.toSeconds() + length.toNanosPart() / 1e9;
  }

  /**
   * Makes a scale.
   *
   * @param origin the moment at which t is 0
   * @param unit the unit of t, and of rates
   * @return the scale
   */
  public static TimeScale of(Instant origin, ChronoUnit unit) {
    return new TimeScale(epochSeconds(origin), unit);
  }

  /**
   * Makes a scale from an origin in the form that a data file's timestamps are read in.
   *
   * @param origin the moment at which t is 0, in seconds since 1970
   * @param unit the unit of t, and of rates
   * @return the scale
   */
  public static TimeScale ofEpochSeconds(double origin, ChronoUnit unit) {
    return new TimeScale(origin, unit);
  }

  private static double epochSeconds(Instant moment) {
    return (double) moment.getEpochSecond() + moment.getNano() / 1e9;
  }

  /**
   * The time of a moment.
   *
   * @param moment before or after the origin
   * @return its t
   */
  public double time(Instant moment) {
    return timeOfEpochSeconds(epochSeconds(moment));
  }

  /**
   * The time of a timestamp from a data file.
   *
   * @param epochSeconds seconds since 1970
   * @return its t
   */
  public double timeOfEpochSeconds(double epochSeconds) {
    return (epochSeconds - origin) / seconds;
  }

  /**
   * The moment of a time, to the microsecond, which is about what a double holds of today's date.
   *
   * @param time a t that is within 1e12 seconds of 1970
   * @return its moment
   */
  public Instant instant(double time) {
    double epochSeconds = origin + time * seconds;
    if (!(Math.abs(epochSeconds) < MAX_SECONDS)) {
      throw Require.outside("a timestamp", epochSeconds, "within 1e12 seconds from 1970");
    }
    return Instant.EPOCH.plus(Math.round(epochSeconds * 1e6), ChronoUnit.MICROS);
  }

  /** Returns what t means, such as "hours since 2024-03-01T00:00:00Z". */
  @Override
  public String toString() {
    return unit.toString().toLowerCase(Locale.ROOT) + " since " + instant(0);
  }
}
