package org.sortes.data;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Dates and times with the year first, the one order that cannot be misread.
 *
 * @since 0.2.0
 */
public final class Timestamps {
  private static final Pattern ISO =
      Pattern.compile(
          "(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)"
              + "(?:[Tt ](\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,30}))?)?"
              + " ?([Zz]|UTC|[-+]\\d\\d(?::?\\d\\d)?)?)?");

  private Timestamps() {}

  /** A moment, and whether its text said which time zone it is in. */
  record Moment(double seconds, boolean zoned) {}

  /** Tells whether the text has the form of a timestamp, such as 2024-03-01T08:30:00Z. */
  public static boolean matches(String text) {
    return ISO.matcher(text).matches();
  }

  /** Returns the seconds since 1970-01-01T00:00Z. A time without an offset is taken as UTC. */
  public static double seconds(String text) {
    return parse(text).seconds();
  }

  static Moment parse(String text) {
    Matcher m = ISO.matcher(text);
    if (!m.matches()) {
      throw new IllegalArgumentException(
          Row.quoted(text) + " is not a timestamp such as 2024-03-01T08:30:00");
    }
    try {
      LocalDateTime time =
          LocalDateTime.of(
              field(m, 1), field(m, 2), field(m, 3), field(m, 4), field(m, 5), field(m, 6));
      String zone = m.group(8);
      ZoneOffset offset =
          zone == null || Character.isLetter(zone.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(zone);
      double fraction = m.group(7) == null ? 0 : Double.parseDouble("0." + m.group(7));
      return new Moment((double) time.toEpochSecond(offset) + fraction, zone != null);
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(Row.quoted(text) + " is no time in the calendar", e);
    }
  }

  private static int field(Matcher m, int group) {
    return m.group(group) == null ? 0 : Integer.parseInt(m.group(group));
  }
}
