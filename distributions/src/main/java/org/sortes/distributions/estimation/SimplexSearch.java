package org.sortes.distributions.estimation;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sortes.numerics.optimize.Axis;
import org.sortes.numerics.optimize.NelderMead;

/**
 * The search for a maximum at a corner or an edge of a mean log-likelihood. The simplex must return
 * to the same height after a restart, and that height must be finite.
 */
final class SimplexSearch {
  private static final int MAX_RESTARTS = 8;
  private static final int MAX_TRIALS = 80;
  private static final double EXACT = 1e-13;

  /** The second difference at which a coordinate is looked at for a corner. */
  private static final double PROBED_DROP = 4e-6;

  /** A log or a logit beyond this is about to overflow, so it was on its way to infinity. */
  private static final double MAX_COORDINATE = 600;

  private final ToDoubleFunction<double[]> function;
  private final Axis[] axes;
  private final double size;

  SimplexSearch(ToDoubleFunction<double[]> function, Axis[] axes, double size) {
    this.function = function;
    this.axes = axes;
    this.size = size;
  }

  double[] approach(double[] start, double tolerance) {
    NelderMead simplex = new NelderMead(function, start, steps(start));
    simplex.climb(tolerance);
    return simplex.best();
  }

  /** The top, or null if restarts keep rising. */
  double @Nullable [] finish(double[] start) {
    double[] point = start;
    double[] steps = steps(point);
    double height = function.applyAsDouble(point);
    for (int i = 0; i < MAX_RESTARTS; i++) {
      // Each restart turns the simplex another way, as one can stall along a corner.
      double factor = i % 2 == 0 ? 0.2 : -0.05;
      NelderMead simplex =
          new NelderMead(function, point, Arrays.stream(steps).map(s -> s * factor).toArray());
      boolean level = simplex.climb(EXACT);
      point = alongAxes(simplex.best(), steps);
      double reached = function.applyAsDouble(point);
      if (level && reached - height < 1e3 * EXACT * Math.max(1, Math.abs(height))) {
        return point;
      } else if (!level && i > 0) {
        break;
      }
      height = reached;
    }
    return null;
  }

  private double moved(double[] point, int j, double step) {
    return function.applyAsDouble(Model.with(point, j, point[j] + step));
  }

  /** Climbs each coordinate by halved steps, which reaches an edge that a simplex flattens on. */
  private double[] alongAxes(double[] start, double[] steps) {
    double[] point = start.clone();
    double height = function.applyAsDouble(point);
    for (int j = 0; j < point.length; j++) {
      for (int halvings = 4; halvings < 48; halvings++) {
        for (int sign = -1; sign <= 1; sign += 2) {
          double step = sign * Math.scalb(steps[j], -halvings);
          double reached = moved(point, j, step);
          if (reached > height) {
            point[j] += step;
            height = reached;
            break;
          }
        }
      }
    }
    return point;
  }

  /** For each coordinate, a step that changes the height noticeably but not wildly. */
  private double[] steps(double[] point) {
    double height = function.applyAsDouble(point);
    double[] steps = new double[point.length];
    for (int j = 0; j < point.length; j++) {
      double step = axes[j].isLinear() && point[j] != 0 ? Math.abs(point[j]) / 4 : 0.5;
      for (int trial = 0; trial < 60; trial++) {
        double change =
            Math.min(
                Math.abs(moved(point, j, step) - height),
                Math.abs(moved(point, j, -step) - height));
        if (change > 0.5) {
          step /= 4;
        } else if (change < 1e-3 && axes[j].isLinear() && trial < 30) {
          step *= 3;
        } else {
          break;
        }
      }
      steps[j] = step;
    }
    return steps;
  }

  boolean hasCorner(double[] point) {
    return corners(point).length > 0;
  }

  /** The coordinates along which the top is no parabola. One that is just flat is not of them. */
  int[] corners(double[] point) {
    double height = function.applyAsDouble(point);
    double[] steps = steps(point);
    return IntStream.range(0, point.length)
        .filter(j -> isCorner(point, height, j, 2e-3 * steps[j]))
        .toArray();
  }

  private boolean isCorner(double[] point, double height, int j, double first) {
    double h = first;
    for (int trial = 0; trial < MAX_TRIALS; trial++) {
      double drop = drop(point, height, j, h);
      if (drop > PROBED_DROP / 4 && drop < PROBED_DROP * 4) {
        // Twice the step gives four times the drop on a parabola, and twice at a corner. The slope
        // on the way to infinity is no parabola either, but there one side does not fall.
        boolean falls =
            Math.min(height - moved(point, j, 4 * h), height - moved(point, j, -4 * h)) > 0;
        return falls && !(Math.abs(drop(point, height, j, 2 * h) / drop - 4) < 0.04);
      } else if (drop < PROBED_DROP && !axes[j].isLinear() && h > 1) {
        return false;
      }
      h *= Math.max(0.1, Math.min(3, Math.sqrt(PROBED_DROP / Math.max(drop, Double.MIN_NORMAL))));
      if (point[j] + h == point[j]) {
        return true;
      }
    }
    return h < first * 1e20;
  }

  private double drop(double[] point, double height, int j, double h) {
    return (height - moved(point, j, h)) + (height - moved(point, j, -h));
  }

  /**
   * A density that is infinite somewhere makes a spike, on which a step that is nothing beside the
   * {@code units} changes the height.
   */
  boolean isFinitePeak(double[] point, double[] units) {
    double height = function.applyAsDouble(point);
    for (int j = 0; j < point.length; j++) {
      if (!axes[j].isLinear() && Math.abs(point[j]) > MAX_COORDINATE) {
        return false;
      }
      for (int sign = -1; sign <= 1; sign += 2) {
        double step = sign * Math.max(64 * Math.ulp(point[j]), 1e-11 * units[j]);
        double change = Math.abs(height - moved(point, j, step));
        if (change > Math.max(1e-4, 0.05 / size) && change < Double.POSITIVE_INFINITY) {
          return false;
        }
      }
    }
    return true;
  }
}
