package org.sortes.data;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sortes.data.Bound.Side;

/** Gathers the numbers of one column, with NaN for each that is missing. */
final class Column {
  /** What the cells may be, beside numbers. */
  enum Allows {
    NOTHING_ELSE,
    TIMESTAMPS,
    BOUNDS,
    /** For the open end of an interval. */
    INFINITY
  }

  /** The forms of a cell, of which a column must keep to one. */
  enum Form {
    UNKNOWN("nothing"),
    NUMBER("a number"),
    DURATION("a duration"),
    LOCAL("a timestamp without an offset"),
    ZONED("a timestamp with an offset");

    private final String words;

    Form(String words) {
      this.words = words;
    }
  }

  private static final List<Side> SIDES = List.of(Side.values());
  private static final Pattern INFINITE = Pattern.compile("(?i)[-+\u2212]?(inf|infinity|\u221e)");

  private final int index;
  private final String name;
  private final Allows allows;
  private final DecimalMark mark;
  private final Markers markers;
  private final Values gathered = new Values();
  private final Row limit = new Row();
  private byte[] sides = {};
  private double[] values = {};
  private Form form = Form.UNKNOWN;

  Column(int index, String name, Allows allows, DecimalMark mark, Markers markers) {
    this.index = index;
    this.name = name;
    this.allows = allows;
    this.mark = mark;
    this.markers = markers;
  }

  /** Reads this column's cell, and tells whether it has a value. */
  boolean add(Row row) {
    boolean absent = row.length(index) == 0 || markers.matchesText(row, index);
    double value = absent ? Double.NaN : read(row);
    gathered.add(value, absent ? 0 : mark.pending());
    return !Double.isNaN(value);
  }

  private double read(Row row) {
    double value = number(row, index);
    if (Double.isFinite(value)) {
      return value;
    }
    String text = row.text(index);
    if (Request.isNotAvailable(text)) {
      return Double.NaN;
    }
    if (allows == Allows.TIMESTAMPS && Timestamps.matches(text)) {
      return timestamp(row, text);
    }
    if (allows == Allows.INFINITY && INFINITE.matcher(text).matches()) {
      return "-\u2212".indexOf(text.charAt(0)) >= 0
          ? Double.NEGATIVE_INFINITY
          : Double.POSITIVE_INFINITY;
    }
    Optional<Bound> bound = allows == Allows.BOUNDS ? Bound.of(text) : Optional.empty();
    if (bound.isPresent()) {
      limit.clear(row.line);
      limit.add(bound.get().limit(), false);
      value = number(limit, 0);
      if (Double.isFinite(value)) {
        setSide(bound.get().side());
        return value;
      }
    }
    throw row.problem(
        Row.quoted(text)
            + " in "
            + Row.quoted(name)
            + fault(text, value)
            + "; correct it, name it with --missing, or leave lines out with --skip or --last-line");
  }

  /** A number, or a duration in seconds; or else NaN. */
  private double number(Row row, int column) {
    double value = mark.read(row, column);
    boolean duration = Double.isNaN(value);
    value = duration ? Durations.seconds(row.text(column)) : value;
    // Zero is the same in every unit, but it is no date.
    if (Double.isFinite(value) && (value != 0 || allows == Allows.TIMESTAMPS)) {
      keepForm(duration ? Form.DURATION : Form.NUMBER, row, column);
    }
    return value;
  }

  private double timestamp(Row row, String text) {
    Timestamps.Moment moment;
    try {
      moment = Timestamps.parse(text);
    } catch (IllegalArgumentException e) {
      throw row.problem(String.valueOf(e.getMessage()));
    }
    keepForm(moment.zoned() ? Form.ZONED : Form.LOCAL, row, index);
    return moment.seconds();
  }

  private String fault(String text, double value) {
    if (Double.isInfinite(value)) {
      return " is too large for a double";
    } else if (text.matches("\\d{1,9}:\\d\\d")) {
      return " may be hours and minutes or minutes and seconds, so write it as h:mm:ss";
    } else if (text.startsWith("=")) {
      return " is a formula without a saved value";
    } else if (Timestamps.matches(text)) {
      return " is a date, not a number";
    } else if (Bound.matches(text, new Numeral())) {
      return " is a limit, not a number";
    }
    return allows == Allows.TIMESTAMPS
        ? " is neither a number nor a timestamp such as 2024-03-01T08:30:00"
        : " is not a number";
  }

  private void keepForm(Form next, Row row, int column) {
    if (form != Form.UNKNOWN && form != next) {
      throw row.problem(
          Row.quoted(row.text(column))
              + " is "
              + next.words
              + ", but above it is "
              + form.words
              + "; write all times one way");
    }
    form = next;
  }

  private void setSide(Side side) {
    int row = gathered.size();
    if (row >= sides.length) {
      sides = Arrays.copyOf(sides, (int) Math.min(Request.MAX_ROWS, 16 + 2L * row));
    }
    sides[row] = (byte) SIDES.indexOf(side);
  }

  /** Ends the reading. Only now is the value of every cell known, and can be held to a marker. */
  void finish(char decimal) {
    values = gathered.drain(decimal);
    markers.blankOut(values, form, decimal, row -> side(row) == Side.AT);
  }

  /** One for each row, once finished. */
  double[] values() {
    return values;
  }

  /** Hands the values over for good. */
  double[] release() {
    double[] all = values;
    values = new double[0];
    return all;
  }

  Side side(int row) {
    return row < sides.length ? SIDES.get(sides[row]) : Side.AT;
  }

  boolean hasBounds() {
    return sides.length > 0;
  }

  String name() {
    return name;
  }

  Form form() {
    return form;
  }
}
