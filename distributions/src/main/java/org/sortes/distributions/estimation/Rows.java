package org.sortes.distributions.estimation;

import static org.sortes.distributions.estimation.SupportEnds.LOWER;
import static org.sortes.distributions.estimation.SupportEnds.UPPER;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sortes.distributions.estimation.Observations.Kind;

/** Observations that are derived from others, for the purposes of a search. */
final class Rows {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** So many rows are sorted for each that a summary keeps; the others are skipped unseen. */
  private static final int OVERSAMPLING = 8;

  private Rows() {}

  /**
   * About {@code most} rows of each kind, with the same total count and nearly the same likelihood.
   * Each stands for a run of neighbours. Both extremes are kept, so that what is possible for the
   * summary is possible for the data.
   */
  static Observations summary(Observations data, int most) {
    if (data.rows() <= 2 * most) {
      return data;
    }
    Extremes extremes = new Extremes(data);
    int first = extremes.row(LOWER);
    int last = extremes.row(UPPER);
    ObservationsBuilder summary = Observations.builder();
    IntStream.of(first, last).distinct().forEach(row -> copy(data, row, data.count(row), summary));
    for (Kind kind : Kind.values()) {
      IntPredicate chosen = row -> row != first && row != last && data.kind(row) == kind;
      int rows = 0;
      for (int row = 0; row < data.rows(); row++) {
        rows += data.kind(row) == kind && row != first && row != last ? 1 : 0;
      }
      if (rows > 0) {
        mergeRuns(
            strided(data, chosen, (rows - 1) / ((long) OVERSAMPLING * most) + 1), most, summary);
      }
    }
    return summary.build().rounded(data.step().orElse(0));
  }

  /** The first of each run of chosen rows, with the count of the whole run. */
  private static Observations strided(Observations data, IntPredicate chosen, long stride) {
    ObservationsBuilder some = Observations.builder();
    int kept = 0;
    long count = 0;
    long seen = 0;
    for (int row = 0; row < data.rows(); row++) {
      if (chosen.test(row)) {
        if (seen++ % stride == 0) {
          copy(data, kept, count, some);
          kept = row;
          count = 0;
        }
        count += data.count(row);
      }
    }
    copy(data, kept, count, some);
    return some.build();
  }

  /** Gives the count of each run of neighbours to the one that holds its middle observation. */
  private static void mergeRuns(Observations data, int most, ObservationsBuilder into) {
    int[] rows = byValue(data);
    int length = (rows.length + most - 1) / most;
    for (int start = 0; start < rows.length; start += length) {
      int end = Math.min(rows.length, start + length);
      long count = Arrays.stream(rows, start, end).mapToLong(data::count).sum();
      // A run of even length has two middles, which are taken in turn.
      long before = (count - (start / length) % 2) / 2;
      int middle = start;
      long passed = data.count(rows[start]);
      while (passed <= before) {
        passed += data.count(rows[++middle]);
      }
      copy(data, rows[middle], count, into);
    }
  }

  static void copy(Observations data, int row, long count, ObservationsBuilder into) {
    into.add(data.from[row], data.to[row], count);
  }

  /** The indices of the rows, in the order of the values that stand for them. */
  static int[] byValue(Observations data) {
    return IntStream.range(0, data.rows())
        .boxed()
        .sorted(Comparator.comparingDouble(data::value))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** The rows that cannot be a given value, or null if there are none. */
  static @Nullable Observations without(Observations data, double value) {
    ObservationsBuilder others = new ObservationsBuilder(data.rows());
    boolean any = false;
    for (int row = 0; row < data.rows(); row++) {
      if (!(data.upper(row) == value || (data.lower(row) < value && value < data.upper(row)))) {
        copy(data, row, data.count(row), others);
        any = true;
      }
    }
    return any ? others.build().rounded(data.step().orElse(0)) : null;
  }

  /**
   * Observations whose likelihood is the product of spacings (Cheng and Amin 1983): each exact
   * value becomes the interval from the one before it, and one more lies beyond the last. Tied
   * values share their interval, and other rows stay as they are.
   */
  static Observations spacings(Observations data) {
    Observations sorted =
        data.isExact() ? new Sample(data).sorted().observations() : data.tallied();
    ObservationsBuilder spacings = new ObservationsBuilder(sorted.rows() + 1);
    double before = -INFINITY;
    double last = -INFINITY;
    for (int row = 0; row < sorted.rows(); row++) {
      if (sorted.kind(row) == Kind.EXACT) {
        before = sorted.value(row) > last ? last : before;
        last = sorted.value(row);
        spacings.add(before, last, sorted.count(row));
      } else {
        spacings.add(sorted.lower(row), sorted.upper(row), sorted.count(row));
      }
    }
    return (last > -INFINITY ? spacings.above(last) : spacings).build();
  }

  /**
   * Exact values that could have given the observations. They lie strictly inside each interval, so
   * that a 0 which was rounded or censored does not rule out a family of positive values.
   */
  static Sample imputed(Observations data) {
    if (data.isExact()) {
      return new Sample(data);
    }
    Extremes extremes = new Extremes(data);
    double quarter = data.step().orElse(0) / 4;
    double[] values = new double[data.rows()];
    for (int row = 0; row < values.length; row++) {
      double x = data.value(row);
      double beyond = 0.05 * (x == 0 ? extremes.range() : Math.min(Math.abs(x), extremes.range()));
      values[row] =
          switch (data.kind(row)) {
            case EXACT, INTERVAL -> x;
            case LEFT_CENSORED -> x - beyond;
            case RIGHT_CENSORED -> x + beyond;
            case ROUNDED ->
                data.upper(row) == extremes.limit(LOWER) || x == 0
                    ? x + quarter
                    : data.lower(row) == extremes.limit(UPPER) ? x - quarter : x;
          };
    }
    return Sample.of(values, data.counts);
  }

  /** Whole numbers that could have given the observations, wherever an interval holds one. */
  static Sample imputedWhole(Observations data) {
    double[] values = new double[data.rows()];
    Arrays.setAll(
        values,
        row -> {
          double whole = Math.min(Math.floor(data.upper(row)), Math.floor(data.value(row)) + 1);
          return whole > data.lower(row) ? whole : data.value(row);
        });
    return Sample.of(values, data.counts);
  }
}
