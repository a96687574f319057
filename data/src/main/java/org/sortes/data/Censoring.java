package org.sortes.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sortes.data.Bound.Side;
import org.sortes.data.StatusWords.Status;
import org.sortes.distributions.estimation.Observations;
import org.sortes.distributions.estimation.Observations.Kind;
import org.sortes.distributions.estimation.ObservationsBuilder;

/** Makes observations of the columns that were read: values or intervals, a status, and counts. */
final class Censoring {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Column values;
  private final @Nullable Column highs;
  private final @Nullable Column counts;
  private final @Nullable StatusColumn statuses;
  private final Lines lines;
  private final boolean whole;

  /** The columns are the value or the two ends, and then the count if there is one. */
  Censoring(List<Column> columns, @Nullable StatusColumn statuses, Lines lines, Request request) {
    values = columns.get(0);
    highs = request.interval.isEmpty() ? null : columns.get(1);
    counts = request.counted ? columns.get(columns.size() - 1) : null;
    this.statuses = statuses;
    this.lines = lines;
    whole =
        values.hasBounds()
            && Arrays.stream(values.values()).allMatch(x -> Double.isNaN(x) || x == Math.rint(x));
  }

  /** Tells whether a row lacks what it needs. An interval needs only one of its ends. */
  boolean isIncomplete(int row) {
    return (Double.isNaN(values.values()[row])
            && (highs == null || Double.isNaN(highs.values()[row])))
        || (counts != null && Double.isNaN(counts.values()[row]))
        || (statuses != null && statuses.of(row) == null);
  }

  /** Tells whether each row is one exact value. */
  boolean isPlain() {
    return highs == null && counts == null && statuses == null && !values.hasBounds();
  }

  Observations observations(BitSet skipped, Consumer<String> notes) {
    ObservationsBuilder builder = Observations.builder();
    int rows = values.values().length;
    long total = 0;
    for (int row = skipped.nextClearBit(0); row < rows; row = skipped.nextClearBit(row + 1)) {
      try {
        long count = count(row);
        add(builder, row, count);
        total += count;
      } catch (IllegalArgumentException bad) {
        throw lines.problem(row, String.valueOf(bad.getMessage()));
      }
    }
    String span = "lines " + lines.of(0) + " to " + lines.last() + ": ";
    if (total == 0) {
      throw new IllegalArgumentException(span + "the total of the counts is 0");
    }
    Observations all = builder.build();
    long above = all.count(Kind.RIGHT_CENSORED);
    long below = all.count(Kind.LEFT_CENSORED);
    if (above == total || below == total) {
      throw new IllegalArgumentException(
          span
              + "all values are censored, and only known to lie "
              + (above > 0 ? "above" : "below")
              + " a limit, so no distribution can be fitted or tested"
              + (statuses == null ? "" : "; if the status was misread, see --event"));
    }
    if (values.hasBounds() && statuses == null) {
      notes.accept(
          "read limits as censored values: "
              + below
              + " below a limit, and "
              + above
              + " above one");
    }
    return all;
  }

  private long count(int row) {
    return counts == null ? 1 : Data.count(counts.values()[row], counts.name());
  }

  private void add(ObservationsBuilder builder, int row, long count) {
    double x = values.values()[row];
    if (highs != null) {
      double high = highs.values()[row];
      builder.add(Double.isNaN(x) ? -INFINITY : x, Double.isNaN(high) ? INFINITY : high, count);
      return;
    }
    // A row means low < X <= high. If the values may be counts, "<5" must leave 5 out, and ">=5"
    // must take it in; for measurements the double before 5 makes no difference.
    double before = whole ? Math.nextDown(x) : x;
    switch (side(row)) {
      case AT -> builder.add(x, x, count);
      case BELOW -> builder.add(-INFINITY, before, count);
      case AT_MOST -> builder.add(-INFINITY, x, count);
      case ABOVE -> builder.add(x, INFINITY, count);
      case AT_LEAST -> builder.add(before, INFINITY, count);
      case PLUS -> builder.add(counts == null ? x : before, INFINITY, count);
    }
  }

  /** The side that the cell or its status gives. If both give one, they must agree. */
  private Side side(int row) {
    Side written = values.side(row);
    if (statuses == null) {
      return written;
    }
    Status status = statuses.of(row);
    if (written == Side.AT) {
      return status == Status.SEEN ? Side.AT : statuses.isBelow(status) ? Side.AT_MOST : Side.ABOVE;
    }
    boolean below = written == Side.BELOW || written == Side.AT_MOST;
    if (status == Status.SEEN || status == (below ? Status.ABOVE : Status.BELOW)) {
      throw new IllegalArgumentException(
          "the value is written as "
              + (below ? "below" : "above")
              + " a limit, but its status says otherwise");
    }
    return written;
  }
}
