package org.sortes.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sortes.distributions.estimation.Interval;
import org.sortes.gof.Candidate;
import org.sortes.gof.ConfidenceIntervals;
import org.sortes.gof.Ranking;

/** The intervals of one fit: for its parameters, and for the quantiles that were asked for. */
final class Uncertainty {

  /** A quantile of the fit. Its interval is null if none could be found. */
  record Quantile(double p, double value, @Nullable Interval interval) {}

  final Map<String, Interval> parameters = new LinkedHashMap<>();
  final List<Quantile> quantiles = new ArrayList<>();

  /** How the intervals were found, or null if there are none. */
  @Nullable String method;

  /** Why some are missing, or null. The fit is still of use, so this is no error. */
  @Nullable String failure;

  Uncertainty(Ranking ranking, Candidate fit, FitReport.Options options) {
    List<Interval> found = new ArrayList<>();
    try {
      ConfidenceIntervals intervals =
          ConfidenceIntervals.of(fit.estimate(), ranking.observations())
              .withConfidence(options.confidence())
              .withSeed(ranking.seed())
              .withParallel(options.parallel());
      parameters.putAll(intervals.parameters());
      method = intervals.method();
      options.quantiles().forEach(p -> found.add(intervals.quantile(p)));
    } catch (IllegalArgumentException | ArithmeticException e) {
      failure = "some confidence intervals are missing: " + e.getMessage();
    }
    for (double p : options.quantiles()) {
      int i = quantiles.size();
      quantiles.add(
          new Quantile(p, fit.distribution().quantile(p), i < found.size() ? found.get(i) : null));
    }
  }
}
