package org.sortes.numerics.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Cholesky's elimination on a matrix of correlations. A factor is a column for each variable, of
 * which column k is zero above row k.
 *
 * <p>The plain elimination is stable for a definite matrix only: after a small pivot, rounding can
 * make a later one clearly negative (Higham 1990). So a matrix with a small pivot is eliminated
 * again with pivoting, and reflections then put that factor back in the variables' own order.
 */
final class Elimination {
  /** A pivot above this is no accident of rounding. */
  private static final double CLEAR_PIVOT = 1e-6;

  /** An eigenvalue no further below zero than this is a zero that was rounded. */
  private static final double SLACK = 1e-10;

  /** A variable whose own part is below this, in standard deviations, has none. */
  private static final double NEGLIGIBLE = 1e-12;

  /** Finding each takes an elimination. */
  private static final int MOST_CULPRITS = 8;

  private final Covariance matrix;
  private final int size;

  private Elimination(Covariance matrix) {
    this.matrix = matrix;
    this.size = matrix.size();
  }

  /** The columns of the factor; that of a variable which the earlier ones determine is empty. */
  static double[][] factor(Covariance matrix) {
    Elimination elimination = new Elimination(matrix);
    double[][] columns = new double[matrix.size()][];
    int[] order = IntStream.range(0, matrix.size()).toArray();
    if (elimination.inOrder(order, 0, CLEAR_PIVOT, columns) == order.length) {
      return columns;
    }
    elimination.requireSemiDefinite(order, columns);
    return elimination.triangular(columns, elimination.pivoted(columns));
  }

  /** Factors the matrix plus {@code shift} I, and returns the place of the first small pivot. */
  private int inOrder(int[] order, double shift, double leastPivot, double[][] columns) {
    int count = order.length;
    double[] weights = new double[count];
    for (int k = 0; k < count; k++) {
      double[] column = new double[size];
      for (int i = k; i < count; i++) {
        column[i] = matrix.correlation(order[i], order[k]);
      }
      column[k] += shift;
      for (int j = 0; j < k; j++) {
        weights[j] = -columns[j][k];
      }
      Columns.add(column, k, count, weights, columns, 0, k);
      if (!(column[k] > leastPivot)) {
        return k;
      }
      double root = Math.sqrt(column[k]);
      for (int i = k + 1; i < count; i++) {
        column[i] /= root;
      }
      column[k] = root;
      columns[k] = column;
    }
    return count;
  }

  /**
   * The variable at which elimination first fails belongs to every impossible set among those up to
   * it. So it moves to the front, until the front fails alone: that set has none to spare.
   */
  private void requireSemiDefinite(int[] all, double[][] scratch) {
    int failed = inOrder(all, SLACK, 0, scratch);
    if (failed == size) {
      return;
    }
    List<Integer> culprits = new ArrayList<>();
    int[] order = all;
    while (failed >= culprits.size() && failed < order.length && culprits.size() < MOST_CULPRITS) {
      int last = order[failed];
      culprits.add(last);
      order =
          IntStream.concat(culprits.stream().mapToInt(i -> i), IntStream.range(0, last)).toArray();
      failed = inOrder(order, SLACK, 0, scratch);
    }
    List<String> names = culprits.stream().sorted().map(matrix::name).toList();
    boolean complete = failed < culprits.size();
    String listed =
        names.stream().limit(names.size() - (complete ? 1 : 0)).collect(Collectors.joining(", "));
    throw new IndefiniteMatrixException(
        matrix.what(),
        listed + " and " + (complete ? names.get(names.size() - 1) : "variables before them"));
  }

  /** Takes the greatest remaining variance first, and returns the rank. */
  private int pivoted(double[][] columns) {
    double rounding = (size + 16) * 0x1p-50;
    double[] remaining = IntStream.range(0, size).mapToDouble(i -> 1).toArray();
    boolean[] taken = new boolean[size];
    double[] weights = new double[size];
    for (int rank = 0; ; rank++) {
      int pivot = -1;
      for (int i = 0; i < size; i++) {
        if (!taken[i] && remaining[i] > (pivot < 0 ? rounding : remaining[pivot])) {
          pivot = i;
        }
      }
      if (pivot < 0) {
        return rank;
      }
      double[] column = new double[size];
      for (int i = 0; i < size; i++) {
        column[i] = matrix.correlation(i, pivot);
        weights[i] = i < rank ? -columns[i][pivot] : 0;
      }
      Columns.add(column, 0, size, weights, columns, 0, rank);
      double root = Math.sqrt(remaining[pivot]);
      for (int i = 0; i < size; i++) {
        // No entry exceeds the pivot's, except by the slack that the matrix is allowed.
        column[i] = taken[i] ? 0 : Math.max(-root, Math.min(root, column[i] / root));
        remaining[i] -= column[i] * column[i];
      }
      column[pivot] = root;
      taken[pivot] = true;
      columns[rank] = column;
    }
  }

  /** Householder reflections from the right, which leave the product with the transpose alone. */
  private double[][] triangular(double[][] columns, int rank) {
    double[][] result = new double[size][0];
    double[] normal = new double[rank];
    for (int i = 0, used = 0; i < size && used < rank; i++) {
      double square = 0;
      for (int c = used; c < rank; c++) {
        normal[c] = columns[c][i];
        square += normal[c] * normal[c];
      }
      double length = Math.sqrt(square);
      if (length > NEGLIGIBLE) {
        double sign = normal[used] < 0 ? -1 : 1;
        if (hasOthers(normal, used)) {
          normal[used] += sign * length;
          reflect(columns, i, normal, used, length * Math.abs(normal[used]));
          sign = -sign;
        }
        double[] column = columns[used++];
        for (int row = 0; row < size; row++) {
          column[row] = row < i ? 0 : sign * column[row];
        }
        result[i] = column;
      }
    }
    return result;
  }

  private static boolean hasOthers(double[] row, int first) {
    return IntStream.range(first + 1, row.length).anyMatch(c -> row[c] != 0);
  }

  private void reflect(double[][] columns, int row, double[] normal, int first, double halfSquare) {
    double[] along = new double[size];
    Columns.add(along, row, size, normal, columns, first, normal.length);
    for (int c = first; c < normal.length; c++) {
      Columns.add(columns[c], row, size, -normal[c] / halfSquare, along);
    }
  }
}
