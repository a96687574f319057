package org.sortes.data;

import java.util.List;

/**
 * The columns that a {@link DataFile} read, all of one length, and what was noticed on the way. The
 * arrays are handed out as they are, since a copy might not fit in memory.
 *
 * @since 0.2.0
 */
public final class Data {
  private final String source;
  private final List<String> names;
  private final List<double[]> columns;
  private final boolean timestamps;
  private final long skipped;
  private final List<String> notes;

  Data(
      String source,
      List<String> names,
      List<double[]> columns,
      boolean timestamps,
      long skipped,
      List<String> notes) {
    this.source = source;
    this.names = List.copyOf(names);
    this.columns = List.copyOf(columns);
    this.timestamps = timestamps;
    this.skipped = skipped;
    this.notes = List.copyOf(notes);
  }

  /** Gives a name to values that come from no file, so that they can go into a report. */
  public static Data of(String name, double[] values) {
    return new Data("", List.of(name), List.of(values), false, 0, List.of());
  }

  /** Returns the first column. */
  public double[] values() {
    return column(0);
  }

  /**
   * Returns a column, counted from 0 in the order asked for. It has at least one value. All are
   * finite, but for the NaN of a gap that was kept.
   */
  public double[] column(int index) {
    return columns.get(index);
  }

  /** Returns the heading of a column, or "column 3" if it has none. It is the user's text. */
  public String name(int index) {
    return names.get(index);
  }

  /** Returns the names of all the columns. */
  public List<String> names() {
    return names;
  }

  /** Returns the path of the file or the name of the stream; it is empty if there was neither. */
  public String source() {
    return source;
  }

  /** Tells whether the first column held timestamps, now in {@link Timestamps#seconds seconds}. */
  public boolean timestamps() {
    return timestamps;
  }

  /** Returns how many rows were left out for an empty or NA cell. */
  public long skipped() {
    return skipped;
  }

  /** Returns sentences that the user must see: the cells skipped, and each guess that was made. */
  public List<String> notes() {
    return notes;
  }
}
