package org.sortes.numerics.linear;

import java.util.List;
import org.sortes.kernels.Elementary;

/**
 * The lower triangular L with LL<sup>T</sup> equal to a covariance matrix, which may be singular.
 * It is immutable.
 *
 * <p>Variable i of Lz depends on z<sub>0</sub>, ..., z<sub>i</sub> alone, so a change in one
 * variance rescales one variable and leaves the others' draws alone. The factors from eigenvalues
 * lack that property, and their signs and order differ between machines.
 */
public final class Cholesky {
  /** Row i has i + 1 entries, and then zeros up to a multiple of four. */
  final double[][] rows;

  private Cholesky(double[][] rows) {
    this.rows = rows;
  }

  /**
   * Factors a matrix in d<sup>3</sup>/6 steps, or about ten times that if it is nearly singular.
   *
   * @param what the matrix's name in messages, such as "the covariance"
   * @param names the name in messages of each variable
   * @throws IndefiniteMatrixException if its correlations have an eigenvalue below -1e-10
   * @throws IllegalArgumentException for what {@link Covariance} refuses
   */
  public static Cholesky of(String what, double[][] covariance, List<String> names) {
    Covariance matrix = new Covariance(what, covariance, names);
    double[][] columns = Elimination.factor(matrix);
    double[][] rows = new double[matrix.size()][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = new double[(i | 3) + 1];
      double sd = matrix.sd(i);
      for (int j = 0; j <= i; j++) {
        rows[i][j] = columns[j].length == 0 ? 0 : sd * columns[j][i];
      }
    }
    return new Cholesky(rows);
  }

  /** The number of variables. */
  public int size() {
    return rows.length;
  }

  /** The entry in row i and column j. */
  public double entry(int i, int j) {
    return j > i ? 0 : rows[i][j];
  }

  /** Whether some variable is constant, or determined by the others. */
  public boolean isSingular() {
    for (int i = 0; i < rows.length; i++) {
      if (rows[i][i] == 0) {
        return true;
      }
    }
    return false;
  }

  /** ln det L, which is half that of the covariance. */
  public double logDeterminant() {
    double sum = 0;
    for (int i = 0; i < rows.length; i++) {
      sum += Elementary.log(rows[i][i]);
    }
    return sum;
  }

  /** Replaces the z from index {@code at} on by Lz. {@link BulkProduct} does many at once. */
  public void multiply(double[] values, int at) {
    for (int i = rows.length - 1; i >= 0; i--) {
      double[] row = rows[i];
      double sum = 0;
      for (int j = 0; j <= i; j++) {
        sum += row[j] * values[at + j];
      }
      values[at + i] = sum;
    }
  }

  /** Replaces x by the z with Lz = x. The factor must not be singular. */
  public void solve(double[] x) {
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      double rest = x[i];
      for (int j = 0; j < i; j++) {
        rest -= row[j] * x[j];
      }
      x[i] = rest / row[i];
    }
  }
}
