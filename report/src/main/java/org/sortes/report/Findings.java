package org.sortes.report;

import java.io.File;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.TestResult;
import org.sortes.data.Data;
import org.sortes.distributions.estimation.Estimate;
import org.sortes.distributions.estimation.Interval;
import org.sortes.distributions.estimation.Observations;
import org.sortes.gof.Candidate;
import org.sortes.gof.Ranking;

/** A ranking in words and tables. The text and the page show the same ones. */
final class Findings {
  private final Ranking ranking;
  private final Data data;
  private final FitReport.Options options;
  private final Map<Candidate, Uncertainty> uncertainties = new HashMap<>();

  Findings(Ranking ranking, Data data, FitReport.Options options) {
    this.ranking = ranking;
    this.data = data;
    this.options = options;
  }

  Ranking ranking() {
    return ranking;
  }

  Data data() {
    return data;
  }

  FitReport.Options options() {
    return options;
  }

  long seed() {
    return ranking.seed();
  }

  /** The observations with their rounding, whether or not the likelihood took it into account. */
  Observations recorded() {
    return ranking.observations().rounded(ranking.rounding().orElse(0));
  }

  /** The winner, or the closest if none fits. */
  Candidate featured() {
    return ranking.best().orElse(ranking.closest());
  }

  synchronized Uncertainty uncertainty(Candidate fit) {
    return uncertainties.computeIfAbsent(fit, key -> new Uncertainty(ranking, key, options));
  }

  /** Those about the data, and those about the one fit that the user may go on to use. */
  List<String> warnings() {
    List<String> all = new ArrayList<>(data.warnings());
    all.addAll(ranking.warnings());
    warnings(featured()).forEach(text -> all.add(featured().family() + ": " + text));
    return all;
  }

  List<String> warnings(Candidate fit) {
    return Stream.concat(fit.warnings().stream(), Stream.ofNullable(uncertainty(fit).failure))
        .toList();
  }

  /** What there is to say of the families other than the featured one. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    ranking.skipped().forEach((spec, why) -> notes.add("Skipped " + spec + ": " + why + "."));
    for (Candidate fit : ranking.fits()) {
      if (!fit.equals(featured())) {
        fit.warnings().forEach(warning -> notes.add("For " + fit.family() + ", " + warning + "."));
      }
    }
    return notes;
  }

  /** Names the file without its folders, which a report that is passed on should not give away. */
  String heading() {
    String source = data.source();
    return Wording.values(ranking.observations().size(), data.name(0))
        + Wording.from(source.substring(source.lastIndexOf(File.separatorChar) + 1));
  }

  /** How the data were taken, and with {@code flags} the option that changes it. */
  String reading(boolean flags) {
    String taken = "Taken as measurements";
    if (ranking.isCounts()) {
      taken = "Taken as counts" + (flags ? " (see --as)" : "");
    } else if (ranking.rounding().isPresent()) {
      taken += " rounded to " + Numbers.shortest(ranking.rounding().getAsDouble());
      taken += flags ? " (see --as and --rounding)" : "";
    }
    return taken + "." + Wording.censoring(ranking.observations()).map(s -> " " + s).orElse("");
  }

  /** Where the p-values come from, and what was done differently if the data are large. */
  List<String> method(boolean flags) {
    List<String> sentences = new ArrayList<>();
    List<TestResult> results = columns();
    IntSummaryStatistics counts =
        ranking.fits().stream()
            .flatMap(fit -> fit.results().stream())
            .mapToInt(TestResult::resamples)
            .filter(count -> count > 0)
            .summaryStatistics();
    int resamples = counts.getMax();
    if (resamples > 0) {
      sentences.add(
          "The p-values come from "
              + (counts.getMin() < resamples ? counts.getMin() + " to " : "")
              + resamples
              + " resamples, each refitted; "
              + results.get(0).test()
              + " decides.");
    }
    if (ranking.fits().stream()
        .flatMap(fit -> fit.results().stream())
        .anyMatch(result -> result.pValueMethod().contains("stopped early"))) {
      sentences.add("Resampling stops once a verdict is plain, so large p-values are rough.");
    }
    if (ranking.testedSize() < ranking.observations().size()) {
      sentences.add(
          "Estimates and AIC use all the values. The tests use a random "
              + ranking.testedSize()
              + " of them"
              + (flags ? " (see --test-size)." : "."));
    }
    return sentences;
  }

  /** Results that stand for the columns of p-values: those of the fit with the most resamples. */
  private List<TestResult> columns() {
    List<TestResult> chosen = List.of();
    for (Candidate fit : ranking.fits()) {
      if (chosen.isEmpty() || (chosen.get(0).resamples() == 0 && !fit.results().isEmpty())) {
        chosen = fit.results();
      }
    }
    return chosen;
  }

  List<String> headings() {
    List<String> cells = new ArrayList<>(List.of("family", "AIC", "behind", "BIC"));
    columns().forEach(result -> cells.add("p " + result.test()));
    cells.addAll(List.of("verdict", "parameters"));
    return cells;
  }

  List<String> cells(Candidate fit) {
    Estimate estimate = fit.estimate();
    double behind = estimate.aic() - ranking.fits().get(0).estimate().aic();
    List<String> cells =
        new ArrayList<>(
            List.of(fit.family(), tenths(estimate.aic()), tenths(behind), tenths(estimate.bic())));
    for (int i = 0; i < columns().size(); i++) {
      cells.add(fit.results().isEmpty() ? "-" : pValue(fit.results().get(i).pValue()));
    }
    cells.add(fit.results().isEmpty() ? "not tested" : fit.isRejected() ? "rejected" : "passes");
    cells.add(
        estimate.parameters().keySet().stream()
            .map(name -> name + "=" + Digits.parameter(estimate, name))
            .collect(Collectors.joining(", ")));
    return cells;
  }

  private static String pValue(double p) {
    return p >= 0.01 ? String.format(Locale.ROOT, "%.3f", p) : Numbers.rounded(p, 2);
  }

  private static String tenths(double value) {
    return Math.abs(value) < 1e12
        ? BigDecimal.valueOf(value).setScale(1, RoundingMode.HALF_EVEN).toPlainString()
        : Numbers.rounded(value, 4);
  }

  /**
   * A row for each parameter of the featured fit and each quantile: name, value, error, interval.
   */
  List<List<String>> estimates() {
    Estimate estimate = featured().estimate();
    Uncertainty found = uncertainty(featured());
    List<List<String>> rows = new ArrayList<>();
    estimate
        .parameters()
        .forEach(
            (name, value) ->
                rows.add(
                    List.of(
                        name,
                        Digits.parameter(estimate, name),
                        error(estimate, name),
                        interval(found.parameters.get(name), value))));
    for (Uncertainty.Quantile quantile : found.quantiles) {
      Interval interval = quantile.interval();
      double value = quantile.value();
      double width =
          interval == null ? 0 : Math.min(value - interval.low(), interval.high() - value);
      rows.add(
          List.of(
              Numbers.shortest(quantile.p()) + " quantile",
              Digits.beside(
                  value,
                  value + (width > 0 && Double.isFinite(width) ? width / 2 : spread() / 100)),
              "",
              interval(interval, value)));
    }
    return rows;
  }

  private double spread() {
    return featured().distribution().quantile(0.75) - featured().distribution().quantile(0.25);
  }

  /** The standard error of a parameter, or why it has none. */
  private static String error(Estimate estimate, String name) {
    Double error = estimate.standardErrors().get(name);
    if (error != null) {
      return "standard error " + Numbers.rounded(error, 2);
    }
    return estimate.estimated().contains(name) ? "no standard error applies" : "held fixed";
  }

  private String interval(@Nullable Interval interval, double value) {
    return interval == null || featured().estimate().estimated().isEmpty()
        ? ""
        : Wording.percent(options.confidence(), 6)
            + " interval "
            + Digits.beside(interval.low(), value)
            + " to "
            + Digits.beside(interval.high(), value);
  }

  /** Sentences on the estimates: how they and their intervals were found. */
  List<String> estimateNotes() {
    List<String> notes = new ArrayList<>();
    featured().estimate().notes().forEach(note -> notes.add(Wording.sentence(note)));
    Uncertainty found = uncertainty(featured());
    if (found.method != null && !found.parameters.isEmpty()) {
      notes.add(
          "The intervals come from the "
              + found.method
              + (ranking.best().isPresent() ? "." : ", and hold only if that family is right."));
    }
    ranking
        .lastResort()
        .filter(model -> !options.quantiles().isEmpty())
        .ifPresent(model -> notes.add(quantilesOf(model)));
    return notes;
  }

  private String quantilesOf(Distribution lastResort) {
    return options.quantiles().stream()
        .map(
            p -> {
              double value = lastResort.quantile(p);
              return Digits.beside(value, value + spread() / 100) + " at " + Numbers.shortest(p);
            })
        .collect(Collectors.joining(", ", "The quantiles of the smoothed copy are ", "."));
  }

  /** A spec, and the words that introduce it. */
  record Offer(String label, String spec) {}

  /**
   * The specs to show. The last is the recommended one, unless the families were named: whoever
   * asks for a gamma wants to find a gamma there.
   */
  List<Offer> offers() {
    String recommended = ranking.recommended().toString();
    if (ranking.best().isPresent()) {
      return List.of(new Offer("The spec for sortes sample:", recommended));
    }
    Offer closest =
        new Offer("The spec of the closest, which is not shown to fit:", featured().toString());
    Offer smoothed = new Offer("The recommended spec, a smoothed copy of the data:", recommended);
    return ranking.rounds() == 1 ? List.of(smoothed, closest) : List.of(closest, smoothed);
  }

  /** A spec stands alone on the last line, where a script can take it. */
  String toText() {
    StringBuilder text = new StringBuilder();
    addLines(text, List.of(heading(), reading(true)));
    addLines(text, method(true));
    TextTable table = new TextTable().row(headings().toArray(String[]::new));
    ranking.fits().forEach(fit -> table.row(cells(fit).toArray(String[]::new)));
    text.append('\n').append(table).append('\n');
    List<String> notes = Stream.concat(notes().stream(), ranking.notes().stream()).toList();
    addLines(text, notes);
    text.append(notes.isEmpty() ? "" : "\n").append(ranking.verdict()).append('\n');
    TextTable estimates = new TextTable();
    estimates()
        .forEach(row -> estimates.row("  " + row.get(0), row.get(1), row.get(2), row.get(3)));
    addLines(text.append(estimates), estimateNotes());
    offers().forEach(offer -> addLines(text, List.of("", offer.label(), offer.spec())));
    return text.toString();
  }

  private static void addLines(StringBuilder text, List<String> lines) {
    lines.forEach(line -> text.append(TextTable.printable(line)).append('\n'));
  }
}
