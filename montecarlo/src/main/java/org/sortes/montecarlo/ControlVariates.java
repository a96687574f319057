package org.sortes.montecarlo;

import java.util.Arrays;
import org.sortes.api.internal.Require;

/**
 * The regression of a model's result on controls whose means are known. The columns are the
 * controls, each less its known mean, and last the result. Blocks are merged as a {@link Tally}'s
 * are.
 */
final class ControlVariates {
  /**
   * A control of which the earlier ones leave less than this share of the variance adds nothing.
   */
  private static final double REDUNDANT = 1e-12;

  private final double[] means;

  /** The sums of products of the deviations from the means. */
  private final double[][] products;

  private double count;

  ControlVariates(int columns) {
    means = new double[columns];
    products = new double[columns][columns];
  }

  static ControlVariates of(double[][] columns) {
    ControlVariates block = new ControlVariates(columns.length);
    block.count = columns[0].length;
    Arrays.setAll(block.means, j -> Tally.of(columns[j]).mean());
    for (int j = 0; j < columns.length; j++) {
      for (int k = 0; k <= j; k++) {
        double sum = 0;
        for (int i = 0; i < columns[j].length; i++) {
          sum += (columns[j][i] - block.means[j]) * (columns[k][i] - block.means[k]);
        }
        block.products[j][k] = sum;
        block.products[k][j] = sum;
      }
    }
    return block;
  }

  void add(ControlVariates other) {
    double share = other.count / (count + other.count);
    for (int j = 0; j < means.length; j++) {
      for (int k = 0; k < means.length; k++) {
        products[j][k] +=
            other.products[j][k]
                + count * share * (other.means[j] - means[j]) * (other.means[k] - means[k]);
      }
    }
    Arrays.setAll(means, j -> means[j] + share * (other.means[j] - means[j]));
    count += other.count;
  }

  /** A corrected mean, with its standard error and the degrees of freedom of that. */
  record Corrected(double mean, double standardError, double df) {}

  /**
   * The fitted result where every control is at its known mean, with the usual error of a
   * regression's intercept. The slopes are from these runs, and the means from {@code part}.
   */
  Corrected correct(ControlVariates part) {
    int last = means.length - 1;
    double[][] left = Arrays.stream(products).map(double[]::clone).toArray(double[][]::new);
    double[] offsets = part.means.clone();
    double leverage = 1 / count;
    double df = count - 1;
    // Gaussian elimination takes each control out of the later columns, and out of their means.
    for (int j = 0; j < last; j++) {
      if (left[j][j] > REDUNDANT * products[j][j]) {
        leverage += offsets[j] * offsets[j] / left[j][j];
        df--;
        for (int k = j + 1; k <= last; k++) {
          double slope = left[k][j] / left[j][j];
          offsets[k] -= slope * offsets[j];
          for (int m = j + 1; m <= last; m++) {
            left[k][m] -= slope * left[j][m];
          }
        }
      }
    }
    // What is left of the variance cannot be known to better than the rounding of all of it.
    double residual = Math.max(left[last][last], 0x1p-50 * products[last][last]);
    return new Corrected(
        Require.finite("the mean corrected by the controls", offsets[last]),
        Math.sqrt(residual / df * leverage),
        df);
  }
}
