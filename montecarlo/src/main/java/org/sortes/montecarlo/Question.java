package org.sortes.montecarlo;

import java.util.List;

/**
 * What is to be estimated, besides the mean.
 *
 * @param confidence that of every interval
 * @param quantiles the probabilities whose quantiles are wanted
 * @param thresholds the values for which the probability of a greater result is wanted
 */
record Question(double confidence, List<Double> quantiles, List<Double> thresholds) {
  /** Refuses runs whose quantiles would fill the heap, which might otherwise take hours to show. */
  void requireMemory(long runs, int sets) {
    double all = 0;
    double largest = 0;
    for (double p : quantiles) {
      double pooled = OrderStatistics.bytes(p, (double) runs);
      all += pooled + sets * OrderStatistics.bytes(p, (double) runs / Math.max(1, sets));
      largest = Math.max(largest, pooled);
    }
    // A window is copied twice as it narrows, and the collector needs room of its own.
    double needed = 2 * (all + 2 * largest);
    long heap = Runtime.getRuntime().maxMemory();
    if (needed > (double) heap) {
      throw new IllegalArgumentException(
          "the quantiles of "
              + runs
              + " runs need a heap of "
              + (long) Math.ceil(needed / (1 << 20))
              + " MB, but it has "
              + (heap >> 20)
              + "; ask for fewer of them or fewer runs, or raise -Xmx");
    }
  }
}
