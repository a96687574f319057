package org.sortes.distributions.estimation;

import static org.sortes.kernels.Elementary.log;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;

/**
 * Keeps the parts of a mixture from collapsing on single values, where the likelihood has no bound.
 * A part's interquartile range may not fall below half the gap between the values around it.
 */
final class SpreadFloor {
  /** The penalty is this times the square of the shortfall in logs, which stays below 0.5%. */
  private static final double STIFFNESS = 100;

  /** The gaps on each side of a part's median whose median is taken. */
  private static final int NEIGHBOURS = 3;

  private final Observations data;
  private final double[] floors;
  private double @Nullable [] distinct;

  SpreadFloor(Observations data, int parts) {
    this.data = data;
    floors = new double[parts];
  }

  /** Sets a part's floor for where it now lies, and tells whether that changes its penalty. */
  boolean adaptTo(int j, Distribution part) {
    if (part.kind() != Distribution.Kind.CONTINUOUS) {
      return false;
    }
    double[] values = distinct();
    int found = Arrays.binarySearch(values, part.quantile(0.5));
    int at = found < 0 ? -found - 1 : found;
    int from = Math.max(0, at - NEIGHBOURS);
    double[] gaps = new double[Math.min(values.length - 1, at + NEIGHBOURS) - from];
    Arrays.setAll(gaps, k -> values[from + k + 1] - values[from + k]);
    Arrays.sort(gaps);
    double before = floors[j];
    floors[j] = gaps.length == 0 ? 0 : gaps[(gaps.length - 1) / 2] / 2;
    return floors[j] != before && spread(part) < Math.max(before, floors[j]);
  }

  private double[] distinct() {
    if (distinct == null) {
      double[] values = new double[data.rows()];
      Arrays.setAll(values, data::value);
      Arrays.sort(values);
      int count = 1;
      for (double value : values) {
        if (value > values[count - 1]) {
          values[count++] = value;
        }
      }
      distinct = Arrays.copyOf(values, count);
    }
    return distinct;
  }

  double floor(int j) {
    return floors[j];
  }

  /** What is taken off the mean log-likelihood; 0 for a part that is wide enough. */
  double penalty(int j, Distribution part) {
    double shortfall = floors[j] > 0 ? Math.max(0, log(floors[j] / spread(part))) : 0;
    return STIFFNESS * shortfall * shortfall;
  }

  private static double spread(Distribution part) {
    return part.quantile(0.75) - part.quantile(0.25);
  }
}
