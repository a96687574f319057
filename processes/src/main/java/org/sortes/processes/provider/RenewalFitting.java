package org.sortes.processes.provider;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.Spec;
import org.sortes.distributions.estimation.Estimate;
import org.sortes.distributions.estimation.Estimator;
import org.sortes.distributions.estimation.Observations;
import org.sortes.distributions.estimation.ObservationsBuilder;
import org.sortes.processes.EventProcess;
import org.sortes.processes.ProcessEstimate;
import org.sortes.processes.ProcessFitting;

/**
 * Fits the distribution of a renewal process's gaps. The unfinished last gap is censored, so that
 * it counts as well.
 *
 * @param start the estimate for similar events, or null
 */
record RenewalFitting(
    Estimator estimator, Function<Distribution, EventProcess> renewal, @Nullable Estimate start)
    implements ProcessFitting {

  static boolean isComplete(Spec gaps) {
    try {
      Distribution.of(gaps);
      return true;
    } catch (IllegalArgumentException incomplete) {
      return false;
    }
  }

  @Override
  public List<String> estimated() {
    return estimator.estimated();
  }

  @Override
  public EventProcess process(Map<String, Double> estimates) {
    return renewal.apply(estimator.distribution(estimates));
  }

  @Override
  public ProcessFitting near(double[] events, double from, double until) {
    return new RenewalFitting(estimator, renewal, estimator.fit(gaps(events, from, until)));
  }

  @Override
  public ProcessEstimate fit(double[] events, double from, double until) {
    Observations gaps = gaps(events, from, until);
    Estimate found = start == null ? estimator.fit(gaps) : estimator.refit(gaps, start);
    Map<String, Double> estimates = new LinkedHashMap<>(found.parameters());
    estimates.keySet().retainAll(found.estimated());
    ProcessEstimate estimate =
        ProcessEstimate.of(renewal.apply(found.distribution()), estimates, found.logLikelihood())
            .withStandardErrors(found.standardErrors());
    for (String note : found.notes()) {
      estimate = estimate.withWarning(note);
    }
    return estimate;
  }

  /**
   * An event at the very start is the renewal that the process starts from. A later gap of zero has
   * no density under most families, so it counts as shorter than the shortest other one.
   */
  private static Observations gaps(double[] events, double from, double until) {
    ObservationsBuilder gaps = Observations.builder();
    double shortest = until - from;
    double last = from;
    int zeros = 0;
    for (int i = events[0] == from ? 1 : 0; i < events.length; i++) {
      double gap = events[i] - last;
      last = events[i];
      if (gap > 0) {
        gaps.exact(gap);
        shortest = Math.min(shortest, gap);
      } else {
        zeros++;
      }
    }
    if (zeros > 0) {
      gaps.add(Double.NEGATIVE_INFINITY, shortest, zeros);
    }
    return (until > last ? gaps.above(until - last) : gaps).build();
  }
}
