package org.sortes.data;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Where the headings and the data are, judged from the first rows that are not blank. */
final class Layout {
  /** What a cell holds. */
  enum Kind {
    MISSING,
    NUMBER,
    TIME,
    /** A duration or a bound: a value, or else a label beside the values. */
    LABEL_OR_VALUE,
    TEXT
  }

  /** A value gone wrong, such as "12 kg" or "5%". It must not pass for a heading. */
  private static final Pattern FAULTY =
      Pattern.compile(
          "#[A-Z/0]+[!?]|(?i:[-+]?inf(inity)?)|[^\\p{L}\\d]*\\d(\\P{L}*+\\p{L}){0,3}+\\P{L}*+");

  private static final Pattern ENDS_IN_NUMBER = Pattern.compile("\\s[-+]?\\d[\\d.,]*+$");

  /** The most lines with numbers that can pass for titles. */
  private static final int MAX_TITLES = 30;

  private final List<Row> rows;
  private final List<Kind[]> kinds = new ArrayList<>();
  private final List<Integer> valueColumns = new ArrayList<>();
  private final List<Integer> timeColumns = new ArrayList<>();
  private final List<Integer> labelColumns = new ArrayList<>();
  private final int firstData;
  private final int header;

  Layout(List<Row> rows, Request request) {
    this.rows = rows;
    Numeral numeral = new Numeral();
    for (Row row : rows) {
      Kind[] cells = new Kind[row.width()];
      for (int c = 0; c < cells.length; c++) {
        String text = row.text(c);
        cells[c] = request.isMissing(text) ? Kind.MISSING : kindOf(text, numeral);
      }
      kinds.add(cells);
    }
    findValueColumns();
    if (request.header != null) {
      firstData = request.header ? 1 : 0;
      header = firstData - 1;
    } else {
      int first = findFirstData(request.named());
      header = findHeader(first, request.named());
      firstData = valueColumns.isEmpty() ? header + 1 : first;
    }
  }

  /** What a cell that is not missing holds. */
  static Kind kindOf(String text, Numeral numeral) {
    if (numeral.matches(text)) {
      return Kind.NUMBER;
    } else if (Timestamps.matches(text)) {
      return Kind.TIME;
    }
    return Durations.matches(text) || Bound.matches(text, numeral)
        ? Kind.LABEL_OR_VALUE
        : Kind.TEXT;
  }

  /** The later half of the rows decides, since titles stand in the earlier. */
  private void findValueColumns() {
    int width = rows.stream().mapToInt(Row::width).max().orElse(0);
    for (int c = 0; c < width; c++) {
      int seen = 0;
      int times = 0;
      int values = 0;
      int labels = 0;
      for (int r = rows.size() - 1; r >= 0 && (r >= rows.size() / 2 || seen == 0); r--) {
        Kind kind = kind(r, c);
        seen += kind == Kind.MISSING ? 0 : 1;
        times += kind == Kind.TIME ? 1 : 0;
        labels += kind == Kind.LABEL_OR_VALUE ? 1 : 0;
        values += kind == Kind.MISSING || kind == Kind.TEXT ? 0 : 1;
      }
      if (values > 0 && 2 * values >= seen) {
        valueColumns.add(c);
        if (2 * times > values) {
          timeColumns.add(c);
        } else if (2 * labels > values) {
          labelColumns.add(c);
        }
      }
    }
  }

  private int findFirstData(List<String> wanted) {
    int first = nextData(0);
    // What stands above the headings that were asked for is a title, even "Rain, 1975".
    int named =
        IntStream.range(0, rows.size()).filter(r -> hasHeadings(r, wanted)).findFirst().orElse(-1);
    if (named > first && named <= MAX_TITLES && nextData(named) < rows.size()) {
      return nextData(named);
    }
    // Pass over lines such as "Samples, 100" if a row of headings follows them.
    for (int r = first; r < rows.size() - 1 && kind(r, 0) == Kind.TEXT; r++) {
      if (!isData(r) && headings(r) == valueColumns.size() && nextData(r) < rows.size()) {
        if (valueColumns.contains(0)
            || rows.get(first).width() != rows.get(r).width()
            || (r <= MAX_TITLES && 2 * r < rows.size() && rows.get(r).blanksBefore > 0)) {
          first = nextData(r);
        }
        break;
      }
    }
    if (first >= 2 && isWordyValue(first - 1)) {
      return first - 1;
    }
    boolean nothingAbove = first == 0 || headings(first - 1) == 0;
    return nothingAbove && first + 1 < rows.size() && hasNumericHeadings(first) ? first + 1 : first;
  }

  private boolean hasHeadings(int r, List<String> wanted) {
    return !wanted.isEmpty()
        && !isData(r)
        && wanted.stream().allMatch(name -> !Columns.named(name, rows.get(r)).isEmpty());
  }

  /** "about 12" between the headings and the data is a faulty value rather than a unit. */
  private boolean isWordyValue(int r) {
    Row row = rows.get(r);
    return row.blanksBefore == 0
        && headings(r - 1) > 0
        && rows.get(r - 1).width() >= row.width()
        && valueColumns.stream().anyMatch(c -> row.length(c) > 0)
        && valueColumns.stream()
            .allMatch(c -> row.length(c) == 0 || ENDS_IN_NUMBER.matcher(row.text(c)).find());
  }

  /** Knows "id,2023,2024", and the ",0" with which pandas heads an unnamed series. */
  private boolean hasNumericHeadings(int r) {
    return headings(r) > 0
        || (r == 0
            && rows.get(0).length(0) == 0
            && rows.get(0).text(1).equals("0")
            && rows.get(1).text(0).equals("0"));
  }

  private int nextData(int from) {
    return IntStream.range(from, rows.size()).filter(this::isData).findFirst().orElse(rows.size());
  }

  private boolean isData(int r) {
    Row row = rows.get(r);
    boolean labelled = false;
    for (int c : valueColumns) {
      if ((kind(r, c) != Kind.MISSING && kind(r, c) != Kind.TEXT) || isFaulty(r, c)) {
        return true;
      }
      labelled |= kind(r, c) == Kind.TEXT;
    }
    return !labelled && valueColumns.stream().anyMatch(c -> row.length(c) > 0);
  }

  private boolean isFaulty(int r, int c) {
    return kind(r, c) == Kind.TEXT && FAULTY.matcher(rows.get(r).text(c)).matches();
  }

  private int headings(int r) {
    return (int)
        valueColumns.stream().filter(c -> kind(r, c) == Kind.TEXT && !isFaulty(r, c)).count();
  }

  /**
   * The row that has the names asked for; or else the fullest, and of those the first in a block.
   */
  private int findHeader(int first, List<String> wanted) {
    int best = -1;
    for (int r = first - 1; r >= 0; r--) {
      Row row = rows.get(r);
      if (!wanted.isEmpty() && wanted.stream().allMatch(n -> !Columns.named(n, row).isEmpty())) {
        return r;
      }
      if (best < 0
          ? headings(r) > 0 || (valueColumns.isEmpty() ? r == 0 : isData(r) && r == first - 1)
          : headings(r) > headings(best)
              || (headings(r) == headings(best)
                  && r == best - 1
                  && rows.get(best).blanksBefore == 0
                  && row.width() >= rows.get(best).width())) {
        best = r;
      }
    }
    return best;
  }

  Kind kind(int row, int column) {
    Kind[] cells = kinds.get(row);
    return column < cells.length ? cells[column] : Kind.MISSING;
  }

  List<Row> rows() {
    return rows;
  }

  /** The index of the row of headings, or -1. */
  int header() {
    return header;
  }

  /** The index of the first row with a value. */
  int firstData() {
    return firstData;
  }

  /** The columns that are mostly numbers or timestamps. */
  List<Integer> valueColumns() {
    return valueColumns;
  }

  List<Integer> timeColumns() {
    return timeColumns;
  }

  /** The value columns that are mostly durations or bounds. */
  List<Integer> labelColumns() {
    return labelColumns;
  }

  String heading(int column) {
    return header < 0 ? "" : rows.get(header).text(column);
  }

  /** The heading, or "column 3". */
  String name(int column) {
    return heading(column).isEmpty() ? "column " + (column + 1) : Row.printable(heading(column));
  }
}
