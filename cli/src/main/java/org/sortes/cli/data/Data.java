package org.sortes.cli.data;

import java.util.List;

/** The columns that were read from a file, all of one length, and what was noticed on the way. */
public final class Data {
  private final List<String> names;
  private final List<double[]> columns;
  private final boolean timestamps;
  private final long skipped;
  private final List<String> notes;

  Data(
      List<String> names,
      List<double[]> columns,
      boolean timestamps,
      long skipped,
      List<String> notes) {
    this.names = List.copyOf(names);
    this.columns = List.copyOf(columns);
    this.timestamps = timestamps;
    this.skipped = skipped;
    this.notes = List.copyOf(notes);
  }

  /** Returns the first column, not a copy. It has at least one value, and all are finite. */
  public double[] values() {
    return column(0);
  }

  /** Returns a column, not a copy, counted from 0 in the order asked for. */
  public double[] column(int index) {
    return columns.get(index);
  }

  /** Returns the heading of a column, or "column 3" if it has none. It is the user's text. */
  public String name(int index) {
    return names.get(index);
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
