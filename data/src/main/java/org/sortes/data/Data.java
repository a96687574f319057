package org.sortes.data;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sortes.distributions.estimation.Observations;

/**
 * The columns that a {@link DataFile} read, all of one length, and what was noticed on the way. The
 * arrays are handed out as they are, since a copy might not fit in memory.
 *
 * @since 0.2.0
 */
public final class Data {
  private record Content(
      List<String> names,
      List<double[]> columns,
      @Nullable Observations observations,
      boolean timestamps) {}

  private final Content content;
  private final String source;
  private final long skipped;
  private final List<String> notes;
  private final List<String> warnings;

  private Data(
      Content content, String source, long skipped, List<String> notes, List<String> warnings) {
    this.content = content;
    this.source = source;
    this.skipped = skipped;
    this.notes = notes;
    this.warnings = warnings;
  }

  private Data(Content content) {
    this(content, "", 0, List.of(), List.of());
  }

  /** Gives a name to values that come from no file, so that they can go into a report. */
  public static Data of(String name, double[] values) {
    return ofColumns(List.of(name), List.of(values), false);
  }

  /** Gives a name to observations that come from no file. */
  public static Data of(String name, Observations observations) {
    return new Data(new Content(List.of(name), List.of(), observations, false));
  }

  static Data ofColumns(List<String> names, List<double[]> columns, boolean timestamps) {
    return new Data(new Content(names, columns, null, timestamps));
  }

  Data from(String source, long skipped, List<String> notes, List<String> warnings) {
    return new Data(content, source, skipped, notes, warnings);
  }

  /** Returns what {@link DataFile#readObservations} read, or else the first column's values. */
  public Observations observations() {
    Observations read = content.observations();
    return read != null ? read : Observations.of(values());
  }

  /** Returns the first column. */
  public double[] values() {
    return column(0);
  }

  /**
   * Returns a column, counted from 0 in the order asked for. It has at least one value. All are
   * finite, but for the NaN of a gap that was kept.
   *
   * @throws IllegalStateException if some observations are censored or have counts
   */
  public double[] column(int index) {
    Observations read = content.observations();
    if (read == null) {
      return content.columns().get(index);
    }
    Objects.checkIndex(index, 1);
    if (read.isCensored() || read.size() != read.rows()) {
      throw new IllegalStateException("these data are censored or counted; use observations()");
    }
    return IntStream.range(0, read.rows()).mapToDouble(read::value).toArray();
  }

  /**
   * Returns a column of counts.
   *
   * @throws IllegalArgumentException if a value is negative or is not whole
   */
  public long[] counts(int index) {
    return Arrays.stream(column(index)).mapToLong(x -> count(x, name(index))).toArray();
  }

  static long count(double value, String column) {
    if (!(value >= 0 && value <= 0x1p53 && value == Math.rint(value))) {
      throw new IllegalArgumentException(
          "a count is a whole number in [0, 2^53], but "
              + Row.quoted(column)
              + " holds "
              + (Double.isNaN(value) ? "a gap" : Row.number(value)));
    }
    return (long) value;
  }

  /** Returns the heading of a column, or "column 3" if it has none. It is the user's text. */
  public String name(int index) {
    return names().get(index);
  }

  /** Returns the names of all the columns. */
  public List<String> names() {
    return content.names();
  }

  /** Returns the path of the file or the name of the stream; it is empty if there was neither. */
  public String source() {
    return source;
  }

  /** Tells whether the first column held timestamps, now in {@link Timestamps#seconds seconds}. */
  public boolean timestamps() {
    return content.timestamps();
  }

  /** Returns how many rows were left out for an empty or NA cell. */
  public long skipped() {
    return skipped;
  }

  /** Returns sentences that the user must see: the cells skipped, and each guess that was made. */
  public List<String> notes() {
    return notes;
  }

  /**
   * Returns reasons to doubt any fit, such as a column that looks like a status and was not used.
   */
  public List<String> warnings() {
    return warnings;
  }
}
