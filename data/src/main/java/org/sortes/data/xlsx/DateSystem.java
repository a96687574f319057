package org.sortes.data.xlsx;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import org.sortes.data.xlsx.Styles.Meaning;

/** The ways in which a workbook counts days (ECMA-376, part 1, 18.17.4), and its times as text. */
enum DateSystem {
  /** Day 1 is 1 January 1900, and day 60 is a 29 February that never was. */
  EXCEL_1900,
  /** The same from 1 March 1900 on, and the true calendar before. */
  TRUE_1900,
  FROM_1904;

  private static final double DAY = 86_400;
  private static final int FALSE_LEAP_DAY = 60;

  // The years 1 and 10000.
  private static final double FIRST_DAY = -693_593;
  private static final double END_DAY = 2_957_004;

  /** A cell that shows only the time, and holds more days than this, is a date and no duration. */
  private static final double LONGEST_CLOCK = 366;

  /** Writes a number of days as a timestamp or a duration, or nothing if it can be neither. */
  Optional<String> write(double days, Meaning meaning) {
    if (!(days >= FIRST_DAY && days < END_DAY)) {
      return Optional.empty();
    }
    return Optional.of(isDuration(days, meaning) ? duration(days) : timestamp(days));
  }

  /** The same for a cell that holds ISO 8601 text, where a duration may start from day 0. */
  String rewrite(String iso, Meaning meaning) {
    String text = iso.strip().replaceFirst("(\\.\\d{9})\\d+", "$1");
    if (text.matches("T?\\d\\d:.*")) {
      return text.replaceAll("^T|Z$", "").replaceFirst("^\\d\\d:\\d\\d$", "$0:00");
    }
    if (meaning != Meaning.CLOCK && meaning != Meaning.ELAPSED) {
      return text;
    }
    try {
      LocalDateTime time = LocalDateTime.parse(text.replaceFirst("Z$", ""));
      long whole = ChronoUnit.DAYS.between(dayZero(), time.toLocalDate());
      whole -= this == EXCEL_1900 && whole > 0 && whole <= FALSE_LEAP_DAY ? 1 : 0;
      double days = (double) whole + (double) time.toLocalTime().toNanoOfDay() / 1e9 / DAY;
      return isDuration(days, meaning) ? duration(days) : text;
    } catch (DateTimeParseException otherForm) {
      return text;
    }
  }

  private static boolean isDuration(double days, Meaning meaning) {
    return meaning == Meaning.ELAPSED || (meaning == Meaning.CLOCK && days <= LONGEST_CLOCK);
  }

  private LocalDate dayZero() {
    return this == FROM_1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
  }

  /** To the millisecond, which is as much as a spreadsheet shows. */
  private String timestamp(double days) {
    LocalDateTime time =
        dayZero().atStartOfDay().plus(Math.round(days * DAY * 1e3), ChronoUnit.MILLIS);
    // Excel has no days before 0, so those come from a program with the true calendar.
    if (this != EXCEL_1900 || days < 0 || days >= FALSE_LEAP_DAY + 1) {
      return time.toString();
    }
    return days < FALSE_LEAP_DAY ? time.plusDays(1).toString() : "1900-02-29";
  }

  private static String duration(double days) {
    long micros = Math.round(Math.abs(days) * DAY * 1e6);
    long seconds = micros / 1_000_000;
    return String.format(
            Locale.ROOT,
            "%s%d:%02d:%02d.%06d",
            days < 0 ? "-" : "",
            seconds / 3600,
            seconds / 60 % 60,
            seconds % 60,
            micros % 1_000_000)
        .replace(".000000", "");
  }
}
