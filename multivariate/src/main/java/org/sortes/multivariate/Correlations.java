package org.sortes.multivariate;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Vectors;
import org.sortes.multivariate.vector.Limits;
import org.sortes.multivariate.vector.Repair;
import org.sortes.numerics.linear.Cholesky;
import org.sortes.numerics.linear.Covariance;
import org.sortes.numerics.linear.IndefiniteMatrixException;

/**
 * The rank correlations of data, and the repair of a matrix that no data could have.
 *
 * @since 0.2.0
 */
public final class Correlations {
  private Correlations() {}

  /**
   * Kendall's &tau; of each pair of columns, in n log n steps a pair. With ties it is &tau;-b.
   *
   * @param columns up to 2,048 arrays of equal length, without NaN, none of them constant
   * @return a symmetric matrix with a unit diagonal
   */
  public static double[][] kendall(double[]... columns) {
    return pairwise(ranked(columns), Ranks::kendall);
  }

  /**
   * Spearman's &rho; of each pair of columns. Tied values share the mean of their ranks.
   *
   * @param columns as for {@link #kendall}
   * @return a symmetric matrix with a unit diagonal
   */
  public static double[][] spearman(double[]... columns) {
    return pairwise(ranked(columns), Ranks::spearman);
  }

  /**
   * Repairs a covariance or correlation matrix that is not positive semi-definite. The variances
   * stay, and the correlations move as little as they can in the sum of their squared changes. It
   * is what {@code repair=true} in a spec does.
   *
   * @param matrix a symmetric matrix; one that needs repair may have at most 256 rows
   * @return a new matrix, which is a copy if the given one is valid
   */
  public static double[][] nearestValid(double[][] matrix) {
    List<String> names = Vectors.names(Limits.dimension(matrix.length, 1));
    try {
      Cholesky.of("the matrix", matrix, names);
      return copyOf(matrix);
    } catch (IndefiniteMatrixException indefinite) {
      return Repair.nearest(new Covariance("the matrix", matrix, names));
    }
  }

  static double[][] copyOf(double[][] matrix) {
    return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
  }

  private static Ranks[] ranked(double[][] columns) {
    Limits.dimension(columns.length, 1);
    Ranks[] ranks = Ranks.of(columns);
    for (int j = 0; j < ranks.length; j++) {
      Require.whole("the length of a column", ranks[j].size(), ranks[0].size(), ranks[0].size());
      if (ranks[j].isConstant()) {
        throw new IllegalArgumentException(
            "the values of column " + (j + 1) + " are all equal, so it has no rank correlations");
      }
    }
    return ranks;
  }

  static double[][] pairwise(Ranks[] ranks, ToDoubleBiFunction<Ranks, Ranks> measure) {
    double[][] matrix = new double[ranks.length][ranks.length];
    for (int i = 0; i < ranks.length; i++) {
      matrix[i][i] = 1;
      for (int j = 0; j < i; j++) {
        matrix[i][j] = measure.applyAsDouble(ranks[j], ranks[i]);
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }
}
