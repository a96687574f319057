package org.sortes.processes.path;

import org.sortes.kernels.Elementary;

/**
 * Builds the process Y of {@link GaussianPaths} from its end inwards, by halving: the Brownian
 * bridge, or that of the Ornstein&ndash;Uhlenbeck process. The first normals then carry most of the
 * variance, which is where evenly spread points are at their best. It is immutable.
 *
 * <p>Let Y keep the share a of its value and gain the variance v from the left point to the middle,
 * and the share b and the variance w from there to the right point. With V = w + b&sup2;v, the
 * middle given both is normal with the mean (a w left + b v right)/V and the variance v w/V.
 */
final class Bridge {
  /** The step before the first, at which Y is 0. */
  private static final int ORIGIN = -1;

  // For each point in the order of building: its step, those of its neighbours, and their weights.
  private final int[] middle;
  private final int[] left;
  private final int[] right;
  private final double[] leftWeight;
  private final double[] rightWeight;
  private final double[] spread;

  Bridge(TimeGrid grid, double rate) {
    int steps = grid.steps();
    middle = new int[steps];
    left = new int[steps];
    right = new int[steps];
    leftWeight = new double[steps];
    rightWeight = new double[steps];
    spread = new double[steps];
    middle[0] = steps - 1;
    left[0] = ORIGIN;
    right[0] = steps - 1;
    spread[0] = Math.sqrt(GaussianPaths.variance(rate, grid.time(steps - 1)));
    // Each point that is built queues the middles of the stretches on its two sides.
    for (int built = 0, queued = 1; queued < steps; built++) {
      queued = queue(queued, left[built], middle[built], grid, rate);
      queued = queue(queued, middle[built], right[built], grid, rate);
    }
  }

  private int queue(int k, int low, int high, TimeGrid grid, double rate) {
    if (high - low < 2) {
      return k;
    }
    left[k] = low;
    right[k] = high;
    middle[k] = low + (high - low) / 2;
    double before = grid.time(middle[k]) - grid.timeBefore(low + 1);
    double after = grid.time(high) - grid.time(middle[k]);
    double b = Elementary.exp(-rate * after);
    double v = GaussianPaths.variance(rate, before);
    double w = GaussianPaths.variance(rate, after);
    double total = w + b * b * v;
    leftWeight[k] = Elementary.exp(-rate * before) * (w / total);
    rightWeight[k] = b * (v / total);
    spread[k] = Math.sqrt(v * (w / total));
    return k + 1;
  }

  /**
   * Reads every {@code stride}-th normal from {@code first}, and writes Y likewise from {@code at}.
   */
  void build(double[] normals, int first, double[] values, int at, int stride) {
    values[at + middle[0] * stride] = spread[0] * normals[first];
    for (int k = 1; k < middle.length; k++) {
      double earlier = left[k] == ORIGIN ? 0 : values[at + left[k] * stride];
      values[at + middle[k] * stride] =
          leftWeight[k] * earlier
              + rightWeight[k] * values[at + right[k] * stride]
              + spread[k] * normals[first + k * stride];
    }
  }
}
