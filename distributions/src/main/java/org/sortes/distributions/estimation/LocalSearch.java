package org.sortes.distributions.estimation;

import java.util.Arrays;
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

  private final Likelihood likelihood;
  private final double[] fixed;
  private final Precision precision;
  private final SearchSpace space;
  private final TrustRegion.Objective objective;
  private boolean touchedData;

  private LocalSearch(Likelihood likelihood, double[] fixed, double[] start, Precision precision) {
    this.likelihood = likelihood;
    this.fixed = fixed;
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
    if (!found.isMaximum() && found.status != Status.UNBOUNDED && hasRunAway(start, found)) {
      found.status = Status.LEVEL;
    } else if (found.status == Status.LEVEL && precision == Precision.FULL) {
      // Between two corners the likelihood can be level too.
      boolean rough = simplex().hasCorner(space.point(found.values));
      found.status = rough ? Status.FAILED : Status.LEVEL;
    }
    if (found.status != Status.FAILED || !Double.isFinite(found.height)) {
      return found;
    }
    Solution cornered = overCorners(space.point(found.values));
    if (precision == Precision.FULL && cornered.status != Status.UNBOUNDED) {
      // Corners make many small peaks. Newton's method ends on the first; a simplex strides over.
      Solution afresh = overCorners(space.point(start));
      boolean better = !cornered.isMaximum() || afresh.height > cornered.height;
      cornered = afresh.isMaximum() && better ? afresh : cornered;
    }
    if (cornered.isMaximum() && hasRunAway(start, cornered)) {
      cornered.status = Status.LEVEL;
    } else if (touchedData && !cornered.isMaximum()) {
      cornered.status = Status.UNBOUNDED;
    }
    return cornered;
  }

  /** On the way to a limit a ridge narrows until it passes for a corner. */
  private boolean hasRunAway(double[] start, Solution found) {
    double distance = space.bentDistance(start, found.values);
    return Double.isFinite(found.height) && distance > RUNAWAY && !likelihood.model.isMultimodal();
  }

  private Solution smoothly(double[] start) {
    TrustRegion region = new TrustRegion(objective, space.axes, start, space.units(start));
    region.stopAt(point -> space.touchesData(space.values(point)));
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
      boolean level = outcome == Outcome.LEVEL || outcome == Outcome.RISING;
      found.status = level ? Status.LEVEL : Status.FAILED;
    }
    return found;
  }

  private void setErrors(Solution found, TrustRegion region) {
    double[] point = region.point();
    double[][] covariance = region.covariance();
    double size = (double) likelihood.data.size();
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

  private SimplexSearch simplex() {
    return new SimplexSearch(objective::value, space.axes, (double) likelihood.data.size());
  }

  private Solution overCorners(double[] start) {
    SimplexSearch simplex = simplex();
    double[] point =
        simplex.approach(start, Math.min(1e-5, 1e3 * precision.tolerance(likelihood.data)));
    Solution found = smoothly(point);
    if (found.isMaximum() || found.status == Status.UNBOUNDED) {
      return found;
    }
    point = space.point(found.values);
    if (precision != Precision.FULL) {
      point = simplex.approach(point, precision.tolerance(likelihood.data));
      double[] values = space.values(point);
      Status status = space.nearsPole(values) ? Status.UNBOUNDED : Status.MAXIMUM;
      return Solution.of(status, values, objective.value(point));
    }
    double[] top = simplex.finish(point);
    return top == null ? found : provedAtCorner(simplex, top);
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
    if (corners.length == 0) {
      // A cusp too slight to be seen as a corner can still spoil the proof of a smooth peak.
      found = smoothly(top);
      boolean stands = found.status == Status.FAILED && found.height - height < LEVEL;
      found.status = stands && simplex.isFinitePeak(top) ? Status.MAXIMUM : found.status;
      return found;
    }
    double[] held = fixed.clone();
    for (int j : corners) {
      held[space.open[j]] = values[space.open[j]];
    }
    found =
        simplex.isFinitePeak(top)
            ? from(likelihood, held, values, precision)
            : Solution.of(Status.FAILED, values, height);
    found.dropErrors();
    return found;
  }
}
