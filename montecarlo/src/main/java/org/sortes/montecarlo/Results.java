package org.sortes.montecarlo;

import java.util.Arrays;
import java.util.List;

/** All that is kept of a series of runs, whose blocks are added in order. */
final class Results {
  final Tally tally = Tally.of();
  final List<OrderStatistics> quantiles;

  /** For each threshold, the number of results above it. */
  final long[] exceedances;

  final ControlVariates regression;

  /** The number of results that were 1, as long as all were 0 or 1; else -1. */
  long ones;

  private final List<Double> thresholds;

  Results(Question question, int controls) {
    quantiles = question.quantiles().stream().map(OrderStatistics::new).toList();
    thresholds = question.thresholds();
    exceedances = new long[thresholds.size()];
    regression = new ControlVariates(controls + 1);
  }

  void add(Model.Block block) {
    tally.add(block.tally);
    quantiles.forEach(quantile -> quantile.add(block.results));
    Arrays.setAll(exceedances, i -> exceedances[i] + above(block.results, thresholds.get(i)));
    ones = ones >= 0 && block.isIndicator ? ones + above(block.results, 0) : -1;
    if (block.regression != null) {
      regression.add(block.regression);
    }
  }

  private static int above(double[] values, double threshold) {
    int count = 0;
    for (double value : values) {
      count += value > threshold ? 1 : 0;
    }
    return count;
  }
}
