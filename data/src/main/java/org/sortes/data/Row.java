package org.sortes.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** The trimmed cells of one row. One instance is refilled, so that a row costs no allocation. */
final class Row {
  /** As many as a spreadsheet has. */
  static final int MAX_COLUMNS = 16_384;

  static final int MAX_CHARS = 1_000_000;
  private static final int MAX_QUOTED = 40;

  long line;

  /** The blank rows between the previous row and this one. */
  long blanksBefore;

  private char[] chars = new char[64];
  private int[] ends = new int[8];
  private boolean[] typed = new boolean[8];
  private int size;
  private int width;

  void clear(long line) {
    this.line = line;
    size = 0;
    width = 0;
  }

  /** Adds a cell. A typed cell is a number of a workbook, so its point is a decimal point. */
  void add(char[] source, int offset, int length, boolean isTyped) {
    int from = offset;
    int to = offset + length;
    while (from < to && isBlank(source[from])) {
      from++;
    }
    while (to > from && isBlank(source[to - 1])) {
      to--;
    }
    int start = start(size);
    int end = start + to - from;
    if (size == MAX_COLUMNS) {
      throw problem("more than " + MAX_COLUMNS + " columns; put each value on a line of its own");
    }
    if (end > MAX_CHARS) {
      throw tooLong(line);
    }
    if (end > chars.length) {
      chars = Arrays.copyOf(chars, 2 * end);
    }
    if (size == ends.length) {
      ends = Arrays.copyOf(ends, 2 * size);
      typed = Arrays.copyOf(typed, 2 * size);
    }
    System.arraycopy(source, from, chars, start, to - from);
    typed[size] = isTyped;
    ends[size++] = end;
    if (to > from) {
      width = size;
    }
  }

  void add(String cell, boolean isTyped) {
    add(cell.toCharArray(), 0, cell.length(), isTyped);
  }

  /** Spaces of every width, a stray byte-order mark, and the end-of-file mark of DOS. */
  private static boolean isBlank(char c) {
    if (c < 0x80) {
      return c == ' ' || (c >= '\t' && c <= '\r') || c == 0x1a;
    }
    return Character.isSpaceChar(c) || c == 0xfeff || c == 0x200b;
  }

  Row copy() {
    Row copy = new Row();
    copy.clear(line);
    copy.blanksBefore = blanksBefore;
    for (int i = 0; i < size; i++) {
      copy.add(chars, start(i), length(i), typed[i]);
    }
    return copy;
  }

  /** The number of cells, empty ones at the end included. */
  int size() {
    return size;
  }

  /** The number of cells up to the last that is not empty; 0 for a blank row. */
  int width() {
    return width;
  }

  char[] chars() {
    return chars;
  }

  int start(int column) {
    return column == 0 ? 0 : ends[column - 1];
  }

  int length(int column) {
    return column < size ? ends[column] - start(column) : 0;
  }

  boolean isTyped(int column) {
    return typed[column];
  }

  String text(int column) {
    return column < size ? new String(chars, start(column), length(column)) : "";
  }

  IllegalArgumentException problem(String cause) {
    return problem(line, cause);
  }

  static IllegalArgumentException problem(long line, String cause) {
    return new IllegalArgumentException("line " + line + ": " + cause);
  }

  static IllegalArgumentException tooLong(long line) {
    return problem(line, "more than " + MAX_CHARS + " characters, or a quote that is never closed");
  }

  /** The user's text for a message: short, in quotes, and with nothing that a terminal obeys. */
  static String quoted(String text) {
    String head = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
    return "'" + printable(head) + "'";
  }

  /** A finite number for a message. */
  static String number(double value) {
    BigDecimal decimal = new BigDecimal(value, new MathContext(15)).stripTrailingZeros();
    return Math.abs(decimal.scale()) < 16 ? decimal.toPlainString() : decimal.toString();
  }

  static String printable(String text) {
    return text.replaceAll("[\\t\\r\\n]+", " ").replaceAll("[\\p{Cc}\\p{Cf}]", "?");
  }
}
