package org.sortes.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Rows of text in aligned columns.
 *
 * @since 0.2.0
 */
public final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();

  /** Starts a table without rows. */
  public TextTable() {}

  /** Adds a row, and returns this table. */
  public TextTable row(String... cells) {
    rows.add(Arrays.stream(cells).map(TextTable::printable).toList());
    return this;
  }

  /** Returns a user's text with control characters as spaces, so that it steers no terminal. */
  public static String printable(String text) {
    StringBuilder clean = new StringBuilder(text);
    for (int i = 0; i < clean.length(); i++) {
      if (Character.isISOControl(clean.charAt(i))) {
        clean.setCharAt(i, ' ');
      }
    }
    return clean.toString();
  }

  /** Returns the lines, each with its line break. */
  @Override
  public String toString() {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        line.append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length() + 2));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
