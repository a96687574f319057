package org.sortes.report;

import java.io.File;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sortes.api.TestResult;
import org.sortes.data.Data;
import org.sortes.distributions.estimation.Estimate;
import org.sortes.gof.Candidate;
import org.sortes.gof.Ranking;

/** A ranking in words, as a table and as JSON. The report shows the same words. */
record Findings(Ranking ranking, Data data, long seed) {
  /** The winner, or the closest if none fits. */
  Candidate featured() {
    return ranking.best().orElse(ranking.fits().get(0));
  }

  /** Those about the data, and those about the one fit that the user may go on to use. */
  List<String> warnings() {
    return Stream.concat(
            ranking.warnings().stream(),
            featured().warnings().stream().map(text -> featured().family() + ": " + text))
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
    return Wording.values(ranking.size(), data.name(0))
        + Wording.from(source.substring(source.lastIndexOf(File.separatorChar) + 1));
  }

  /** How the data were taken, and the option that changes it. */
  String reading() {
    if (ranking.isCounts()) {
      return "Taken as counts (see --as).";
    }
    return ranking.rounding().isPresent()
        ? "Taken as measurements rounded to "
            + Numbers.shortest(ranking.rounding().getAsDouble())
            + " (see --as and --rounding)."
        : "Taken as measurements.";
  }

  /** Where the p-values come from, and what was done differently if the data are large. */
  List<String> method() {
    List<String> sentences = new ArrayList<>();
    List<TestResult> results = columns();
    int resamples = results.stream().mapToInt(TestResult::resamples).max().orElse(0);
    if (resamples > 0) {
      sentences.add(
          "The p-values come from "
              + resamples
              + " resamples, each refitted; "
              + results.get(0).test()
              + " decides.");
    }
    if (ranking.testedSize() < ranking.size()) {
      sentences.add(
          "Estimates and AIC use all the values. The tests use a random "
              + ranking.testedSize()
              + " of them (see --test-size).");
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
            .map(name -> name + "=" + value(estimate, name))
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

  /** A parameter to the second digit of its standard error, and to at least three digits. */
  static String value(Estimate estimate, String name) {
    double value = estimate.parameters().getOrDefault(name, Double.NaN);
    Double error = estimate.standardErrors().get(name);
    if (error == null || value == 0) {
      return Numbers.rounded(value, 7);
    }
    double digits = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(error)) + 2;
    return Numbers.rounded(value, (int) Math.max(3, Math.min(15, digits)));
  }

  /** The standard error of a parameter, or why it has none. */
  static String error(Estimate estimate, String name) {
    Double error = estimate.standardErrors().get(name);
    if (error != null) {
      return "standard error " + Numbers.rounded(error, 2);
    }
    return estimate.estimated().contains(name) ? "no standard error applies" : "held fixed";
  }

  /** The spec stands alone on the last line, where a script can take it. */
  String toText() {
    StringBuilder text =
        new StringBuilder(TextTable.printable(heading()) + "\n" + reading() + "\n");
    method().forEach(sentence -> text.append(sentence).append('\n'));
    TextTable table = new TextTable().row(headings().toArray(String[]::new));
    ranking.fits().forEach(fit -> table.row(cells(fit).toArray(String[]::new)));
    text.append('\n').append(table).append('\n');
    List<String> notes = notes();
    notes.forEach(note -> text.append(TextTable.printable(note)).append('\n'));
    text.append(notes.isEmpty() ? "" : "\n").append(ranking.verdict()).append('\n');
    Estimate estimate = featured().estimate();
    TextTable parameters = new TextTable();
    for (String name : estimate.parameters().keySet()) {
      parameters.row("  " + name, value(estimate, name), error(estimate, name));
    }
    return text + parameters.toString() + "\n" + offer() + "\n" + estimate + "\n";
  }

  String offer() {
    return ranking.best().isPresent()
        ? "The spec for sortes sample:"
        : "The spec of the closest, which is not shown to fit:";
  }

  Json toJson() {
    return new Json()
        .put("n", ranking.size())
        .put("tested", ranking.testedSize())
        .put("kind", ranking.isCounts() ? "counts" : "measurements")
        .put("rounding", ranking.rounding().isPresent() ? ranking.rounding().getAsDouble() : null)
        .put("seed", seed)
        .put("level", ranking.level())
        .put("best", ranking.best().map(Candidate::toString).orElse(null))
        .put("verdict", ranking.verdict())
        .put("warnings", Stream.concat(data.notes().stream(), warnings().stream()).toList())
        .put("fits", ranking.fits().stream().map(Findings::toJson).toList())
        .put(
            "skipped",
            ranking.skipped().entrySet().stream()
                .map(e -> new Json().put("family", e.getKey()).put("reason", e.getValue()))
                .toList());
  }

  private static Json toJson(Candidate fit) {
    Estimate estimate = fit.estimate();
    return new Json()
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
        .put("results", fit.results().stream().map(Json::of).toList());
  }
}
