package org.sortes.variates.rejection.discrete;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sortes.api.Distribution;
import org.sortes.distributions.ChiSquared;

/** Pearson's test on cells of about equal probability, with finer ones in each tail. */
final class CountFit {
  private static final int CELLS = 64;
  private static final int LEAST_EXPECTED = 50;

  private CountFit() {}

  static double pValue(double[] values, Distribution law) {
    double least = (double) LEAST_EXPECTED / values.length;
    DoubleStream tails =
        DoubleStream.iterate(least, p -> p < 1.0 / CELLS, p -> 3 * p)
            .flatMap(p -> DoubleStream.of(p, 1 - p));
    double[] edges =
        DoubleStream.concat(IntStream.range(1, CELLS).mapToDouble(i -> (double) i / CELLS), tails)
            .map(law::quantile)
            .flatMap(k -> DoubleStream.of(k - 1, k))
            .sorted()
            .distinct()
            .toArray();
    long[] counts = new long[edges.length + 1];
    for (double value : values) {
      if (!(value >= law.lowerBound() && value <= law.upperBound() && value == Math.rint(value))) {
        return 0;
      }
      int index = Arrays.binarySearch(edges, value);
      counts[index >= 0 ? index : -index - 1]++;
    }
    double statistic = 0;
    int cells = 0;
    double below = 0;
    long count = 0;
    for (int i = 0; i < counts.length; i++) {
      count += counts[i];
      double level = i < edges.length ? law.cdf(edges[i]) : 1;
      if (i == edges.length || (level - below >= least && 1 - level >= least)) {
        double expected = values.length * (level - below);
        statistic += Math.pow(count - expected, 2) / expected;
        cells++;
        below = level;
        count = 0;
      }
    }
    return cells == 1 ? 1 : ChiSquared.of(cells - 1).survival(statistic);
  }
}
