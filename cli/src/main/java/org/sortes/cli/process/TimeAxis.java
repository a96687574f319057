package org.sortes.cli.process;

import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sortes.data.Data;
import org.sortes.data.Timestamps;
import org.sortes.processes.TimeScale;
import org.sortes.report.Numbers;
import picocli.CommandLine.Option;

/** The interval of {@code events}, and how timestamps become the model's time t. */
final class TimeAxis {
  /** A year is the Gregorian calendar's mean. */
  enum Unit {
    SECOND(ChronoUnit.SECONDS),
    MINUTE(ChronoUnit.MINUTES),
    HOUR(ChronoUnit.HOURS),
    DAY(ChronoUnit.DAYS),
    WEEK(ChronoUnit.WEEKS),
    YEAR(ChronoUnit.YEARS);

    private final ChronoUnit length;

    Unit(ChronoUnit length) {
      this.length = length;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final double SECONDS_A_DAY = 86_400;
  private static final TimeScale EPOCH = TimeScale.ofEpochSeconds(0, ChronoUnit.SECONDS);

  /** Spreadsheets count days from 1899-12-30. */
  private static final double SERIAL_OF_1970 = 25_569;

  @Option(
      names = "--from",
      paramLabel = "T0",
      description = "The start: a number or a timestamp (default: 0, or a table's first time).")
  @Nullable String from;

  @Option(
      names = "--until",
      paramLabel = "T",
      required = true,
      description = "The end: a number or a timestamp.")
  String until = "";

  @Option(
      names = "--unit",
      paramLabel = "U",
      description =
          "With timestamps, the unit of t and of rates: ${COMPLETION-CANDIDATES} (default: second).")
  @Nullable Unit unit;

  @Option(
      names = "--origin",
      paramLabel = "TIMESTAMP",
      description = "With timestamps, the moment at which t is 0 (default: the start).")
  @Nullable String origin;

  /** The seconds since 1970 at t = 0, or NaN while no timestamp has been seen. */
  private double zero = Double.NaN;

  private double defaultStart;

  /** Takes the origin from the options, if they have one. */
  void open() {
    if (origin != null || (from != null && Timestamps.matches(from))) {
      zero = Timestamps.seconds(origin != null ? origin : String.valueOf(from));
    }
  }

  /**
   * The times of a table's rows. The first is the start, and the origin, unless those are given.
   */
  double[] tableTimes(Data table, boolean repeats) {
    if (table.timestamps() && !hasOrigin() && from == null) {
      zero = table.values()[0];
    }
    double[] times = times(table);
    defaultStart = repeats && !table.timestamps() ? 0 : times[0];
    return times;
  }

  /** The first column of a file on this axis. */
  double[] times(Data data) {
    if (data.timestamps() && !hasOrigin()) {
      double[] seconds = Arrays.stream(data.values()).sorted().toArray();
      throw new IllegalArgumentException(
          "the file has timestamps, from "
              + EPOCH.instant(seconds[0])
              + " to "
              + EPOCH.instant(seconds[seconds.length - 1])
              + "; give the start of the observation as one too, with --from");
    }
    if (!data.timestamps() && hasOrigin() && unit == null) {
      refuseSerialDates(data.values());
    }
    return data.timestamps()
        ? Arrays.stream(data.values()).map(this::fromSeconds).toArray()
        : data.values();
  }

  /** A spreadsheet's dates lose their format in some exports, and would pass for seconds. */
  private void refuseSerialDates(double[] numbers) {
    DoubleUnaryOperator asDate = days -> fromSeconds((days - SERIAL_OF_1970) * SECONDS_A_DAY);
    double start = start();
    double end = end();
    if (Arrays.stream(numbers).map(asDate).allMatch(time -> time >= start && time <= end)) {
      throw new IllegalArgumentException(
          "times such as "
              + Numbers.shortest(numbers[0])
              + " may be a spreadsheet's dates, or "
              + label()
              + "; say which with --origin 1899-12-30 --unit day, or with --unit second");
    }
  }

  double start() {
    return from == null ? defaultStart : time("--from", from);
  }

  double end() {
    double end = time("--until", until);
    if (end < start()) {
      throw new IllegalArgumentException(
          "the interval ends at " + until + ", before it starts at " + show(start()));
    }
    if (unit != null && !hasOrigin()) {
      throw new IllegalArgumentException(
          "--unit is for timestamps; give one to --from or --origin");
    }
    return end;
  }

  private double time(String option, String text) {
    if (Timestamps.matches(text)) {
      if (!hasOrigin()) {
        throw new IllegalArgumentException(
            option + " is a timestamp, so --from or --origin must be one too");
      }
      return fromSeconds(Timestamps.seconds(text));
    }
    try {
      double time = Numbers.parse(text);
      if (Double.isFinite(time)) {
        return time;
      }
    } catch (IllegalArgumentException notNumber) {
      throw neither(option, text);
    }
    throw neither(option, text);
  }

  private static IllegalArgumentException neither(String option, String text) {
    return new IllegalArgumentException(
        option
            + " must be a finite number or a timestamp such as 2024-03-01T08:30, but is '"
            + text
            + "'");
  }

  /**
   * Observed times, of which any outside the interval is named as the file wrote it. Rounding may
   * have moved a time outside by less than its {@code step}.
   */
  double[] observed(Data data, double step) {
    double[] times = times(data);
    double start = start();
    double end = end();
    for (double time : times) {
      if (time < start - step || time > end + step) {
        throw new IllegalArgumentException(
            "the event at "
                + (data.timestamps()
                    ? show(time)
                    : Numbers.shortest(time) + (hasOrigin() ? " " + label() : ""))
                + " is outside the interval from "
                + show(start)
                + " to "
                + show(end)
                + "; see --from and --until");
      }
    }
    return times;
  }

  boolean hasOrigin() {
    return !Double.isNaN(zero);
  }

  private TimeScale scale() {
    return TimeScale.ofEpochSeconds(zero, (unit == null ? Unit.SECOND : unit).length);
  }

  private double fromSeconds(double seconds) {
    return scale().timeOfEpochSeconds(seconds);
  }

  /** A time as a timestamp if there is an origin, and otherwise as a number. */
  String show(double time) {
    return hasOrigin() ? scale().instant(time).toString() : Numbers.shortest(time);
  }

  /** What t means. */
  String label() {
    return hasOrigin() ? scale().toString() : "time";
  }
}
