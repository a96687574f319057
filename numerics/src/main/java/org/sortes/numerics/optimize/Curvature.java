package org.sortes.numerics.optimize;

import org.jspecify.annotations.Nullable;

/** Minus a Hessian, damped until it is positive definite and factored as L L'. */
public final class Curvature {
  private final double[][] root;

  private Curvature(double[][] root) {
    this.root = root;
  }

  /**
   * Factors the rows and columns {@code free} of a lower triangle, each with its damping added on
   * the diagonal. It gives null if a pivot is not above {@code leastPivot} times its own entry.
   */
  public static @Nullable Curvature of(
      double[][] hessian, int[] free, double[] damping, double leastPivot) {
    double[][] root = new double[free.length][free.length];
    for (int i = 0; i < free.length; i++) {
      for (int j = 0; j <= i; j++) {
        double entry = -hessian[free[i]][free[j]];
        double sum = i == j ? entry + damping[i] : entry;
        for (int k = 0; k < j; k++) {
          sum -= root[i][k] * root[j][k];
        }
        if (i == j && !(sum > leastPivot * Math.abs(entry))) {
          return null;
        }
        root[i][j] = i == j ? Math.sqrt(sum) : sum / root[j][j];
      }
    }
    return new Curvature(root);
  }

  /** The x of L L' x = b. */
  double[] solve(double[] b) {
    double[] x = b.clone();
    for (int i = 0; i < x.length; i++) {
      for (int k = 0; k < i; k++) {
        x[i] -= root[i][k] * x[k];
      }
      x[i] /= root[i][i];
    }
    for (int i = x.length - 1; i >= 0; i--) {
      for (int k = i + 1; k < x.length; k++) {
        x[i] -= root[k][i] * x[k];
      }
      x[i] /= root[i][i];
    }
    return x;
  }

  /** The inverse, which for a log-likelihood is the covariance of the estimates. */
  public double[][] inverse() {
    double[][] inverse = new double[root.length][];
    for (int j = 0; j < root.length; j++) {
      double[] column = new double[root.length];
      column[j] = 1;
      inverse[j] = solve(column);
    }
    return inverse;
  }
}
