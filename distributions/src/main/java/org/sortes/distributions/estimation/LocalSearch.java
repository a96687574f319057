package org.sortes.distributions.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sortes.api.internal.Text;
import org.sortes.distributions.estimation.Solution.Status;
import org.sortes.numerics.optimize.TrustRegion;
import org.sortes.numerics.optimize.TrustRegion.Outcome;

/**
 * Climbs from one start to the nearest maximum in the parameters that are real numbers.
 *
 * <p>Newton's method in a trust region finds a smooth peak, and proves it. A parameter that runs to
 * an end of its range is held there, if the likelihood falls on leaving it. At a corner, where
 * neither applies, the simplex method takes over.
 */
final class LocalSearch {
  /** Heights that differ by less than this are taken as equal. */
  private static final double LEVEL = 1e-10;

  /** A log that has moved this far without coming to a smooth peak is on its way to infinity. */
  private static final double RUNAWAY = 9;

  /** Proving a corner takes a thousand passes. Larger data get one to the precision of a refit. */
  private static final int MOST_ROWS_TO_PROVE = 100_000;

  private final Likelihood likelihood;
  private final double[] fixed;
  private final double[] origin;
  private final Precision precision;
  private final SearchSpace space;
  private final TrustRegion.Objective objective;
  private boolean touchedData;

  private LocalSearch(Likelihood likelihood, double[] fixed, double[] start, Precision precision) {
    this.likelihood = likelihood;
    this.fixed = fixed;
    origin = start;
    this.precision = precision;
    space = new SearchSpace(likelihood, fixed, start);
    objective = likelihood.objective(space);
  }

  /** Searches in the entries that {@code fixed} leaves open. It reports a failure by the status. */
  static Solution run(Likelihood likelihood, double[] fixed, double[] start, Precision precision) {
    double[] from = Model.overlay(fixed, start);
    likelihood.adaptTo(from);
    Solution found = from(likelihood, fixed, from, precision);
    if (found.status != Status.FAILED && likelihood.adaptTo(found.values)) {
      found = from(likelihood, fixed, found.values, precision);
    }
    if (found.status != Status.FAILED) {
      likelihood.annotate(found);
    }
    return found;
  }

  private static Solution from(
      Likelihood likelihood, double[] fixed, double[] start, Precision precision) {
    if (Model.open(fixed).length == 0) {
      double height = likelihood.at(fixed);
      return Solution.of(Double.isFinite(height) ? Status.MAXIMUM : Status.FAILED, fixed, height);
    }
    LocalSearch search;
    try {
      search = new LocalSearch(likelihood, fixed, start, precision);
    } catch (IllegalArgumentException noSuchMember) {
      return Solution.of(Status.FAILED, start, Double.NEGATIVE_INFINITY);
    }
    return search.climb(start);
  }

  private Solution climb(double[] start) {
    Solution found = space.ends.isEmpty() ? null : atEnd(start, likelihood.at(start));
    if (found != null) {
      return found;
    }
    found = smoothly(space.point(start));
    if (!mayBeAtCorner(found)) {
      return found;
    }
    Solution cornered = overCorners(space.point(found.values));
    if (provesCorners() && cornered.isMaximum()) {
      // Corners make many small peaks. Newton's method ends on the first; a simplex strides over.
      Solution afresh = overCorners(space.point(start));
      cornered = afresh.isMaximum() && afresh.height > cornered.height ? afresh : cornered;
    }
    if (touchedData && !cornered.isMaximum()) {
      cornered.status = Status.UNBOUNDED;
    }
    return cornered;
  }

  /** Between two corners the likelihood can be level too. */
  private boolean mayBeAtCorner(Solution found) {
    if (!Double.isFinite(found.height) || hasRunAway(found.values)) {
      return false;
    }
    return found.status == Status.FAILED
        || (found.status == Status.LEVEL
            && precision == Precision.FULL
            && simplex().hasCorner(space.point(found.values)));
  }

  /** On the way to a limit or a spike, a ridge narrows until it passes for a corner. */
  private boolean hasRunAway(double[] values) {
    return space.bentDistance(origin, values) > RUNAWAY;
  }

  private Solution smoothly(double[] start) {
    TrustRegion region = new TrustRegion(objective, space.axes, start, space.units(start));
    List<Solution> trail = new ArrayList<>();
    region.stopAt(
        point -> {
          double[] values = space.values(point);
          trail.add(Solution.of(Status.FAILED, values, region.value()));
          return space.touchesData(values) || space.bentDistance(origin, values) > 10 * RUNAWAY;
        });
    Outcome outcome = region.climb(precision.tolerance(likelihood.data), precision.maxSteps);
    boolean proved = outcome == Outcome.PEAK && precision == Precision.FULL && region.confirm();
    Solution found = Solution.of(Status.MAXIMUM, space.values(region.point()), region.value());
    if (proved) {
      setErrors(found, region);
      return found;
    } else if (!Double.isFinite(found.height)) {
      found.status = Status.FAILED;
      return found;
    }
    boolean settled = outcome == Outcome.PEAK && precision != Precision.FULL;
    Solution held = settled ? null : atEnd(found.values, found.height);
    if (held != null) {
      return held;
    }
    touchedData |= space.touchesData(found.values);
    if (space.nearsPole(found.values)) {
      found.status = Status.UNBOUNDED;
    } else if (!settled) {
      boolean far = outcome == Outcome.RISING || hasRunAway(found.values);
      boolean level = far ? !isSpike(trail, found) : outcome == Outcome.LEVEL;
      found.status = level ? Status.LEVEL : Status.FAILED;
    }
    return found;
  }

  /** A density that collapses on a value gains as much with each e-fold; a limit ever less. */
  private boolean isSpike(List<Solution> trail, Solution last) {
    for (int k = trail.size() - 1; k >= 0; k--) {
      double distance = space.bentDistance(trail.get(k).values, last.values);
      if (distance > RUNAWAY / 3) {
        return (last.height - trail.get(k).height) * likelihood.data.effectiveSize() > distance / 3;
      }
    }
    return false;
  }

  private void setErrors(Solution found, TrustRegion region) {
    double[] point = region.point();
    double[][] covariance = region.covariance();
    double size = likelihood.data.effectiveSize();
    boolean[] irregular = new SupportEnds(likelihood.model, found.values, space.open).irregular();
    for (int i = 0; i < fixed.length; i++) {
      // A last weight is 1 less the sum of those before it.
      int summands = likelihood.model.slot(i).summands();
      int first = i - summands;
      int last = summands > 0 ? i - 1 : i;
      double[] slopes = new double[point.length];
      Arrays.setAll(
          slopes,
          j -> space.open[j] >= first && space.open[j] <= last ? space.axes[j].slope(point[j]) : 0);
      double unit = Arrays.stream(slopes).max().orElseThrow();
      double variance = 0;
      for (int j = 0; j < point.length; j++) {
        for (int k = 0; k < point.length; k++) {
          variance += slopes[j] / unit * covariance[j][k] * (slopes[k] / unit);
        }
      }
      found.errors[i] = irregular[i] ? Double.NaN : unit * Math.sqrt(variance / size);
    }
  }

  /** The maximum with a parameter held at an end that is as good as the given point, or null. */
  private @Nullable Solution atEnd(double[] values, double height) {
    for (SearchSpace.End end : space.ends) {
      double[] moved = Model.with(values, end.slot(), end.value());
      double there = likelihood.at(moved);
      if (Double.isFinite(there) && there >= height - LEVEL) {
        Solution held =
            from(likelihood, Model.with(fixed, end.slot(), end.value()), moved, precision);
        double[] inside = Model.with(held.values, end.slot(), end.value() + 1e-3 * end.inward());
        if (held.status != Status.FAILED && likelihood.at(inside) <= held.height + 1e-14) {
          if (end.side() < 0) {
            held.dropErrors();
            String name = likelihood.model.slot(end.slot()).name();
            held.notes.add(name + " is " + Text.of(end.value()) + ", at the end of its range");
          }
          return held;
        }
      }
    }
    return null;
  }

  private boolean provesCorners() {
    return precision == Precision.FULL && likelihood.data.rows() <= MOST_ROWS_TO_PROVE;
  }

  private SimplexSearch simplex() {
    return new SimplexSearch(
        point ->
            hasRunAway(space.values(point)) ? Double.NEGATIVE_INFINITY : objective.value(point),
        space.axes,
        likelihood.data.effectiveSize());
  }

  private Solution overCorners(double[] start) {
    SimplexSearch simplex = simplex();
    Precision aim = precision == Precision.FULL && !provesCorners() ? Precision.REFIT : precision;
    double tolerance = aim.tolerance(likelihood.data);
    Solution found = smoothly(simplex.approach(start, Math.min(1e-5, 1e3 * tolerance)));
    if (found.isMaximum() || found.status == Status.UNBOUNDED || hasRunAway(found.values)) {
      return found;
    }
    double[] near = space.point(found.values);
    double[] top = provesCorners() ? simplex.finish(near) : simplex.approach(near, tolerance);
    if (top == null || space.bentDistance(origin, space.values(top)) > RUNAWAY - 0.1) {
      return found;
    } else if (provesCorners()) {
      return provedAtCorner(simplex, top);
    }
    double[] values = space.values(top);
    Status status = space.nearsPole(values) ? Status.UNBOUNDED : Status.MAXIMUM;
    return Solution.of(status, values, objective.value(top));
  }

  /** The parameters that have no corner must be at a smooth peak, or this may be a ridge. */
  private Solution provedAtCorner(SimplexSearch simplex, double[] top) {
    double[] values = space.values(top);
    double height = objective.value(top);
    Solution found = atEnd(values, height);
    if (found != null) {
      return found;
    }
    int[] corners = simplex.corners(top);
    double[] held = fixed.clone();
    for (int j : corners) {
      held[space.open[j]] = values[space.open[j]];
    }
    if (!simplex.isFinitePeak(top, space.units(top))) {
      return Solution.of(Status.FAILED, values, height);
    }
    found =
        corners.length == top.length
            ? Solution.of(Status.MAXIMUM, values, height)
            : new LocalSearch(likelihood, held, values, precision).besideCorners(values, height);
    found.dropErrors();
    return found;
  }

  /** A cusp too slight to be seen as a corner can still spoil the proof of a smooth peak. */
  private Solution besideCorners(double[] values, double height) {
    Solution found = smoothly(space.point(values));
    if (found.status == Status.FAILED && Math.abs(found.height - height) < LEVEL) {
      found.status = Status.MAXIMUM;
    }
    return found;
  }
}
