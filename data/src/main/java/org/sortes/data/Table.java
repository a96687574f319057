package org.sortes.data;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes the rows of a file: holds the first ones to find the layout, then streams them all. */
final class Table {
  private static final int HEAD_ROWS = 200;
  private static final int HEAD_CHARS = 1 << 21;

  /** In place of the delimiter, for a workbook. */
  static final char CELLS = 0;

  private final Request request;
  private final List<Row> head = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private String doubt = "";
  private long headChars;
  private char delimiter = CELLS;
  private @Nullable Body body;

  Table(Request request) {
    this.request = request;
  }

  void delimitedBy(char delimiter) {
    this.delimiter = delimiter;
  }

  void note(String note) {
    notes.add(note);
  }

  /** A note that may also be the reason why nothing can be read. */
  void doubt(String note) {
    note(note);
    doubt = note;
  }

  /** Takes a row that is not blank. The caller may refill it afterwards. */
  void add(Row row) {
    if (body != null) {
      body.add(row);
      return;
    }
    head.add(row.copy());
    headChars += row.start(row.size()) + row.size();
    if (head.size() == HEAD_ROWS || (headChars > HEAD_CHARS && head.size() > 2)) {
      body = start();
    }
  }

  Data finish(String source) {
    try {
      return remainder().finish(source);
    } catch (IllegalArgumentException e) {
      throw doubt.isEmpty() ? e : new IllegalArgumentException(e.getMessage() + "; " + doubt, e);
    }
  }

  private Body remainder() {
    if (head.isEmpty()) {
      throw new IllegalArgumentException("there are no data");
    }
    if (body == null) {
      turnSingleRow();
      body = start();
    }
    return body;
  }

  /** Makes a column of a list that is written on one line. */
  private void turnSingleRow() {
    Row only = head.get(0);
    if (head.size() == 1
        && request.roles.size() == 1
        && request.named().isEmpty()
        && hasValue(only)) {
      head.clear();
      for (int c = 0; c < only.width(); c++) {
        Row cell = new Row();
        cell.clear(only.line);
        cell.add(only.text(c), only.isTyped(c));
        head.add(cell);
      }
    }
  }

  static boolean hasValue(Row row) {
    Numeral numeral = new Numeral();
    return IntStream.range(0, row.width())
        .mapToObj(row::text)
        .anyMatch(text -> Layout.kindOf(text, numeral) != Layout.Kind.TEXT);
  }

  private Body start() {
    Layout layout = new Layout(head, request);
    int[] columns = Columns.choose(layout, request);
    Body started = new Body(layout, columns, delimiter, request, notes);
    int first = layout.header() < 0 ? layout.firstData() : layout.header() + 1;
    List<Row> passed = new ArrayList<>(head.subList(0, Math.max(0, first - 1)));
    if (layout.header() < 0 && first > 0) {
      passed.add(head.get(first - 1));
    }
    for (int r = first; r < head.size(); r++) {
      int index = r;
      if (r < layout.firstData()
          && IntStream.of(columns).anyMatch(c -> layout.kind(index, c) != Layout.Kind.MISSING)) {
        passed.add(head.get(r));
      } else {
        started.add(head.get(r));
      }
    }
    if (!passed.isEmpty()) {
      note(
          "took "
              + (passed.size() == 1 ? "1 line" : passed.size() + " lines")
              + " above the data for titles or units: "
              + Columns.list(passed.stream().map(Table::firstText)));
    }
    return started;
  }

  private static String firstText(Row row) {
    return IntStream.range(0, row.width())
        .mapToObj(row::text)
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }
}
