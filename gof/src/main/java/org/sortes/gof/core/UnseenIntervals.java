package org.sortes.gof.core;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sortes.distributions.estimation.Observations;
import org.sortes.distributions.estimation.ObservationsBuilder;
import org.sortes.gof.empirical.Ranks;

/**
 * Records a value that none of the data's own intervals took, where those are all the data have.
 * Seen exactly, it would tell more than any of them, and the tests would reject too seldom.
 *
 * <p>A value is left over when its uniform exceeds the total chance of the intervals that hold it.
 * It is given the whole stretch around it in which that uniform would be left over, cut into pieces
 * no wider than the widest in the data. Every value of a piece then has the same chance of it, as
 * {@link Censoring} requires.
 */
final class UnseenIntervals {
  /** The ends of the intervals, in order, from minus to plus infinity. */
  private final double[] edges;

  /** The total chance of the intervals that cover the stretch above each edge. */
  private final double[] covered;

  private final double widest;
  private final boolean openBelow;
  private final boolean openAbove;

  /** Takes the chance of each of the rows that are listed. */
  UnseenIntervals(Observations data, int[] rows, double[] chances) {
    edges =
        DoubleStream.concat(
                DoubleStream.of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
                Arrays.stream(rows)
                    .mapToObj(row -> DoubleStream.of(data.lower(row), data.upper(row)))
                    .flatMapToDouble(ends -> ends))
            .sorted()
            .distinct()
            .toArray();
    covered = new double[edges.length];
    for (int k = 0; k < rows.length; k++) {
      covered[Ranks.below(edges, data.lower(rows[k]))] += chances[k];
      covered[Ranks.below(edges, data.upper(rows[k]))] -= chances[k];
    }
    for (int j = 1; j < covered.length; j++) {
      covered[j] += covered[j - 1];
    }
    widest =
        IntStream.range(0, data.rows())
            .mapToDouble(row -> data.upper(row) - data.lower(row))
            .filter(Double::isFinite)
            .max()
            .orElseThrow();
    openBelow = data.count(Observations.Kind.LEFT_CENSORED) > 0;
    openAbove = data.count(Observations.Kind.RIGHT_CENSORED) > 0;
  }

  /** Adds the interval of a value that the uniform u left over. */
  void record(double x, double u, ObservationsBuilder recorded) {
    int to = Math.max(1, Ranks.below(edges, x));
    int from = to - 1;
    while (from > 0 && covered[from - 1] < u) {
      from--;
    }
    while (to < edges.length - 1 && covered[to] < u) {
      to++;
    }
    double low = edges[from];
    double high = edges[to];
    boolean open =
        from == 0 ? openBelow && to < edges.length - 1 : openAbove && to == edges.length - 1;
    if (!open && high - low > widest) {
      double anchor = from == 0 ? edges[1] : low;
      double top = anchor + widest * Math.ceil((x - anchor) / widest);
      low = Math.min(x, Math.max(low, top - widest));
      high = Math.max(x, Math.min(high, top));
    }
    recorded.between(low, high);
  }
}
