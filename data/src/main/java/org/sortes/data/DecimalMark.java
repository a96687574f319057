package org.sortes.data;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Which of point and comma is the decimal mark of a file. The first cell that can be read in only
 * one way settles it, and every other cell must agree.
 */
final class DecimalMark {
  private final Numeral numeral = new Numeral();
  private char mark;
  private String witness = "";
  private @Nullable Row doubt;
  private String doubtful = "";
  private boolean sawPoint;
  private boolean sawComma;
  private char pending;

  DecimalMark(@Nullable Character given) {
    if (given != null) {
      mark = given;
      witness = "--decimal";
    }
  }

  /**
   * The number in a cell, or NaN. While the mark is open, "1.234" and "1,234" give 1234 and set
   * {@link #pending()}, and the caller divides by 1000 if that turns out to be the decimal mark.
   */
  double read(Row row, int column) {
    pending = 0;
    char[] chars = row.chars();
    int start = row.start(column);
    int length = row.length(column);
    if (row.isTyped(column)) {
      return numeral.parse(chars, start, length, '.');
    }
    if (mark != 0) {
      double value = numeral.parse(chars, start, length, mark);
      if (Double.isNaN(value) && numeral.matches(row.text(column))) {
        throw row.problem(
            Row.quoted(row.text(column))
                + " does not go with the decimal "
                + (mark == '.' ? "point" : "comma")
                + " of "
                + witness
                + "; write all numbers one way, or see --decimal");
      }
      return value;
    }
    double point = numeral.parse(chars, start, length, '.');
    double comma = numeral.parse(chars, start, length, ',');
    if (Double.isNaN(point) != Double.isNaN(comma)) {
      mark = Double.isNaN(point) ? ',' : '.';
      witness = Row.quoted(row.text(column)) + " on line " + row.line;
      return mark == '.' ? point : comma;
    }
    if (Double.isNaN(point) || point == comma) {
      return point;
    }
    pending = Math.abs(point) < Math.abs(comma) ? '.' : ',';
    if (doubt == null || (pending == ',' && !sawComma)) {
      doubt = row.copy();
      doubtful = row.text(column);
    }
    sawPoint |= pending == '.';
    sawComma |= pending == ',';
    return pending == '.' ? comma : point;
  }

  /** The mark in the cell last read if its meaning is still open, or else 0. */
  char pending() {
    return pending;
  }

  /** The mark, once all cells are read. The other columns are asked if those read left it open. */
  char settle(Layout layout, char delimiter, Consumer<String> notes) {
    if (mark == 0 && doubt != null) {
      mark = ofOtherColumns(layout);
      // Semicolons are the sign of a locale in which a point groups thousands.
      if (mark == 0 && (sawComma || delimiter == ';')) {
        throw doubt.problem(
            Row.quoted(doubtful)
                + " has either decimals or thousands, and no other cell tells which;"
                + " name the decimal mark with --decimal point or --decimal comma");
      }
      if (mark == 0 && sawPoint && delimiter != ',') {
        notes.accept(
            "read the point in "
                + Row.quoted(doubtful)
                + " as a decimal point; if it groups thousands, give --decimal comma");
      }
    }
    if (mark == ',' && !witness.equals("--decimal")) {
      notes.accept("read commas as decimal marks");
    }
    return mark == 0 ? '.' : mark;
  }

  private char ofOtherColumns(Layout layout) {
    boolean point = false;
    boolean comma = false;
    for (Row row : layout.rows().subList(layout.firstData(), layout.rows().size())) {
      for (int c : layout.valueColumns()) {
        if (row.length(c) > 0 && !row.isTyped(c)) {
          boolean asPoint = !Double.isNaN(numeral.parse(row.text(c), '.'));
          boolean asComma = !Double.isNaN(numeral.parse(row.text(c), ','));
          point |= asPoint && !asComma;
          comma |= asComma && !asPoint;
        }
      }
    }
    return point == comma ? 0 : point ? '.' : ',';
  }
}
