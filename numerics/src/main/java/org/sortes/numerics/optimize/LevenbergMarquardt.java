package org.sortes.numerics.optimize;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * Drives a few residuals towards zero, from values alone. Each step is Newton's, damped by
 * Marquardt's rule until the sum of squares falls. The residuals should be of the order of 1 for a
 * large miss; the coordinates may have any scale.
 */
public final class LevenbergMarquardt {
  private static final int MAX_STEPS = 150;

  /** The search is given up when this many steps have not cut the sum of squares by a fifth. */
  private static final int PATIENCE = 10;

  private static final int CORRECTIONS = 5;

  /** The change of the residuals over which a slope is measured. */
  private static final double PROBE = 1e-6;

  private final UnaryOperator<double[]> residuals;
  private final double[] limits;
  private final double[] probes;
  private final double[] scales;
  private double[] point;
  private double[] miss;

  /**
   * Starts a search.
   *
   * @param residuals any of them is NaN or infinite at a point that is not allowed
   * @param limits the longest step in each coordinate, which may be infinite
   * @param unit a first guess of the size of the coordinates that have no limit
   */
  public LevenbergMarquardt(
      UnaryOperator<double[]> residuals, double[] start, double[] limits, double unit) {
    this.residuals = residuals;
    this.limits = limits;
    point = start;
    miss = residuals.apply(start);
    probes = new double[start.length];
    Arrays.setAll(
        probes,
        j -> PROBE * Math.max(Double.isFinite(limits[j]) ? 1 : unit, 1e-3 * Math.abs(start[j])));
    scales = new double[start.length];
  }

  /** The sum of squares, or infinity if it is NaN. */
  public static double squares(double[] values) {
    double sum = dot(values, values);
    return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
  }

  /** Searches until the sum of squares is down to a goal or nothing improves. */
  public double[] solve(double goal) {
    double damping = 1e-3;
    double earlier = squares(miss);
    for (int step = 1; step <= MAX_STEPS && isOpen(goal); step++) {
      double[][] slopes = new double[point.length][];
      Arrays.setAll(slopes, this::slope);
      // A slope that fades must not let its coordinate run away, so its scale fades slowly.
      Arrays.setAll(scales, j -> Math.max(squares(slopes[j]), scales[j] / 2));
      // Near a root the sum is rounding noise, which more damping does not mend.
      int tries = squares(miss) < 1e-24 ? 1 : 12;
      while (!move(slopes, damping)) {
        if (--tries == 0) {
          return point;
        }
        damping = Math.max(damping * 8, 1e-9);
      }
      damping = Math.max(damping / (squares(miss) < 1e-4 ? 100 : 6), 1e-15);
      if (step % PATIENCE == 0) {
        if (squares(miss) > 0.8 * earlier) {
          break;
        }
        earlier = squares(miss);
      }
    }
    return point;
  }

  private boolean isOpen(double goal) {
    return squares(miss) > goal && squares(miss) < Double.POSITIVE_INFINITY;
  }

  /** One column of the Jacobian. The probe is adjusted until its effect is of the right size. */
  private double[] slope(int j) {
    double[] slope = new double[miss.length];
    for (int attempt = 0; attempt < 6; attempt++) {
      double[] probed = point.clone();
      probed[j] += Math.copySign(Math.max(Math.abs(probes[j]), 4 * Math.ulp(point[j])), probes[j]);
      double run = probed[j] - point[j];
      double[] there = residuals.apply(probed);
      if (squares(there) == Double.POSITIVE_INFINITY) {
        probes[j] *= -0.25;
        continue;
      }
      Arrays.setAll(slope, i -> (there[i] - miss[i]) / run);
      double excess = Math.sqrt(squares(slope)) * Math.abs(run) / PROBE;
      double better = Math.min(Math.abs(run) / Math.max(excess, 1e-4), 1e-3 * limits[j]);
      probes[j] = Math.copySign(better, run);
      if (better < 30 * Math.abs(run) && better > Math.abs(run) / 30) {
        break;
      }
    }
    return slope;
  }

  /**
   * Takes the damped step if it lowers the sum of squares. A step along a curved valley leaves its
   * floor, so further steps by the same slopes may bring it back first.
   */
  private boolean move(double[][] slopes, double damping) {
    double[] next = point;
    double[] there = miss;
    double before = Double.POSITIVE_INFINITY;
    for (int i = 0; i < CORRECTIONS; i++) {
      next = step(next, there, slopes, i == 0 ? damping : Math.max(damping, 1e-6));
      there = residuals.apply(next);
      if (squares(there) < squares(miss)) {
        point = next;
        miss = there;
        return true;
      } else if (!(squares(there) < before / 2)) {
        break;
      }
      before = squares(there);
    }
    return false;
  }

  private double[] step(double[] from, double[] missed, double[][] slopes, double damping) {
    int n = point.length;
    double[][] system = new double[n][n + 1];
    for (int j = 0; j < n; j++) {
      for (int k = 0; k < n; k++) {
        system[j][k] = dot(slopes[j], slopes[k]);
      }
      system[j][j] += scales[j] > 0 ? damping * scales[j] : 1;
      system[j][n] = -dot(slopes[j], missed);
    }
    // The matrix is positive definite, so elimination needs no pivots.
    for (int j = 0; j < n; j++) {
      for (int row = 0; row < n; row++) {
        double factor = row == j ? 0 : system[row][j] / system[j][j];
        for (int k = j; k <= n; k++) {
          system[row][k] -= factor * system[j][k];
        }
      }
    }
    double[] next = new double[n];
    Arrays.setAll(
        next,
        j -> from[j] + Math.max(-limits[j], Math.min(limits[j], system[j][n] / system[j][j])));
    return next;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
