package org.sortes.distributions.estimation;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Newton's method for a maximum, with Marquardt's damping where the function is not concave and
 * step halving where it overshoots. The function is a mean log density in coordinates of order one.
 *
 * <p>It ends only where the Hessian is negative definite and the undamped step is small. A
 * likelihood that levels off towards infinity has a small gradient but no small step, so it fails.
 */
final class Newton {
  private static final int MAX_STEPS = 200;
  private static final int MAX_HALVINGS = 40;
  private static final double MAX_STEP = 2;

  /** Newton's error after such a step is of the order of its square. */
  private static final double LAST_STEP = 1e-6;

  /** A gain below this is lost in the rounding of a long sum, so it is taken on trust. */
  private static final double UNSEEN_GAIN = 1e-10;

  private Newton() {}

  /** A function with two derivatives. */
  interface Objective {
    /** Returns the value, and fills in the gradient and the lower triangle of the Hessian. */
    double evaluate(double[] point, double[] gradient, double[][] hessian);

    /** Sees each point that is accepted, and throws if there is no sense in going on. */
    default void check(double[] point) {}

    /** The least share of a coordinate's curvature that is its own; less counts as singular. */
    default double leastPivot() {
      return 1e-14;
    }

    default int maxSteps() {
      return MAX_STEPS;
    }
  }

  /** A maximum, with the square roots of the diagonal of the inverse of minus its Hessian. */
  static final class Peak {
    final double[] point;
    final double value;
    final double[] unitErrors;

    Peak(double[] point, double value, double[] unitErrors) {
      this.point = point;
      this.value = value;
      this.unitErrors = unitErrors;
    }
  }

  static IllegalArgumentException notConverged() {
    return new IllegalArgumentException(
        "the search did not converge; the likelihood may have no maximum for these data");
  }

  /** Climbs from {@code start} in the coordinates {@code free}, which are in rising order. */
  static Optional<Peak> climb(Objective objective, double[] start, int[] free) {
    double[] point = start.clone();
    double[] gradient = new double[point.length];
    double[][] hessian = new double[point.length][point.length];
    double value = objective.evaluate(point, gradient, hessian);
    for (int i = 0; i < objective.maxSteps() && Double.isFinite(value); i++) {
      double[][] root = cholesky(hessian, free, 0, objective.leastPivot());
      boolean concave = root != null;
      for (double damping = 1e-4; root == null && damping < 1e12; damping *= 10) {
        root = cholesky(hessian, free, damping, 0.1 * damping / (1 + damping));
      }
      if (root == null) {
        break;
      }
      double[] step = new double[free.length];
      for (int j = 0; j < free.length; j++) {
        step[j] = gradient[free[j]];
      }
      solve(root, step);
      double gain = 0;
      double length = 0;
      for (int j = 0; j < free.length; j++) {
        gain += 0.5 * step[j] * gradient[free[j]];
        length = Math.max(length, Math.abs(step[j]));
      }
      if (concave && length < LAST_STEP && gain < UNSEEN_GAIN) {
        double[] last = moved(point, free, step, 1);
        return Optional.of(new Peak(last, value + gain, errors(root, free, point.length)));
      }
      double least = concave && gain < UNSEEN_GAIN ? value - UNSEEN_GAIN * 100 : value;
      double fraction = Math.min(1, MAX_STEP / length);
      double[] from = point;
      int halvings = 0;
      do {
        if (halvings++ == MAX_HALVINGS) {
          return Optional.empty();
        }
        point = moved(from, free, step, fraction);
        value = objective.evaluate(point, gradient, hessian);
        fraction /= 2;
      } while (!(value > least));
      objective.check(point);
    }
    return Optional.empty();
  }

  private static double[] moved(double[] point, int[] free, double[] step, double fraction) {
    double[] moved = point.clone();
    for (int j = 0; j < free.length; j++) {
      moved[free[j]] += fraction * step[j];
    }
    return moved;
  }

  /** The factor L of L L' = -H + damping |diag H|, or null if a pivot is too small. */
  private static double @Nullable [][] cholesky(
      double[][] hessian, int[] free, double damping, double leastPivot) {
    double[][] root = new double[free.length][free.length];
    for (int i = 0; i < free.length; i++) {
      for (int j = 0; j <= i; j++) {
        double entry = -hessian[free[i]][free[j]];
        double sum = i == j ? entry + damping * (Math.abs(entry) + 1e-8) : entry;
        for (int k = 0; k < j; k++) {
          sum -= root[i][k] * root[j][k];
        }
        if (i == j && !(sum > leastPivot * Math.abs(entry))) {
          return null;
        }
        root[i][j] = i == j ? Math.sqrt(sum) : sum / root[j][j];
      }
    }
    return root;
  }

  /** Replaces b by the x of L L' x = b. */
  private static void solve(double[][] root, double[] b) {
    for (int i = 0; i < b.length; i++) {
      for (int k = 0; k < i; k++) {
        b[i] -= root[i][k] * b[k];
      }
      b[i] /= root[i][i];
    }
    for (int i = b.length - 1; i >= 0; i--) {
      for (int k = i + 1; k < b.length; k++) {
        b[i] -= root[k][i] * b[k];
      }
      b[i] /= root[i][i];
    }
  }

  private static double[] errors(double[][] root, int[] free, int dimension) {
    double[] errors = new double[dimension];
    for (int j = 0; j < free.length; j++) {
      double[] column = new double[free.length];
      column[j] = 1;
      solve(root, column);
      errors[free[j]] = Math.sqrt(column[j]);
    }
    return errors;
  }
}
