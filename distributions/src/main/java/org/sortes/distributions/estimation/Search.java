package org.sortes.distributions.estimation;

import static org.sortes.kernels.Elementary.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.sortes.api.Distribution;
import org.sortes.api.Parameter;
import org.sortes.numerics.optimize.Axis;
import org.sortes.numerics.optimize.NelderMead;
import org.sortes.numerics.optimize.Newton;

/**
 * Maximises any likelihood from the density and the ranges of the parameters alone.
 *
 * <p>A scan of plausible values gives starting points, the simplex method comes near a maximum, and
 * Newton's method finishes and proves it. At a corner or an edge, where Newton's method does not
 * apply, the simplex must return to the same height after a restart, and that height must be
 * finite.
 */
final class Search {
  private static final int MAX_SCANNED = 1000;
  private static final int SCAN_SAMPLE = 200;
  private static final int APPROACH_SAMPLE = 5000;
  private static final int STARTS = 3;
  private static final int MAX_RESTARTS = 12;
  private static final double NEAR = 1e-5;
  private static final double EXACT = 1e-13;

  /** A log or a logit beyond this is about to overflow, so it was on its way to infinity. */
  private static final double MAX_COORDINATE = 600;

  private final Problem problem;
  private final int[] open;
  private final Axis[] axes;

  private Search(Problem problem) {
    this.problem = problem;
    open = problem.open();
    axes =
        Arrays.stream(open)
            .mapToObj(problem.model::parameter)
            .map(p -> new Axis(p.lowerBound(), p.upperBound()))
            .toArray(Axis[]::new);
  }

  /** Settles all the parameters that are still open. */
  static void complete(Problem problem) {
    for (int i : problem.open()) {
      Parameter parameter = problem.model.parameter(i);
      if (parameter.type() == Parameter.Type.WHOLE) {
        throw new IllegalArgumentException(
            "the whole number " + parameter.name() + " cannot be estimated; give it in the spec");
      }
    }
    new Search(problem).run();
  }

  private void run() {
    double[] guess = new double[open.length];
    Arrays.setAll(guess, j -> axes[j].coordinate(problem.guess(open[j])));
    boolean guessed = Double.isFinite(height(guess));
    if (guessed && climb(guess)) {
      return;
    }
    List<double[]> starts = guessed ? List.of() : scan();
    if (starts.isEmpty() && !guessed) {
      throw new IllegalArgumentException(
          "no parameters were found under which all the data are possible");
    }
    for (double[] start : starts) {
      if (climb(start)) {
        return;
      }
    }
    throw Newton.notConverged();
  }

  private double[] values(double[] coordinates) {
    double[] values = problem.values();
    for (int j = 0; j < open.length; j++) {
      values[open[j]] = axes[j].value(coordinates[j]);
    }
    return values;
  }

  private double height(double[] coordinates) {
    return problem.meanLogDensityAt(values(coordinates), problem.sample);
  }

  /** Part of the data with both extremes, so that what is possible for it is possible for all. */
  private Sample part(int size) {
    Sample all = problem.sample;
    if (all.size <= size) {
      return all;
    }
    double[] x = all.thinned(size).x;
    x[0] = all.min;
    x[1] = all.max;
    return new Sample(x);
  }

  /** The best points of the grid of candidates, or of a fixed random part of a large grid. */
  private List<double[]> scan() {
    Sample part = part(SCAN_SAMPLE);
    double[][] grid =
        Arrays.stream(axes).map(a -> candidates(a, problem.sample)).toArray(double[][]::new);
    double cells = Arrays.stream(grid).mapToDouble(axis -> axis.length).reduce(1, (a, b) -> a * b);
    SplittableRandom random = new SplittableRandom(0);
    List<double[]> found = new ArrayList<>();
    for (int cell = 0; cell < Math.min(cells, MAX_SCANNED); cell++) {
      double[] point = new double[open.length + 1];
      int rest = cell;
      for (int j = 0; j < open.length; j++) {
        int choices = grid[j].length;
        point[j] = grid[j][cells > MAX_SCANNED ? random.nextInt(choices) : rest % choices];
        rest /= choices;
      }
      point[open.length] = problem.meanLogDensityAt(values(point), part);
      found.add(point);
    }
    return found.stream()
        .filter(point -> Double.isFinite(point[open.length]))
        .sorted(Comparator.comparingDouble(point -> -point[open.length]))
        .limit(STARTS)
        .map(point -> Arrays.copyOf(point, open.length))
        .toList();
  }

  private boolean climb(double[] start) {
    Sample part = part(APPROACH_SAMPLE);
    NelderMead simplex =
        new NelderMead(t -> problem.meanLogDensityAt(values(t), part), start, steps(start, part));
    simplex.climb(NEAR);
    double[] point = simplex.best();
    double[] steps = steps(point, part);
    if (finish(point, steps, false)) {
      return true;
    }
    double height = height(point);
    for (int i = 0; i < MAX_RESTARTS; i++) {
      // Each restart turns the simplex another way, as one can stall along a corner.
      double factor = i % 2 == 0 ? 0.2 : -0.05;
      simplex =
          new NelderMead(this::height, point, Arrays.stream(steps).map(s -> s * factor).toArray());
      boolean level = simplex.climb(EXACT);
      point = alongAxes(simplex.best(), steps);
      double reached = height(point);
      boolean stayed = reached - height < 1e3 * EXACT * Math.max(1, Math.abs(height));
      height = reached;
      if (level && stayed) {
        return settleAtEnd(point, height) || finish(point, steps(point, part), true);
      }
      if (!level && i > 1) {
        break;
      }
    }
    return false;
  }

  /** Climbs each coordinate by halved steps, which reaches an edge that a simplex flattens on. */
  private double[] alongAxes(double[] start, double[] steps) {
    double[] point = start;
    double height = height(point);
    for (int j = 0; j < point.length; j++) {
      for (int halvings = 4; halvings < 48; halvings++) {
        for (int sign = -1; sign <= 1; sign += 2) {
          double[] moved = point.clone();
          moved[j] += sign * Math.scalb(steps[j], -halvings);
          double reached = height(moved);
          if (reached > height) {
            point = moved;
            height = reached;
            break;
          }
        }
      }
    }
    return point;
  }

  /** For each coordinate, a step that changes the mean log density noticeably but not wildly. */
  private double[] steps(double[] point, Sample part) {
    double height = problem.meanLogDensityAt(values(point), part);
    double[] steps = new double[point.length];
    for (int j = 0; j < point.length; j++) {
      double step = axes[j].isLinear() && point[j] != 0 ? Math.abs(point[j]) / 4 : 0.5;
      for (int trial = 0; trial < 60; trial++) {
        double change = Double.POSITIVE_INFINITY;
        for (int sign = -1; sign <= 1; sign += 2) {
          double[] moved = point.clone();
          moved[j] += sign * step;
          change =
              Math.min(change, Math.abs(problem.meanLogDensityAt(values(moved), part) - height));
        }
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

  /** Takes an end of a closed range that is as good as the point, and searches on from there. */
  private boolean settleAtEnd(double[] point, double height) {
    for (int j = 0; j < open.length; j++) {
      for (double end : new double[] {axes[j].lower(), axes[j].upper()}) {
        double[] values = values(point);
        values[open[j]] = end;
        if (problem.model.parameter(open[j]).type() == Parameter.Type.CLOSED
            && problem.meanLogDensityAt(values, problem.sample) >= height - 1e3 * EXACT) {
          problem.settle(open[j], end);
          problem.regularity = Problem.Regularity.IRREGULAR;
          Arrays.stream(open).forEach(i -> problem.guess(i, values[i]));
          if (open.length > 1) {
            complete(problem);
          }
          return true;
        }
      }
    }
    return false;
  }

  /** Proves a maximum near the point, and settles the parameters if so. */
  private boolean finish(double[] point, double[] steps, boolean roughAllowed) {
    Differences near = new Differences(this::height, point, axes, steps);
    int[] smooth = near.smooth();
    boolean rough = smooth.length < open.length;
    if (near.isFlat() || (rough && !(roughAllowed && isFinitePeak(point, steps)))) {
      return false;
    }
    double[] origin = new double[open.length];
    Optional<Newton.Peak> peak =
        smooth.length == 0
            ? Optional.of(new Newton.Peak(origin, height(point), origin))
            : Newton.climb(near, origin, smooth);
    if (peak.isEmpty()) {
      return false;
    }
    double[] best = near.original(peak.get().point);
    double[] values = values(best);
    boolean regular = !rough && isRegular(best, near);
    for (int j = 0; j < open.length; j++) {
      double error = peak.get().unitErrors[j] * near.unit(j) * axes[j].slope(best[j]);
      problem.settle(open[j], values[open[j]], regular ? error : Double.NaN);
    }
    return true;
  }

  /** A density that is infinite at its edge makes a spike, which a few ulps take the top off. */
  private boolean isFinitePeak(double[] point, double[] steps) {
    double height = height(point);
    for (int j = 0; j < point.length; j++) {
      if (!axes[j].isLinear() && Math.abs(point[j]) > MAX_COORDINATE) {
        return false;
      }
      for (int sign = -1; sign <= 1; sign += 2) {
        double[] moved = point.clone();
        moved[j] += sign * Math.max(64 * Math.ulp(point[j]), 1e-13 * steps[j]);
        double drop = (height - height(moved)) * problem.sample.size;
        if (drop > 0.05 && drop < Double.POSITIVE_INFINITY) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isRegular(double[] point, Differences near) {
    if (problem.regularity != Problem.Regularity.UNKNOWN) {
      return problem.regularity == Problem.Regularity.REGULAR;
    }
    Distribution here = problem.model.distribution(values(point));
    for (int j = 0; j < point.length; j++) {
      double[] moved = point.clone();
      moved[j] += 1e-3 * near.unit(j);
      Distribution there = problem.model.distribution(values(moved));
      if (here.lowerBound() != there.lowerBound() || here.upperBound() != there.upperBound()) {
        return false;
      }
    }
    return true;
  }

  /**
   * Coordinates to try when nothing is known of the parameter: what a shape, a location, a scale, a
   * rate or an end of the support would be for these data.
   */
  private static double[] candidates(Axis axis, Sample sample) {
    double mean = sample.mean();
    double[] x = sample.thinned(101).sorted();
    double median = x[x.length / 2];
    double quartiles = x[3 * x.length / 4] - x[x.length / 4];
    double spread = quartiles > 0 ? quartiles : sample.spreadAbout(mean);
    double below =
        sample.min > 0 ? Math.max(sample.min / 2, sample.min - spread) : sample.min - spread;
    DoubleStream values =
        axis.isLinear()
            ? DoubleStream.of(
                median, below, sample.max + spread, 0, 0.5, -0.5, log(Math.abs(median)), 1 / mean)
            : DoubleStream.of(
                spread, Math.abs(median), 1 / spread, 1 / mean, below, sample.max + spread);
    DoubleStream plain = axis.isLinear() ? DoubleStream.empty() : DoubleStream.of(0, -2, 2);
    return DoubleStream.concat(plain, values.map(axis::coordinate))
        .filter(Double::isFinite)
        .distinct()
        .toArray();
  }
}
