package org.sortes.report;

/** Phrases that several reports share. */
final class Wording {
  private Wording() {}

  static String from(String source) {
    return source.isEmpty() ? "" : " from " + source;
  }

  /** Such as "100 values of speed". A lone column without a heading goes unnamed. */
  static String values(long size, String column) {
    return size
        + (size == 1 ? " value" : " values")
        + (column.equals("column 1") ? "" : " of " + column);
  }
}
