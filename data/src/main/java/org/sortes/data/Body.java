package org.sortes.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the chosen columns from the rows below the headings. */
final class Body {
  private static final List<String> SUMMARIES =
      List.of("total", "totals", "subtotal", "grand total", "sum", "mean", "average", "median");

  /** The forms of a time column, of which a file must keep to one. */
  private enum Form {
    UNKNOWN("nothing"),
    NUMBER("a number"),
    LOCAL("a timestamp without an offset"),
    ZONED("a timestamp with an offset");

    final String words;

    Form(String words) {
      this.words = words;
    }
  }

  private final Layout layout;
  private final int[] columns;
  private final char delimiter;
  private final Request request;
  private final List<String> notes;
  private final DecimalMark mark;
  private final List<Values> values;
  private final double[] cells;
  private final char[] pending;
  private final int width;
  private Form form = Form.UNKNOWN;
  private long skipped;
  private long firstSkipped;
  private long lastLine;

  Body(Layout layout, int[] columns, char delimiter, Request request, List<String> notes) {
    this.layout = layout;
    this.columns = columns;
    this.delimiter = delimiter;
    this.request = request;
    this.notes = notes;
    mark = new DecimalMark(request.decimal);
    values = Stream.generate(Values::new).limit(columns.length).toList();
    cells = new double[columns.length];
    pending = new char[columns.length];
    List<Row> rows = layout.rows();
    Row model =
        rows.get(
            layout.header() >= 0 ? layout.header() : Math.min(layout.firstData(), rows.size() - 1));
    width = layout.header() >= 0 ? model.width() : model.size();
  }

  void add(Row row) {
    // In a file of one column, a blank line is how an empty cell is saved.
    if (row.blanksBefore > 0 && width == 1 && lastLine > 0) {
      skip(row.line - row.blanksBefore, row.blanksBefore);
    }
    lastLine = row.line;
    checkShape(row);
    int present = 0;
    for (int i = 0; i < columns.length; i++) {
      cells[i] = cell(row, columns[i], i == 0 && request.times);
      pending[i] = mark.pending();
      present += Double.isNaN(cells[i]) ? 0 : 1;
    }
    if (present < (request.gaps ? 1 : columns.length)) {
      skip(row.line, 1);
      return;
    }
    checkNotSummary(row);
    if (values.get(0).size() == request.maxRows) {
      throw row.problem("more rows than the limit of " + request.maxRows);
    }
    for (int i = 0; i < columns.length; i++) {
      values.get(i).add(cells[i], pending[i]);
    }
  }

  private void skip(long line, long count) {
    firstSkipped = skipped == 0 ? line : firstSkipped;
    skipped += count;
  }

  /** A cell too many or too few may have moved the others into the wrong column. */
  private void checkShape(Row row) {
    boolean strict = delimiter == ' ' || layout.header() < 0;
    if (delimiter != Table.CELLS && (row.width() > width || (strict && row.size() < width))) {
      throw row.problem(
          (row.width() > width ? row.width() : row.size())
              + " cells, where the "
              + (layout.header() < 0 ? "first row has " : "headings have ")
              + width
              + "; quote any cell that holds the delimiter, or see --delimiter and --skip");
    }
  }

  private void checkNotSummary(Row row) {
    int c = 0;
    while (row.length(c) == 0) {
      c++;
    }
    if (request.lastLine == Long.MAX_VALUE && Character.isLetter(row.chars()[row.start(c)])) {
      String label = row.text(c);
      String word = label.endsWith(":") ? label.substring(0, label.length() - 1) : label;
      for (String summary : SUMMARIES) {
        if (summary.equalsIgnoreCase(word)) {
          throw row.problem(
              Row.quoted(label)
                  + " looks like a summary and not a measurement; stop above it with --last-line "
                  + (row.line - 1)
                  + ", or keep it with a later --last-line");
        }
      }
    }
  }

  /** The value of a cell, or NaN if it is missing. */
  private double cell(Row row, int column, boolean time) {
    if (row.length(column) == 0
        || (!request.missing.isEmpty() && request.isMissing(row.text(column)))) {
      return Double.NaN;
    }
    double value = mark.read(row, column);
    if (Double.isFinite(value)) {
      if (time) {
        keepForm(Form.NUMBER, row, column);
      }
      return value;
    }
    String text = row.text(column);
    if (request.isMissing(text)) {
      return Double.NaN;
    }

    if (time && Timestamps.matches(text)) {
      Timestamps.Moment moment;
      try {
        moment = Timestamps.parse(text);
      } catch (IllegalArgumentException e) {
        throw row.problem(String.valueOf(e.getMessage()));
      }
      keepForm(moment.zoned() ? Form.ZONED : Form.LOCAL, row, column);
      return moment.seconds();
    }
    throw row.problem(
        Row.quoted(text)
            + " in "
            + Row.quoted(layout.name(column))
            + (Double.isInfinite(value)
                ? " is too large for a double"
                : time
                    ? " is neither a number nor a timestamp such as 2024-03-01T08:30:00"
                    : " is not a number")
            + "; correct it, name it with --missing, or leave lines out with --skip or --last-line");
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

  Data finish(String source) {
    List<String> names = Arrays.stream(columns).mapToObj(layout::name).toList();
    if (values.get(0).size() == 0) {
      throw new IllegalArgumentException("there are no values in " + Columns.list(names.stream()));
    }
    char decimal = mark.settle(layout, delimiter, notes::add);
    List<double[]> read = values.stream().map(column -> column.drain(decimal)).toList();
    if (skipped > 0) {
      String one = columns.length == 1 ? "empty or NA cell" : "row with an empty or NA cell";
      String many = columns.length == 1 ? "empty or NA cells" : "rows with an empty or NA cell";
      notes.add(
          "skipped "
              + skipped
              + (skipped == 1 ? " " + one + ", on line " : " " + many + ", the first on line ")
              + firstSkipped);
    }
    if (endsInItsSum(read.get(0))) {
      notes.add(
          "the last value is the sum of the others; if it is a total, give --last-line "
              + (lastLine - 1));
    }
    return new Data(
        source,
        names,
        read,
        form == Form.LOCAL || form == Form.ZONED,
        skipped,
        notes.stream().map(request::worded).toList());
  }

  private static boolean endsInItsSum(double[] x) {
    int n = x.length - 1;
    double sum = Arrays.stream(x, 0, n).sum();
    return Math.abs(sum - x[n]) < 1e-9 * Math.abs(sum)
        && IntStream.range(0, n).filter(i -> x[i] != 0).limit(5).count() == 5;
  }
}
