package org.sortes.distributions.estimation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sortes.distributions.estimation.Solution.Status;
import org.sortes.numerics.optimize.Axis;
import org.sortes.numerics.optimize.Newton;

/**
 * Looks for the highest maximum. Each start is climbed roughly on a summary of the data, and the
 * best are then finished on all of them. If the likelihood has no bound, the product of spacings is
 * maximised in its place.
 */
final class GlobalSearch {
  /** The rows in the first summary. Each further one has GROWTH times as many. */
  private static final int SUMMARY = 250;

  private static final int GROWTH = 14;
  private static final int LARGEST_SUMMARY = 100_000;

  /** How many of the rough peaks are finished before giving up. */
  private static final int MAX_FINISHED = 4;

  /** A peak is not the maximum if the log-likelihood levels off this much higher elsewhere. */
  private static final double CLEARLY_HIGHER = 0.01;

  private static final String SPACINGS =
      "the likelihood grows without bound as an end of the distribution nears a value, so the"
          + " estimates maximise the product of spacings instead";

  private final Model model;
  private final double[] fixed;
  private final Likelihood likelihood;

  /** The most telling of the searches that found no maximum. */
  private @Nullable Solution failure;

  private GlobalSearch(Model model, double[] fixed, Observations data) {
    this.model = model;
    this.fixed = fixed;
    likelihood = Likelihood.of(model, data);
  }

  /** Searches from the starts, and then from a scan; throws if neither leads to a maximum. */
  static Solution run(Model model, double[] fixed, Observations data, List<double[]> starts) {
    GlobalSearch search = new GlobalSearch(model, fixed, data);
    Solution found = search.best(starts, MAX_FINISHED);
    if (found == null && !search.isUnbounded() && !model.isMultimodal()) {
      found =
          search.best(
              GridScan.best(Likelihood.of(model, GridScan.summary(data)), fixed, GridScan.SEVERAL),
              1);
    }
    if (found == null && search.isUnbounded()) {
      found =
          bySpacings(
              new GlobalSearch(model, fixed, Rows.spacings(data)).best(starts, MAX_FINISHED));
    }
    if (found == null) {
      throw search.refusal(starts.get(0));
    }
    return found;
  }

  /** Climbs from an earlier solution by the method that found it, or gives null. */
  static @Nullable Solution resume(
      Model model, double[] fixed, Observations data, Solution earlier, Precision precision) {
    if (!earlier.bySpacings) {
      Solution found =
          LocalSearch.run(Likelihood.of(model, data), fixed, earlier.values, precision);
      if (found.status != Status.UNBOUNDED) {
        boolean plain = !found.floored && found.status != Status.FAILED;
        found.logLikelihood = plain ? found.height * data.effectiveSize() : Double.NaN;
        return found.status == Status.FAILED ? null : found;
      }
    }
    Likelihood spacings = Likelihood.of(model, Rows.spacings(data));
    Solution found = LocalSearch.run(spacings, fixed, earlier.values, precision);
    return found.status == Status.FAILED ? null : bySpacings(found);
  }

  private static @Nullable Solution bySpacings(@Nullable Solution found) {
    if (found != null) {
      found.bySpacings = true;
      found.notes.add(SPACINGS);
    }
    return found;
  }

  private boolean isUnbounded() {
    return failure != null && failure.status == Status.UNBOUNDED;
  }

  private @Nullable Solution best(List<double[]> starts, int most) {
    int rows = likelihood.data.rows();
    List<double[]> near = starts.size() > 1 || rows > 2 * SUMMARY ? approach(starts) : starts;
    for (double[] start : near.subList(0, Math.min(near.size(), most))) {
      Solution found = finish(MixtureStarts.ordered(model, fixed, start));
      if (found.isMaximum() && !isBelowLevel(found)) {
        return found;
      } else if (!found.isMaximum() && (failure == null || outranks(found, failure))) {
        failure = found;
      }
    }
    return null;
  }

  /**
   * Large data are reached by stages. If the last of those levels off, they are spared the climb.
   */
  private Solution finish(double[] start) {
    Solution stage = new Solution(start);
    int rows = Math.min(likelihood.data.rows() / 4, LARGEST_SUMMARY);
    for (int size = GROWTH * SUMMARY; size < rows; size *= GROWTH) {
      Likelihood summary = Likelihood.of(model, Rows.summary(likelihood.data, size));
      double[] from = stage.isMaximum() ? stage.values : start;
      stage = LocalSearch.run(summary, fixed, from, Precision.APPROACH);
    }
    if (stage.status == Status.LEVEL && !runaway(start, stage.values).isEmpty()) {
      stage.height = likelihood.at(stage.values);
      return stage;
    }
    return LocalSearch.run(
        likelihood, fixed, stage.isMaximum() ? stage.values : start, Precision.FULL);
  }

  /** The higher peaks of a mixture that level off are those of fewer parts, and do not count. */
  private boolean isBelowLevel(Solution peak) {
    return failure != null
        && failure.status == Status.LEVEL
        && !model.isMultimodal()
        && (failure.height - peak.height) * likelihood.data.effectiveSize() > CLEARLY_HIGHER;
  }

  private static boolean outranks(Solution one, Solution other) {
    return one.status == other.status
        ? one.height > other.height
        : one.status == Status.UNBOUNDED || other.status == Status.FAILED;
  }

  /** The rough peaks, best first and without repeats, and then the starts that led to none. */
  private List<double[]> approach(List<double[]> starts) {
    Likelihood summary = Likelihood.of(model, Rows.summary(likelihood.data, SUMMARY));
    List<Solution> peaks = new ArrayList<>();
    List<double[]> others = new ArrayList<>();
    for (double[] start : starts) {
      Solution peak = LocalSearch.run(summary, fixed, start, Precision.APPROACH);
      if (peak.isMaximum() || peak.status == Status.LEVEL) {
        // That a summary has no maximum says little of the data, and far out nothing can be seen.
        double height = peak.height - summary.handicap(peak.values);
        boolean usable = peak.isMaximum() || model.isMultimodal();
        peaks.add(Solution.of(peak.status, usable ? peak.values : start, height));
      } else {
        others.add(start);
      }
    }
    peaks.sort(Comparator.comparingDouble(peak -> -peak.height));
    List<double[]> near = new ArrayList<>();
    double last = Double.POSITIVE_INFINITY;
    for (Solution peak : peaks) {
      if (last - peak.height > Precision.APPROACH.tolerance(summary.data)) {
        near.add(peak.values);
        last = peak.height;
      }
    }
    near.addAll(others);
    return near;
  }

  private IllegalArgumentException refusal(double[] start) {
    if (failure == null || !Double.isFinite(failure.height)) {
      return StartingValues.impossible(likelihood, start);
    } else if (model.isMultimodal()) {
      return new IllegalArgumentException(
          Newton.notConverged().getMessage() + ", as when fewer or simpler parts fit as well");
    }
    return notConverged(failure.status == Status.LEVEL ? runaway(start, failure.values) : "");
  }

  /** Says which bounded parameter has moved most, if any has by more than a factor of e^2. */
  private String runaway(double[] start, double[] end) {
    String runaway = "";
    double farthest = 2;
    for (int i : Model.open(fixed)) {
      Axis axis = GridScan.axis(model.slot(i));
      double moved = Math.abs(axis.coordinate(end[i]) - axis.coordinate(start[i]));
      if (!axis.isLinear() && moved > farthest) {
        farthest = moved;
        runaway = model.slot(i).name() + (end[i] > start[i] ? " grows" : " falls");
      }
    }
    return runaway;
  }

  static IllegalArgumentException notConverged(String runaway) {
    return runaway.isEmpty()
        ? Newton.notConverged()
        : new IllegalArgumentException(
            "the search did not converge; the likelihood has no maximum, but keeps rising as "
                + runaway);
  }
}
