package org.sortes.numerics.optimize;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Newton's method for a maximum, with Marquardt's damping where the function is not concave and
 * step halving where it overshoots. The function is a mean log density in coordinates of order one.
 *
 * <p>It ends only where the Hessian is negative definite and the undamped step is small. A
 * likelihood that levels off towards infinity has a small gradient but no small step, so it fails.
 */
public final class Newton {
  private static final int MAX_STEPS = 200;
  private static final int MAX_HALVINGS = 40;
  private static final double MAX_STEP = 2;

  /** Newton's error after such a step is of the order of its square. */
  private static final double LAST_STEP = 1e-6;

  /** A gain below this is lost in the rounding of a long sum, so it is taken on trust. */
  private static final double UNSEEN_GAIN = 1e-10;

  private Newton() {}

  /** A function with two derivatives. */
  public interface Objective {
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
  public static final class Peak {
    public final double[] point;
    public final double value;
    public final double[] unitErrors;

    /** Takes the arrays as they are. */
    public Peak(double[] point, double value, double[] unitErrors) {
      this.point = point;
      this.value = value;
      this.unitErrors = unitErrors;
    }
  }

  /** The refusal of a fit whose search found no maximum. */
  public static IllegalArgumentException notConverged() {
    return new IllegalArgumentException(
        "the search did not converge; the likelihood may have no maximum for these data");
  }

  /** Climbs from {@code start} in the coordinates {@code free}, which are in rising order. */
  public static Optional<Peak> climb(Objective objective, double[] start, int[] free) {
    double[] point = start.clone();
    double[] gradient = new double[point.length];
    double[][] hessian = new double[point.length][point.length];
    double value = objective.evaluate(point, gradient, hessian);
    for (int i = 0; i < objective.maxSteps() && Double.isFinite(value); i++) {
      Curvature root = damped(hessian, free, 0, objective.leastPivot());
      boolean concave = root != null;
      for (double damping = 1e-4; root == null && damping < 1e12; damping *= 10) {
        root = damped(hessian, free, damping, 0.1 * damping / (1 + damping));
      }
      if (root == null) {
        break;
      }
      double[] step = new double[free.length];
      for (int j = 0; j < free.length; j++) {
        step[j] = gradient[free[j]];
      }
      step = root.solve(step);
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

  /** Factors -H + damping |diag H|. */
  private static @Nullable Curvature damped(
      double[][] hessian, int[] free, double damping, double leastPivot) {
    double[] diagonal = new double[free.length];
    for (int i = 0; i < free.length; i++) {
      diagonal[i] = damping * (Math.abs(hessian[free[i]][free[i]]) + 1e-8);
    }
    return Curvature.of(hessian, free, diagonal, leastPivot);
  }

  private static double[] errors(Curvature curvature, int[] free, int dimension) {
    double[][] inverse = curvature.inverse();
    double[] errors = new double[dimension];
    for (int j = 0; j < free.length; j++) {
      errors[free[j]] = Math.sqrt(inverse[j][j]);
    }
    return errors;
  }
}
