package org.sortes.multivariate;

import java.util.Arrays;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Vectors;
import org.sortes.numerics.linear.Cholesky;
import org.sortes.numerics.special.PortableNormal;

/**
 * Puts tied values in a random order that agrees with the other columns.
 *
 * <p>A tied value stands for a range of normal scores. Breaking ties blindly would weaken the
 * dependence, and leaving them bends Kendall's &tau;, so a table drawn from the fit would not have
 * the data's correlations. Here each score is drawn within its range given the rest of its row,
 * under the correlations of the present scores, until both settle: a stochastic EM on Hoff's (2007)
 * rank likelihood. Where the data say nothing about the order, it is a Gaussian copula's.
 */
final class Ties {
  /** Keeps the correlations invertible when columns repeat each other. */
  private static final double SHRINK = 1e-4;

  private final Ranks[] ranks;
  private final UniformSource source;
  private final double[][] scores;

  private Ties(Ranks[] ranks, UniformSource source) {
    this.ranks = ranks;
    this.source = source;
    scores = new double[ranks.length][ranks[0].size()];
    for (int j = 0; j < ranks.length; j++) {
      Ranks column = ranks[j];
      Arrays.setAll(scores[j], row -> PortableNormal.quantile(column.uniform(row)));
    }
  }

  /** The same columns without ties, after so many passes over the table. */
  static Ranks[] broken(Ranks[] ranks, int sweeps, UniformSource source) {
    Ties ties = new Ties(ranks, source);
    for (int sweep = 0; sweep < sweeps; sweep++) {
      double[][] precision = ties.precision();
      for (int j = 0; j < ranks.length; j++) {
        ties.redraw(j, precision[j]);
      }
    }
    return Ranks.of(ties.scores);
  }

  /** The inverse of the scores' correlation matrix. */
  private double[][] precision() {
    int size = scores.length;
    double[][] matrix = new double[size][size];
    for (int i = 0; i < size; i++) {
      matrix[i][i] = dot(scores[i], scores[i]);
      for (int j = 0; j < i; j++) {
        matrix[i][j] =
            (1 - SHRINK) * dot(scores[i], scores[j]) / Math.sqrt(matrix[i][i] * matrix[j][j]);
        matrix[j][i] = matrix[i][j];
      }
    }
    double[][] inverseFactor = new double[size][size];
    for (int i = 0; i < size; i++) {
      matrix[i][i] = 1;
      inverseFactor[i][i] = 1;
    }
    Arrays.stream(inverseFactor)
        .forEach(Cholesky.of("the scores", matrix, Vectors.names(size))::solve);
    for (int i = 0; i < size; i++) {
      double[] column = inverseFactor[i];
      Arrays.setAll(matrix[i], j -> dot(column, inverseFactor[j]));
    }
    return matrix;
  }

  private static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }

  private void redraw(int j, double[] precision) {
    Ranks column = ranks[j];
    double sd = 1 / Math.sqrt(precision[j]);
    for (int row = 0; row < column.size(); row++) {
      if (column.countUpTo(row) - column.countBelow(row) > 1) {
        double mean = 0;
        for (int k = 0; k < scores.length; k++) {
          mean -= k == j ? 0 : precision[k] * scores[k][row] / precision[j];
        }
        double low = PortableNormal.quantile((double) column.countBelow(row) / column.size());
        double high = PortableNormal.quantile((double) column.countUpTo(row) / column.size());
        scores[j][row] = mean + sd * between((low - mean) / sd, (high - mean) / sd);
      }
    }
  }

  /** A standard normal value in a range, by inversion in the nearer tail. */
  private double between(double low, double high) {
    if (low + high > 0) {
      return -between(-high, -low);
    }
    double from = PortableNormal.cdf(low);
    double to = PortableNormal.cdf(high);
    double u = source.nextUniform();
    // A range so far out that its probability underflows has nearly all of it at the near end.
    double z = to > 1e-290 ? PortableNormal.quantile(from + u * (to - from)) : high + u / high;
    return Math.max(low, Math.min(high, z));
  }
}
