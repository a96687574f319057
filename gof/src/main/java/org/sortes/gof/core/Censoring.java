package org.sortes.gof.core;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sortes.api.UniformSource;
import org.sortes.distributions.estimation.Observations;
import org.sortes.distributions.estimation.ObservationsBuilder;
import org.sortes.gof.empirical.Turnbull;

/**
 * Censors new values as the data were censored.
 *
 * <p>If censoring says nothing about a value but that it lies in an interval A, then every value in
 * A has one chance c(A) of being recorded so (Heitjan and Rubin 1991). Of n observations, n c(A)
 * P(A) are expected to be A, and Turnbull's estimate of P gives c. At its maximum the chances of
 * the intervals that hold any one point add up to at most 1; with what is left, the value is seen
 * exactly, or in one of the {@link UnseenIntervals} if the data have no exact values.
 *
 * <p>So a fixed limit censors every value beyond it, bins stay the same bins, and random limits on
 * the right are drawn from their Kaplan-Meier estimate, as in Efron's (1981) bootstrap.
 *
 * <p>If every subject was inspected just once, nothing needs estimating: each keeps its own time.
 */
final class Censoring {
  private final Observations data;

  /** The rows that are not exact, by their low ends. */
  private final int[] rows;

  /** Places in {@link #rows}, by their high ends. */
  private final int[] closing;

  private final double[] chances;
  private final boolean inspectedOnce;
  private final @Nullable UnseenIntervals unseen;

  Censoring(Observations data) {
    this.data = data;
    inspectedOnce =
        IntStream.range(0, data.rows())
            .allMatch(i -> Double.isInfinite(data.upper(i) - data.lower(i)));
    rows =
        IntStream.range(0, data.rows())
            .filter(i -> data.lower(i) < data.upper(i))
            .boxed()
            .sorted(Comparator.comparingDouble(data::lower))
            .mapToInt(i -> i)
            .toArray();
    closing =
        IntStream.range(0, rows.length)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> data.upper(rows[k])))
            .mapToInt(k -> k)
            .toArray();
    Turnbull estimate = new Turnbull(data);
    chances =
        Arrays.stream(rows)
            .mapToDouble(i -> (double) data.count(i) / data.size() / estimate.probability(i))
            .toArray();
    boolean allIntervals = rows.length == data.rows() && !inspectedOnce;
    unseen = allIntervals ? new UnseenIntervals(data, rows, chances) : null;
  }

  /**
   * What would have been recorded of these values, which are as many as the observations.
   *
   * @param reading rounds a value that escapes the censoring
   */
  Observations apply(double[] values, DoubleUnaryOperator reading, UniformSource source) {
    return inspectedOnce
        ? atOwnTimes(values)
        : atRandom(BucketSort.sorted(values), reading, source);
  }

  private Observations atOwnTimes(double[] values) {
    ObservationsBuilder recorded = Observations.builder();
    for (int row = 0, at = 0; row < data.rows(); row++) {
      double time = data.value(row);
      int end = at + (int) data.count(row);
      long before = Arrays.stream(values, at, end).filter(x -> x <= time).count();
      recorded.add(Double.NEGATIVE_INFINITY, time, before);
      recorded.add(time, Double.POSITIVE_INFINITY, data.count(row) - before);
      at = end;
    }
    return recorded.build();
  }

  private Observations atRandom(
      double[] sorted, DoubleUnaryOperator reading, UniformSource source) {
    ObservationsBuilder recorded = Observations.builder();
    long[] counts = new long[rows.length];
    // A Fenwick tree of the chances of the intervals that hold the present value.
    double[] tree = new double[rows.length + 1];
    int opened = 0;
    int closed = 0;
    for (double x : sorted) {
      for (; opened < rows.length && data.lower(rows[opened]) < x; opened++) {
        add(tree, opened, chances[opened]);
      }
      for (; closed < rows.length && data.upper(rows[closing[closed]]) < x; closed++) {
        add(tree, closing[closed], -chances[closing[closed]]);
      }
      double u = source.nextUniform();
      int k = find(tree, u);
      // Rounding leaves a trace of a closed interval in the tree.
      if (k < opened && x <= data.upper(rows[k])) {
        counts[k]++;
      } else if (unseen != null) {
        unseen.record(x, u, recorded);
      } else {
        recorded.exact(reading.applyAsDouble(x));
      }
    }
    for (int k = 0; k < rows.length; k++) {
      recorded.add(data.lower(rows[k]), data.upper(rows[k]), counts[k]);
    }
    return recorded.build();
  }

  private static void add(double[] tree, int place, double amount) {
    for (int node = place + 1; node < tree.length; node += node & -node) {
      tree[node] += amount;
    }
  }

  /** The first place at which the running total passes u, or the number of places if none does. */
  private static int find(double[] tree, double u) {
    int place = 0;
    double rest = u;
    for (int stride = Integer.highestOneBit(tree.length); stride > 0; stride >>= 1) {
      if (place + stride < tree.length && tree[place + stride] <= rest) {
        place += stride;
        rest -= tree[place];
      }
    }
    return place;
  }
}
