package org.sortes.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sortes.montecarlo.Answer;
import org.sortes.montecarlo.ErrorBar;

/**
 * A Monte Carlo answer as text, as JSON and as a chart.
 *
 * @since 0.2.0
 */
public final class AnswerReport {
  private static final int BINS = 50;

  private final Answer answer;
  private final String title;

  private AnswerReport(Answer answer, String title) {
    this.answer = answer;
    this.title = title;
  }

  /**
   * Makes a report.
   *
   * @param answer the answer
   * @param title what was estimated, such as the formula
   * @return the report
   */
  public static AnswerReport of(Answer answer, String title) {
    return new AnswerReport(answer, title);
  }

  private static String percent(double p) {
    return Numbers.rounded(new BigDecimal(Numbers.shortest(p)).movePointRight(2), 17);
  }

  /** Returns a table for a reader, with as many digits as the errors justify, and the warnings. */
  public String toText() {
    TextTable table =
        new TextTable().row("", "estimate", percent(answer.confidence()) + "% interval");
    row(table, "mean", answer.mean());
    answer.quantiles().forEach((p, value) -> row(table, "p" + percent(p), value));
    answer
        .probabilitiesAbove()
        .forEach((x, value) -> row(table, "P(above " + Numbers.rounded(x, 15) + ")", value));
    StringBuilder text = new StringBuilder(TextTable.printable(title)).append("\n\n").append(table);
    text.append("\n")
        .append(answer.count())
        .append(" runs. One result has the standard deviation ")
        .append(Numbers.rounded(answer.sd(), 4))
        .append(", and the mean has the standard error ")
        .append(Numbers.rounded(answer.standardError(), 2))
        .append(".\n");
    answer.warnings().forEach(warning -> text.append("Warning: ").append(warning).append(".\n"));
    return text.toString();
  }

  private static void row(TextTable table, String name, ErrorBar estimate) {
    double error = estimate.halfWidth();
    table.row(
        name,
        shown(estimate.value(), error, RoundingMode.HALF_EVEN),
        shown(estimate.interval().low(), error, RoundingMode.FLOOR)
            + " to "
            + shown(estimate.interval().high(), error, RoundingMode.CEILING));
  }

  /** A value to the second digit of its error. */
  private static String shown(double value, double error, RoundingMode mode) {
    if (!Double.isFinite(value) || error == 0 || Double.isInfinite(error)) {
      return Numbers.rounded(value, 10);
    }
    BigDecimal size = new BigDecimal(error);
    BigDecimal rounded =
        new BigDecimal(Numbers.shortest(value)).setScale(size.scale() - size.precision() + 2, mode);
    return Math.abs(rounded.scale()) < 10 ? rounded.toPlainString() : Numbers.rounded(rounded, 17);
  }

  /** Returns the answer for a program. An end of an interval that the runs do not bound is null. */
  public Json toJson() {
    return new Json()
        .put("n", answer.count())
        .put("mean", answer.mean().value())
        .put("standardError", answer.standardError())
        .put("interval", ends(answer.mean()))
        .put("quantiles", listed("p", answer.quantiles()))
        .put("probabilities", listed("above", answer.probabilitiesAbove()))
        .put("sd", answer.sd())
        .put("confidence", answer.confidence())
        .put("reachedPrecision", answer.reachedPrecision())
        .put("warnings", answer.warnings());
  }

  private static List<Double> ends(ErrorBar estimate) {
    return List.of(estimate.interval().low(), estimate.interval().high());
  }

  private static List<Json> listed(String key, Map<Double, ErrorBar> estimates) {
    return estimates.entrySet().stream()
        .map(
            each ->
                new Json()
                    .put(key, each.getKey())
                    .put("value", each.getValue().value())
                    .put("interval", ends(each.getValue())))
        .toList();
  }

  /** Draws a histogram of the first results, with a line at the mean and at each quantile. */
  public Chart chart() {
    double[] results = answer.firstResults();
    Map<String, Double> marks = new LinkedHashMap<>();
    marks.put("mean", answer.mean().value());
    answer.quantiles().forEach((p, value) -> marks.put("p" + percent(p), value.value()));
    double[] edges = edges(results, marks.values());
    Histogram histogram = new Histogram(edges);
    histogram.add(results);
    double[] shares = histogram.shares();
    String name =
        results.length
            + " runs"
            + (histogram.outside() > 0 ? ", " + histogram.outside() + " out of view" : "");
    Chart chart = new Chart(title, "result", "share of the runs").histogram(name, edges, shares);
    double top = 1.05 * Arrays.stream(shares).max().orElseThrow();
    marks.forEach(
        (label, x) ->
            chart.line(
                label + " " + Numbers.rounded(x, 5), new double[] {x, x}, new double[] {0, top}));
    return chart;
  }

  /** Equal bins over the marks and all but the outermost results. Whole numbers get whole bins. */
  private static double[] edges(double[] results, Collection<Double> marks) {
    double[] sorted = Arrays.stream(results).sorted().toArray();
    int skipped = sorted.length / 500;
    double low = Math.min(sorted[skipped], Collections.min(marks));
    double high = Math.max(sorted[sorted.length - 1 - skipped], Collections.max(marks));
    boolean whole = Arrays.stream(results).allMatch(x -> x == Math.rint(x));
    double plain = Math.max(high / BINS - low / BINS, 4 * Math.ulp(Math.max(-low, high)));
    double width = whole || low == high ? Math.ceil(plain) : plain;
    double start = whole || low == high ? Math.floor(low) - 0.5 : low;
    double[] edges = new double[1 + Math.max(1, (int) Math.ceil(high / width - start / width))];
    Arrays.setAll(edges, i -> start + i * width);
    return edges;
  }

  /** Returns {@link #toText}. */
  @Override
  public String toString() {
    return toText();
  }
}
