package org.sortes.numerics.optimize;

import java.util.function.ToDoubleFunction;

/** Nelder and Mead's search for a maximum. It needs no derivatives, and steps around -infinity. */
public final class NelderMead {
  private static final int MOVES_PER_DIMENSION = 500;

  private final ToDoubleFunction<double[]> function;
  private final double[][] corners;
  private final double[] heights;
  private final int last;

  /** Starts from a point and from its neighbours one step along each axis. */
  public NelderMead(ToDoubleFunction<double[]> function, double[] start, double[] steps) {
    this.function = function;
    last = start.length;
    corners = new double[last + 1][];
    heights = new double[last + 1];
    for (int i = 0; i <= last; i++) {
      corners[i] = start.clone();
      if (i > 0) {
        corners[i][i - 1] += steps[i - 1];
      }
      heights[i] = function.applyAsDouble(corners[i]);
    }
    sort();
  }

  /** Moves until the heights differ by at most the tolerance, and tells whether they came to. */
  public boolean climb(double tolerance) {
    for (int i = 0; i < MOVES_PER_DIMENSION * last && Double.isFinite(heights[0]); i++) {
      // Corners on both sides of a peak can be level, so one more is tried between them.
      if (heights[0] - heights[last] <= tolerance * Math.max(1, Math.abs(heights[0]))) {
        double[] middle = along(-0.5);
        double height = function.applyAsDouble(middle);
        if (!(height - heights[0] > tolerance)) {
          return true;
        }
        replaceWorst(middle, height);
      } else {
        move();
      }
      sort();
    }
    return false;
  }

  /** The highest corner. */
  public double[] best() {
    return corners[0].clone();
  }

  /** The value there. */
  public double height() {
    return heights[0];
  }

  private void move() {
    double[] reflected = along(1);
    double height = function.applyAsDouble(reflected);
    if (height > heights[0]) {
      double[] expanded = along(2);
      double further = function.applyAsDouble(expanded);
      replaceWorst(further > height ? expanded : reflected, Math.max(further, height));
    } else if (height > heights[last - 1]) {
      replaceWorst(reflected, height);
    } else {
      double[] contracted = along(height > heights[last] ? 0.5 : -0.5);
      double nearer = function.applyAsDouble(contracted);
      if (nearer > Math.max(height, heights[last])) {
        replaceWorst(contracted, nearer);
      } else {
        shrink();
      }
    }
  }

  /** The point beyond the centre of the other corners, as seen from the worst. */
  private double[] along(double factor) {
    double[] point = new double[last];
    for (int j = 0; j < last; j++) {
      double offset = 0;
      for (int i = 1; i < last; i++) {
        offset += corners[i][j] - corners[0][j];
      }
      double centre = corners[0][j] + offset / last;
      point[j] = centre + factor * (centre - corners[last][j]);
    }
    return point;
  }

  private void replaceWorst(double[] corner, double height) {
    corners[last] = corner;
    heights[last] = height;
  }

  private void shrink() {
    for (int i = 1; i <= last; i++) {
      for (int j = 0; j < last; j++) {
        corners[i][j] = corners[0][j] + (corners[i][j] - corners[0][j]) / 2;
      }
      heights[i] = function.applyAsDouble(corners[i]);
    }
  }

  private void sort() {
    for (int i = 1; i <= last; i++) {
      double[] corner = corners[i];
      double height = heights[i];
      int j = i;
      for (; j > 0 && heights[j - 1] < height; j--) {
        corners[j] = corners[j - 1];
        heights[j] = heights[j - 1];
      }
      corners[j] = corner;
      heights[j] = height;
    }
  }
}
