package org.sortes.montecarlo;

import static org.sortes.kernels.Elementary.log;

import java.util.Arrays;
import java.util.PriorityQueue;

/**
 * Hill's (1975) estimate of how heavy the tails of some values are, from their greatest distances
 * from a centre. If P(|X| &gt; x) falls as x<sup>&minus;&alpha;</sup> it tends to 1/&alpha;, and
 * the variance is finite only if that is below 1/2.
 */
final class TailWeight {
  private static final int MOST = 1000;
  private static final int LEAST = 10;

  private final PriorityQueue<Double> greatest = new PriorityQueue<>();
  private double centre = Double.NaN;
  private double threshold;
  private long offCentre;

  void add(double[] block) {
    if (Double.isNaN(centre)) {
      centre = Arrays.stream(block).sorted().toArray()[block.length / 2];
    }
    for (double value : block) {
      double distance = Math.abs(value - centre);
      offCentre += distance > 0 ? 1 : 0;
      if (distance > threshold) {
        keep(distance);
      }
    }
  }

  private void keep(double distance) {
    greatest.add(distance);
    if (greatest.size() > MOST + 1) {
      greatest.remove();
      threshold = greatest.element();
    }
  }

  /**
   * The estimate of 1/alpha, less a margin for its own error; 0 if there are too few values to
   * tell.
   */
  double estimate() {
    int used =
        (int) Math.min(MOST, Math.min(2 * Math.sqrt((double) offCentre), 0.1 * (double) offCentre));
    if (used < LEAST) {
      return 0;
    }
    double[] sorted = greatest.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    double base = log(sorted[sorted.length - 1 - used]);
    double hill =
        Arrays.stream(sorted, sorted.length - used, sorted.length).map(x -> log(x) - base).sum()
            / used;
    // Its relative standard error is 1 / sqrt(used).
    return hill / (1 + 1.5 / Math.sqrt(used));
  }
}
