package org.sortes.gof.provider;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.sortes.api.Distribution;
import org.sortes.gof.core.Model;

/**
 * The part of Pearson's statistic that would go if the parameters were fitted to the counts.
 *
 * <p>A degree of freedom for each parameter is right only for such a fit. With estimates from the
 * ungrouped values the statistic is larger (Chernoff and Lehmann 1954), and the test rejects too
 * often. Taking off this part restores the distribution for any good estimate (Dzhaparidze and
 * Nikulin 1974).
 */
final class DzhaparidzeNikulin {
  private DzhaparidzeNikulin() {}

  /**
   * The squared length of the residuals along the ways in which equiprobable cells can move, or
   * nothing unless there is one way for each estimate.
   */
  static OptionalDouble gain(Cells cells, Model model) {
    int k = cells.count();
    double[] edges = new double[k - 1];
    double[] levels = new double[k - 1];
    for (int i = 0; i < k - 1; i++) {
      edges[i] = model.distribution().quantile((i + 1.0) / k);
      levels[i] = model.distribution().cdf(edges[i]);
    }
    double[] residuals = new double[k];
    for (int i = 0; i < k; i++) {
      residuals[i] = (cells.observed[i] - cells.expected[i]) / Math.sqrt(cells.expected[i]);
    }
    List<double[]> directions = new ArrayList<>();
    double gain = 0;
    for (Distribution neighbour : model.neighbours()) {
      double[] change = new double[k];
      for (int i = 0; i < k - 1; i++) {
        double moved = neighbour.cdf(edges[i]) - levels[i];
        change[i] += moved;
        change[i + 1] -= moved;
      }
      if (orthonormalise(change, directions)) {
        directions.add(change);
        gain += Math.pow(dot(change, residuals), 2);
      }
    }
    return directions.size() == model.estimated().size()
        ? OptionalDouble.of(gain)
        : OptionalDouble.empty();
  }

  /** Gram and Schmidt's step. It returns false if nothing but rounding error is left. */
  private static boolean orthonormalise(double[] vector, List<double[]> earlier) {
    double before = dot(vector, vector);
    for (double[] unit : earlier) {
      double along = dot(vector, unit);
      for (int i = 0; i < vector.length; i++) {
        vector[i] -= along * unit[i];
      }
    }
    double after = dot(vector, vector);
    for (int i = 0; i < vector.length; i++) {
      vector[i] /= Math.sqrt(after);
    }
    return after > 1e-20 * before;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
