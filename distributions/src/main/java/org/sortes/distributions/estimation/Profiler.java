package org.sortes.distributions.estimation;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.sortes.api.Parameter;
import org.sortes.distributions.estimation.Solution.Status;
import org.sortes.numerics.optimize.Axis;

/**
 * Walks from the maximum along the profile of a parameter, or of a function of the parameters,
 * until the root of twice the fall in log-likelihood reaches a normal deviate z.
 */
final class Profiler {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final int MAX_STEPS = 60;

  /** A profile that has not fallen enough within so many standard errors is taken not to. */
  private static final double FARTHEST = 1e4;

  /** The same for a log or a logit, whatever its standard error. */
  private static final double FARTHEST_BENT = 25;

  /** How much more sharply than the likelihood a pull towards a value of a function curves. */
  private static final double PULL = 25;

  private final Model model;
  private final Observations data;
  private final double[] fixed;
  private final double[] estimates;
  private final Solution top;
  private final double peak;
  private final boolean[] whole;

  /** For each real parameter, its standard error or else a guess at it, which may be negative. */
  private final double[] scales;

  /** If the data are a summary, their own maximum is found, and bounds keep their distance. */
  Profiler(Estimate estimate, Observations data, boolean summarized) {
    model = estimate.model;
    this.data = data;
    fixed = model.given();
    estimates = estimate.solution.values;
    SupportEnds support = new SupportEnds(model, estimates, Model.open(fixed));
    Perturbation perturbation = new Perturbation(model, estimates);
    whole = new boolean[fixed.length];
    scales = new double[fixed.length];
    for (int i : Model.open(fixed)) {
      whole[i] = model.slot(i).isWhole() || support.leavesWholeNumbers(i);
      double guess = perturbation.step(i) / Perturbation.CHANGE / Math.sqrt(data.effectiveSize());
      double error = estimate.solution.errors[i];
      scales[i] = whole[i] ? 0 : error > 0 && error < INFINITY ? error : guess;
    }
    top = summarized ? solve(fixed, estimate.solution) : estimate.solution;
    peak = data.logLikelihood(model.distribution(top.values));
  }

  boolean isWhole(int i) {
    return whole[i];
  }

  /** Tells whether the data are impossible with a whole number one less, or one more. */
  boolean isAtEdge(int i) {
    Likelihood likelihood = Likelihood.of(model, data);
    return !Double.isFinite(
        likelihood.at(Model.with(top.values, i, top.values[i] - 1))
            + likelihood.at(Model.with(top.values, i, top.values[i] + 1)));
  }

  /** The farthest value of a whole number, in the direction of the sign, that is not rejected. */
  double wholeBound(int i, int sign, double z) {
    return estimates[i] + sign * wholeDistance(new Walk(top, z), i, sign);
  }

  private double wholeDistance(Walk walk, int i, int sign) {
    double inside = 0;
    double outside = 1;
    while (walk.holding(i, top.values[i] + sign * outside) <= walk.z) {
      if (outside > WholeNumberSearch.FAR * (Math.abs(top.values[i]) + 10)) {
        return INFINITY;
      }
      inside = outside;
      outside *= 2;
    }
    while (outside - inside > 1) {
      double middle = Math.floor((inside + outside) / 2);
      if (walk.holding(i, top.values[i] + sign * middle) <= walk.z) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }

  /**
   * The same for a real parameter. Its profile has a peak for each value of a whole number, with
   * valleys between, so the walk also starts from the outermost of those that are not rejected.
   */
  double bound(int i, int sign, double z) {
    double farthest = sign * boundFrom(top, i, sign, z);
    for (int j = 0; j < whole.length; j++) {
      for (int side = -1; side <= 1 && whole[j]; side += 2) {
        Walk walk = new Walk(top, z);
        if (wholeDistance(walk, j, side) > 0 && sign * walk.last.values[i] > farthest) {
          farthest = sign * boundFrom(walk.last, i, sign, z);
        }
      }
    }
    return sign * farthest;
  }

  private double boundFrom(Solution start, int i, int sign, double z) {
    Parameter parameter = model.slot(i).parameter();
    double end = sign < 0 ? parameter.lowerBound() : parameter.upperBound();
    if (start.values[i] == end) {
      return end;
    }
    Axis own = GridScan.axis(model.slot(i));
    Axis axis =
        Double.isFinite(own.coordinate(start.values[i])) ? own : new Axis(-INFINITY, INFINITY);
    double centre = axis.coordinate(start.values[i]);
    // Below an upper bound alone, the coordinate falls as the value rises.
    double direction = axis.value(centre + 1) < axis.value(centre - 1) ? -sign : sign;
    double scale = scales[i] == 0 ? 1 : Math.abs(scales[i]) / axis.slope(centre);
    Walk walk = new Walk(start, z);
    double distance =
        crossing(
            t -> walk.holding(i, axis.value(centre + direction * t)),
            axis.isLinear() ? z * scale : Math.min(1, z * scale),
            axis.isLinear() ? FARTHEST * scale : FARTHEST_BENT,
            z);
    if (distance == INFINITY) {
      return end;
    }
    double bound = axis.value(centre + direction * distance) + (estimates[i] - top.values[i]);
    return Math.max(parameter.lowerBound(), Math.min(parameter.upperBound(), bound));
  }

  /**
   * The same for a smooth function. Whatever maximises the likelihood less a penalty on the
   * function's value is on the function's profile, so a pull towards a target is moved outward.
   */
  double bound(ToDoubleFunction<double[]> function, int sign, double z) {
    double centre = function.applyAsDouble(top.values);
    double scale = scaleOf(function, centre);
    Walk walk = new Walk(top, z);
    double distance =
        crossing(
            t -> walk.pulled(function, centre + sign * t, scale), z * scale, FARTHEST * scale, z);
    double reached = function.applyAsDouble(walk.last.values);
    // A function that stays behind its target has come to the end of its own range.
    boolean followed = Math.abs(reached - centre) > FARTHEST / 100 * scale;
    return distance == INFINITY && followed
        ? sign * INFINITY
        : reached + (function.applyAsDouble(estimates) - centre);
  }

  /** The standard error that the function would have if the estimates were independent. */
  private double scaleOf(ToDoubleFunction<double[]> function, double centre) {
    double scale = 0;
    for (int i : Model.open(fixed)) {
      try {
        double[] moved = Model.with(top.values, i, top.values[i] + 1e-3 * scales[i]);
        scale = StrictMath.hypot(scale, 1e3 * (function.applyAsDouble(moved) - centre));
      } catch (IllegalArgumentException outOfRange) {
        scale = Math.max(scale, Math.ulp(centre));
      }
    }
    return scale > 0 && scale < INFINITY ? scale : 1;
  }

  /** The distance at which a rising function reaches z: by secants, kept inside a bracket. */
  private static double crossing(
      DoubleUnaryOperator root, double first, double farthest, double z) {
    double low = 0;
    double high = INFINITY;
    double before = 0;
    double rootBefore = 0;
    double t = first;
    for (int i = 0; i < MAX_STEPS && !(low > high * (1 - 1e-5)); i++) {
      double here = root.applyAsDouble(t);
      if (Math.abs(here - z) < 1e-6 * z) {
        return t;
      } else if (here > z) {
        high = t;
      } else if (t >= farthest) {
        return INFINITY;
      } else {
        low = t;
      }
      double secant = t + (z - here) * (t - before) / (here - rootBefore);
      before = t;
      rootBefore = here;
      double most = Math.min(high, 3 * t);
      boolean usable = secant > low && secant < most && (i < 8 || i % 2 == 0);
      t = Math.min(farthest, usable ? secant : high < INFINITY ? low / 2 + high / 2 : most);
    }
    return low;
  }

  private Solution solve(double[] held, Solution start) {
    try {
      return Solver.solve(model, held, data, start, Precision.PROFILE);
    } catch (IllegalArgumentException noMaximum) {
      // The profile is the least upper bound, even where no member attains it.
      return climb(Likelihood.of(model, data), held, start.values);
    }
  }

  private Solution climb(Likelihood likelihood, double[] held, double[] start) {
    for (int i : Model.open(held)) {
      if (whole[i]) {
        return WholeNumberSearch.run(
            model.slot(i), start[i], true, k -> climb(likelihood, Model.with(held, i, k), start));
      }
    }
    return LocalSearch.run(likelihood, held, start, Precision.PROFILE);
  }

  /** The way out on one side. Each search starts from the farthest point that is not rejected. */
  private final class Walk {
    /** A point beyond the bound is a poor start, for it may be on the slope of another peak. */
    private static final double NEAR_BOUND = 1.001;

    Solution last;
    final double z;

    Walk(Solution start, double z) {
      last = start;
      this.z = z;
    }

    double holding(int i, double value) {
      return rootAt(solve(Model.with(fixed, i, value), last));
    }

    double pulled(ToDoubleFunction<double[]> function, double target, double scale) {
      double stiffness = PULL / 2 / data.effectiveSize();
      ToDoubleFunction<double[]> penalty =
          values -> {
            double miss = (function.applyAsDouble(values) - target) / scale;
            return stiffness * miss * miss;
          };
      return rootAt(climb(Likelihood.of(model, data, penalty), fixed, last.values));
    }

    private double rootAt(Solution found) {
      if (found.status == Status.FAILED && !Double.isFinite(found.height)) {
        return INFINITY;
      }
      double root;
      try {
        double fall = peak - data.logLikelihood(model.distribution(found.values));
        root = Math.sqrt(2 * Math.max(0, fall));
      } catch (IllegalArgumentException noSuchMember) {
        return INFINITY;
      }
      last = root <= NEAR_BOUND * z ? found : last;
      return root;
    }
  }
}
