package org.sortes.data.xlsx;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sortes.data.xlsx.Styles.Meaning;

/**
 * A cursor on the rows of a sheet, which gives each cell as text. A row or a cell that does not say
 * where it is follows the one before.
 */
public final class Rows implements Closeable {
  /** Takes the cells of a row from its first column on, empty ones included. */
  @FunctionalInterface
  public interface Cells {
    /** Takes a cell. A typed one is a number with a decimal point, whatever the locale. */
    void add(String text, boolean typed);
  }

  /** Sixteen times the rows of a spreadsheet, as some programs write more than Excel opens. */
  private static final int MAX_ROWS = 1 << 24;

  private static final int MAX_COLUMN_LETTERS = 3;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  private final Part part;
  private final Workbook book;
  private boolean inData;
  private int line;
  private long uncalculated;

  Rows(Part part, Workbook book) {
    this.part = part;
    this.book = book;
  }

  /** Moves to the next row that the file holds, and tells whether there is one. */
  public boolean next() throws IOException {
    while (!inData && part.nextChild(1)) {
      inData = part.name().equals("sheetData");
    }
    while (inData && part.nextChild(2)) {
      if (part.name().equals("row")) {
        part.release();
        int previous = line;
        line = part.index("r", line + 1);
        if (line > MAX_ROWS) {
          throw new IllegalArgumentException("the sheet has more than " + MAX_ROWS + " rows");
        }
        if (line <= previous) {
          throw Part.damaged(null);
        }
        return true;
      }
    }
    part.verify();
    return false;
  }

  /** Returns the number of the row, from 1. */
  public int line() {
    return line;
  }

  /** Returns how many formulas so far have a saved value that no program may have calculated. */
  public long uncalculated() {
    return uncalculated;
  }

  /** Reads the cells of the row. */
  public void read(Cells cells) {
    for (int next = 0; part.nextChild(3); ) {
      if (part.name().equals("c")) {
        int column = column(part.attribute("r", ""), next);
        if (column < next) {
          throw Part.damaged(null);
        }
        for (; next < column; next++) {
          cells.add("", false);
        }
        readCell(cells);
        next++;
      }
    }
  }

  /** The column, from 0, of a reference such as "AB12". */
  private static int column(String reference, int otherwise) {
    int column = 0;
    for (int i = 0, letters = 0; i < reference.length(); i++) {
      char c = Character.toUpperCase(reference.charAt(i));
      if (c >= 'A' && c <= 'Z') {
        column = 26 * column + c - 'A' + 1;
        if (++letters > MAX_COLUMN_LETTERS) {
          throw Part.damaged(null);
        }
      }
    }
    return column == 0 ? otherwise : column - 1;
  }

  private void readCell(Cells cells) {
    String type = part.attribute("t", "n");
    Meaning meaning = book.styles().of(part.index("s", 0));
    @Nullable String formula = null;
    @Nullable String value = null;
    while (part.nextChild(4)) {
      switch (part.name()) {
        case "f" -> formula = part.text();
        case "v" -> value = part.text();
        case "is" -> {
          value = part.richText();
          type = "inlineStr";
        }
        default -> {}
      }
    }
    if (formula != null && type.equals("n")) {
      if (value == null) {
        cells.add("=" + formula, false);
        return;
      }
      // Libraries that cannot calculate save nothing, or 0 and a request to calculate.
      uncalculated += value.isBlank() || (book.isStale() && value.equals("0")) ? 1 : 0;
    }
    if (value == null || value.isBlank()) {
      cells.add(type.equals("e") ? "#ERROR!" : "", false);
      return;
    }
    switch (type) {
      case "s" -> cells.add(unescaped(book.sharedString(Part.index(value))), false);
      case "b" -> cells.add(value.strip().matches("(?i)1|true") ? "TRUE" : "FALSE", false);
      case "d" -> cells.add(book.dates().rewrite(value, meaning), false);
      case "n" -> addNumber(value.strip(), meaning, cells);
      default -> cells.add(unescaped(value), false);
    }
  }

  private void addNumber(String value, Meaning meaning, Cells cells) {
    boolean decimal = DECIMAL.matcher(value).matches();
    Optional<String> time =
        decimal && meaning != Meaning.NUMBER
            ? book.dates().write(Double.parseDouble(value), meaning)
            : Optional.empty();
    cells.add(time.orElse(value), decimal && time.isEmpty());
  }

  /** A character that XML cannot hold, such as a carriage return, is saved as _x000D_. */
  private static String unescaped(String text) {
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                m -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(m.group(1), 16))))
        : text;
  }

  @Override
  public void close() throws IOException {
    part.close();
  }
}
