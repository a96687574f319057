package org.sortes.report;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.distributions.estimation.Estimate;
import org.sortes.distributions.estimation.Interval;
import org.sortes.distributions.estimation.Observations;
import org.sortes.gof.Candidate;
import org.sortes.gof.Ranking;

/** A ranking as JSON. Members may be added, and are never removed or changed. */
final class FitJson {
  private FitJson() {}

  static Json of(Findings findings) {
    Ranking ranking = findings.ranking();
    Observations data = ranking.observations();
    Candidate closest = ranking.closest();
    return new Json()
        .put("n", data.size())
        .put("tested", ranking.testedSize())
        .put("kind", ranking.isCounts() ? "counts" : "measurements")
        .put("rounding", ranking.rounding().isPresent() ? ranking.rounding().getAsDouble() : null)
        .put("seed", ranking.seed())
        .put("level", ranking.level())
        .put("best", ranking.best().map(Candidate::toString).orElse(null))
        .put("recommended", ranking.recommended().toString())
        .put("verdict", ranking.verdict())
        .put(
            "warnings",
            Stream.concat(findings.data().notes().stream(), findings.warnings().stream()).toList())
        .put("notes", ranking.notes())
        .put("censored", censored(data))
        .put("roundingInLikelihood", ranking.isRoundingInLikelihood())
        .put("confidence", findings.options().confidence())
        .put("rounds", ranking.rounds())
        .put(
            "closest",
            new Json()
                .put("family", closest.family())
                .put("distribution", closest.toString())
                .put("distance", ranking.distance(closest)))
        .put("lastResort", ranking.lastResort().map(model -> of(model, findings)).orElse(null))
        .put("fits", ranking.fits().stream().map(fit -> of(fit, findings)).toList())
        .put(
            "skipped",
            ranking.skipped().entrySet().stream()
                .map(e -> new Json().put("family", e.getKey()).put("reason", e.getValue()))
                .toList())
        .put("pluginsNotTried", ranking.pluginsNotTried());
  }

  /** How many observations are censored in each way. */
  static Json censored(Observations data) {
    return new Json()
        .put("left", data.count(Observations.Kind.LEFT_CENSORED))
        .put("right", data.count(Observations.Kind.RIGHT_CENSORED))
        .put("interval", data.count(Observations.Kind.INTERVAL));
  }

  private static Json of(Distribution lastResort, Findings findings) {
    List<Json> quantiles =
        findings.options().quantiles().stream()
            .map(p -> new Json().put("p", p).put("value", lastResort.quantile(p)))
            .toList();
    return new Json().put("distribution", lastResort.toString()).put("quantiles", quantiles);
  }

  private static Json of(Candidate fit, Findings findings) {
    Estimate estimate = fit.estimate();
    Json json =
        new Json()
            .put("family", fit.family())
            .put("distribution", fit.toString())
            .put("parameters", estimate.parameters())
            .put("standardErrors", estimate.standardErrors())
            .put("estimated", estimate.estimated())
            .put("logLikelihood", estimate.logLikelihood())
            .put("aic", estimate.aic())
            .put("bic", estimate.bic())
            .put("rejected", fit.isRejected())
            .put("warnings", fit.warnings())
            .put("results", fit.results().stream().map(Json::of).toList())
            .put("round", fit.round())
            .put("notes", estimate.notes());
    if (!fit.equals(findings.featured()) && !fit.equals(findings.ranking().closest())) {
      return json;
    }
    Uncertainty found = findings.uncertainty(fit);
    Json intervals = new Json();
    found.parameters.forEach((name, interval) -> intervals.put(name, ends(interval)));
    List<Json> quantiles =
        found.quantiles.stream()
            .map(
                q ->
                    new Json()
                        .put("p", q.p())
                        .put("value", q.value())
                        .put("interval", ends(q.interval())))
            .toList();
    return json.put("intervals", intervals)
        .put("quantiles", quantiles)
        .put("intervalMethod", found.method)
        .put("warnings", findings.warnings(fit));
  }

  private static @Nullable List<Double> ends(@Nullable Interval interval) {
    return interval == null ? null : List.of(interval.low(), interval.high());
  }
}
