package org.sortes.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sortes.data.Column.Form;
import org.sortes.distributions.estimation.Observations;

/** Reads the chosen columns from the rows below the headings. */
final class Body {
  private static final List<String> SUMMARIES =
      List.of("total", "totals", "subtotal", "grand total", "sum", "mean", "average", "median");

  private final Layout layout;
  private final int[] chosen;
  private final char delimiter;
  private final Request request;
  private final List<String> notes;
  private final DecimalMark mark;
  private final Markers markers;
  private final List<Column> columns = new ArrayList<>();
  private final @Nullable StatusColumn statuses;
  private final Lines lines = new Lines();
  private final int width;
  private int rows;
  private long skipped;
  private long firstSkipped = Long.MAX_VALUE;

  /** The chosen columns are those of the request's roles, of which a status is the last. */
  Body(Layout layout, int[] chosen, char delimiter, Request request, List<String> notes) {
    this.layout = layout;
    this.chosen = chosen;
    this.delimiter = delimiter;
    this.request = request;
    this.notes = notes;
    mark = new DecimalMark(request.decimal);
    markers = new Markers(request.missing);
    int last = chosen[chosen.length - 1];
    statuses =
        request.status == null ? null : new StatusColumn(last, layout.name(last), request, markers);
    for (int i = 0; i < chosen.length - (statuses == null ? 0 : 1); i++) {
      columns.add(new Column(chosen[i], layout.name(chosen[i]), request.allows(i), mark, markers));
    }
    List<Row> head = layout.rows();
    Row model =
        head.get(
            layout.header() >= 0 ? layout.header() : Math.min(layout.firstData(), head.size() - 1));
    width = layout.header() >= 0 ? model.width() : model.size();
  }

  void add(Row row) {
    // In a file of one column, a blank line is how an empty cell is saved.
    if (row.blanksBefore > 0 && width == 1 && rows > 0) {
      skip(row.line - row.blanksBefore, row.blanksBefore);
    }
    if (rows++ == request.maxRows) {
      throw row.problem("more rows than the limit of " + request.maxRows);
    }
    lines.add(row);
    checkShape(row);
    int present = 0;
    for (int i = 0; i < columns.size(); i++) {
      present += columns.get(i).add(row) ? 1 : 0;
    }
    if (statuses != null) {
      statuses.add(row);
    }
    if (present >= (request.gaps || request.observations ? 1 : columns.size())) {
      checkNotSummary(row);
    }
  }

  private void skip(long line, long count) {
    firstSkipped = Math.min(line, firstSkipped);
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

  Data finish(String source) {
    char decimal = mark.settle(layout, delimiter, notes::add);
    for (Column column : columns) {
      column.finish(decimal);
      if (column.form() == Form.DURATION) {
        notes.add("read the durations in " + Row.quoted(column.name()) + " as seconds");
      }
      Markers.suspect(column.values(), column.name()).ifPresent(notes::add);
    }
    notes.addAll(markers.unused());
    Data data = request.observations ? observations() : numbers();
    Optional<String> overlooked =
        request.observations && statuses == null && request.interval.isEmpty()
            ? StatusColumn.overlooked(layout, chosen).filter(w -> !columns.get(0).hasBounds())
            : Optional.empty();
    return data.from(
        source,
        skipped,
        notes.stream().map(request::worded).toList(),
        overlooked.stream().map(request::worded).toList());
  }

  private Data numbers() {
    BitSet gaps = skipRows(this::isIncomplete);
    List<double[]> read = columns.stream().map(column -> without(gaps, column)).toList();
    noteTotal(read.get(0));
    Form form = columns.get(0).form();
    return Data.ofColumns(names(), read, form == Form.LOCAL || form == Form.ZONED);
  }

  private boolean isIncomplete(int row) {
    int absent = 0;
    for (int i = 0; i < columns.size(); i++) {
      absent += Double.isNaN(columns.get(i).values()[row]) ? 1 : 0;
    }
    return absent >= (request.gaps ? columns.size() : 1);
  }

  private Data observations() {
    if (statuses != null) {
      notes.add(statuses.settle());
    }
    Censoring censoring = new Censoring(columns, statuses, lines, request);
    BitSet gaps = skipRows(censoring::isIncomplete);
    List<String> names = names();
    String counts = names.get(names.size() - 1);
    if (request.counted
        && request.interval.isEmpty()
        && request.columns.get(0).isEmpty()
        && !counts.matches("(?i)counts?|freq(uency)?")) {
      notes.add(
          "read "
              + Row.quoted(counts)
              + " as how often each value of "
              + Row.quoted(names.get(0))
              + " was seen; if it is the other way round, name both with --column");
    }
    if (censoring.isPlain()) {
      double[] values = without(gaps, columns.get(0));
      noteTotal(values);
      return Data.of(names.get(0), Observations.of(values));
    }
    return Data.of(
        request.interval.isEmpty() ? names.get(0) : names.subList(0, 2).toString(),
        censoring.observations(gaps, notes::add));
  }

  private List<String> names() {
    return columns.stream().map(Column::name).toList();
  }

  /** Finds the rows to leave out, and notes how many there are. */
  private BitSet skipRows(IntPredicate incomplete) {
    BitSet gaps = new BitSet();
    IntStream.range(0, rows).filter(incomplete).forEach(gaps::set);
    for (Column column : columns) {
      boolean needed = request.gaps && !request.observations;
      if (gaps.cardinality() == rows
          || (needed && Arrays.stream(column.values()).allMatch(Double::isNaN))) {
        throw new IllegalArgumentException(
            "there are no values in "
                + Columns.list(
                    needed
                        ? Stream.of(column.name())
                        : IntStream.of(chosen).mapToObj(layout::name)));
      }
    }
    if (!gaps.isEmpty()) {
      skip(lines.of(gaps.nextSetBit(0)), gaps.cardinality());
    }
    if (skipped > 0) {
      String one = chosen.length == 1 ? "empty or NA cell" : "row with an empty or NA cell";
      String many = chosen.length == 1 ? "empty or NA cells" : "rows with an empty or NA cell";
      notes.add(
          "skipped "
              + skipped
              + (skipped == 1 ? " " + one + ", on line " : " " + many + ", the first on line ")
              + firstSkipped);
    }
    return gaps;
  }

  /** Takes a column's values from it, so that no more than one copy is left in memory. */
  private static double[] without(BitSet gaps, Column column) {
    double[] all = column.release();
    int kept = 0;
    for (int i = gaps.nextClearBit(0); i < all.length; i = gaps.nextClearBit(i + 1)) {
      all[kept++] = all[i];
    }
    return kept == all.length ? all : Arrays.copyOf(all, kept);
  }

  private void noteTotal(double[] values) {
    if (endsInItsSum(values)) {
      notes.add(
          "the last value is the sum of the others; if it is a total, give --last-line "
              + (lines.last() - 1));
    }
  }

  private static boolean endsInItsSum(double[] x) {
    int n = x.length - 1;
    double sum = Arrays.stream(x, 0, n).sum();
    return Math.abs(sum - x[n]) < 1e-9 * Math.abs(sum)
        && IntStream.range(0, n).filter(i -> x[i] != 0).limit(5).count() == 5;
  }
}
