package org.sortes.distributions.internal.custom;

import java.util.function.DoubleUnaryOperator;

/** The slope of a monotone function, by central differences and Richardson's extrapolation. */
final class Derivative {
  private static final int ORDERS = 5;

  /** Enough halvings to go from any step to the least double. */
  private static final int MAX_HALVINGS = 2100;

  private Derivative() {}

  /**
   * The size of the slope at {@code x}. The step is halved from {@code reach} until rounding takes
   * over, and the estimate that agrees best with its forerunners is kept (Ridders 1982).
   */
  static double of(DoubleUnaryOperator f, double x, double reach) {
    double[] previous = new double[ORDERS];
    double best = 0;
    double bestError = Double.POSITIVE_INFINITY;
    double step = reach;
    for (int row = 0; row < MAX_HALVINGS && x - step < x && x + step > x; row++, step /= 2) {
      double left = f.applyAsDouble(x - step);
      double right = f.applyAsDouble(x + step);
      double rise = Math.abs(right - left);
      if (rise == 0) {
        return 0;
      }
      double rounding = 4 * Math.ulp(Math.max(left, right)) / rise;
      if (rounding > bestError) {
        break;
      }
      double estimate = rise / ((x + step) - (x - step));
      best = row == 0 ? estimate : best;
      double weight = 4;
      for (int order = 0; order < ORDERS && order <= row; order++, weight *= 4) {
        double before = previous[order];
        previous[order] = estimate;
        if (order < row) {
          double error = Math.abs(estimate - before) / Math.abs(estimate) + rounding;
          if (error < bestError && estimate > 0) {
            bestError = error;
            best = estimate;
          }
          estimate += (estimate - before) / (weight - 1);
        }
      }
    }
    return best;
  }
}
