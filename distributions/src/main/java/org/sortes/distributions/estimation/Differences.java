package org.sortes.distributions.estimation;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sortes.numerics.optimize.Axis;
import org.sortes.numerics.optimize.Newton;

/**
 * A function near a point, with derivatives by central differences at two spacings and Richardson's
 * extrapolation. Each coordinate is rescaled so that its curvature is about one. A coordinate along
 * which the function has a corner or an edge is found to be rough, and is left where it is.
 */
final class Differences implements Newton.Objective {
  /** The spacing in rescaled units: its fourth power and 1e-16 over its square are both small. */
  private static final double SPACING = 2e-3;

  private static final int MAX_TRIALS = 80;

  /** A log or a logit that can change by this much unnoticed is not determined by the data. */
  private static final double WIDEST_BENT_STEP = 1;

  private final ToDoubleFunction<double[]> function;
  private final double[] origin;
  private final double[] units;
  private final int[] smooth;
  private boolean flat;

  Differences(ToDoubleFunction<double[]> function, double[] origin, Axis[] axes, double[] steps) {
    this.function = function;
    this.origin = origin;
    units = new double[origin.length];
    double height = function.applyAsDouble(origin);
    for (int i = 0; i < origin.length; i++) {
      units[i] = spacing(i, height, steps[i] * SPACING, axes[i].isLinear()) / SPACING;
    }
    smooth = IntStream.range(0, units.length).filter(i -> units[i] > 0).toArray();
  }

  /** The step over which the second difference is about SPACING squared, or 0 if it is rough. */
  private double spacing(int i, double height, double first, boolean linear) {
    double target = SPACING * SPACING;
    double h = first;
    for (int trial = 0; trial < MAX_TRIALS; trial++) {
      double drop = drop(i, height, h);
      if (drop > target / 4 && drop < target * 4) {
        // Twice the step gives four times the drop on a parabola, and twice at a corner.
        return Math.abs(drop(i, height, 2 * h) / drop - 4) < 0.04 ? h : 0;
      }
      if (drop < target && !linear && h > WIDEST_BENT_STEP) {
        flat = true;
        return 0;
      }
      h *= Math.max(0.1, Math.min(3, Math.sqrt(target / Math.max(drop, Double.MIN_NORMAL))));
      if (origin[i] + h == origin[i]) {
        return 0;
      }
    }
    flat |= h > first * 1e20;
    return 0;
  }

  private double drop(int i, double height, double h) {
    double[] point = origin.clone();
    point[i] = origin[i] + h;
    double ahead = function.applyAsDouble(point);
    point[i] = origin[i] - h;
    return (height - ahead) + (height - function.applyAsDouble(point));
  }

  /** Tells whether some coordinate has next to no effect. */
  boolean isFlat() {
    return flat;
  }

  int[] smooth() {
    return smooth.clone();
  }

  double unit(int i) {
    return units[i];
  }

  /** The function's own coordinates for rescaled ones. */
  double[] original(double[] point) {
    double[] original = origin.clone();
    for (int i : smooth) {
      original[i] += units[i] * point[i];
    }
    return original;
  }

  @Override
  public double evaluate(double[] point, double[] gradient, double[][] hessian) {
    double height = function.applyAsDouble(original(point));
    double check = height;
    for (int i : smooth) {
      for (int j : smooth) {
        if (j <= i && Double.isFinite(check)) {
          double ahead = at(point, i, j, SPACING) - height;
          double behind = at(point, i, j, -SPACING) - height;
          double farAhead = at(point, i, j, 2 * SPACING) - height;
          double farBehind = at(point, i, j, -2 * SPACING) - height;
          hessian[i][j] =
              (16 * (ahead + behind) - (farAhead + farBehind)) / (12 * SPACING * SPACING);
          check += hessian[i][j];
          if (i == j) {
            gradient[i] = (8 * (ahead - behind) - (farAhead - farBehind)) / (12 * SPACING);
          }
        }
      }
    }
    // So far an entry off the diagonal is the curvature along i + j: Hii + 2 Hij + Hjj.
    for (int i : smooth) {
      for (int j : smooth) {
        if (j < i) {
          hessian[i][j] = (hessian[i][j] - hessian[i][i] - hessian[j][j]) / 2;
        }
      }
    }
    return Double.isFinite(check) ? height : Double.NEGATIVE_INFINITY;
  }

  private double at(double[] point, int i, int j, double step) {
    double[] moved = point.clone();
    moved[i] = point[i] + step;
    moved[j] = point[j] + step;
    return function.applyAsDouble(original(moved));
  }

  /** Some hundred times the rounding error of the differences. */
  @Override
  public double leastPivot() {
    return 1e-7;
  }

  @Override
  public int maxSteps() {
    return 25;
  }
}
