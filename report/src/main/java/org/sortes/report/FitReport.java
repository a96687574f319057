package org.sortes.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.sortes.api.Parallel;
import org.sortes.data.Data;
import org.sortes.gof.Ranking;

/**
 * A ranking of families as {@code sortes fit} presents it: as text, as JSON, and as a page with
 * charts. It is immutable. The confidence intervals are found when first needed.
 *
 * <pre>{@code
 * Data speed = DataFile.of(Path.of("runs.csv")).read("speed");
 * Ranking ranking = Ranking.of(speed.values());
 * FitReport.of(ranking, speed).save(Path.of("fit.html"));
 * }</pre>
 *
 * @since 0.2.0
 */
public final class FitReport {
  /** Each costs a search of the likelihood. */
  private static final int MAX_QUANTILES = 100;

  record Options(List<Double> quantiles, double confidence, Parallel parallel) {}

  private final Findings findings;

  private FitReport(Ranking ranking, Data data, Options options) {
    findings = new Findings(ranking, data, options);
  }

  /** Returns the report of a ranking, with the name, the source and the notes of its data. */
  public static FitReport of(Ranking ranking, Data data) {
    return new FitReport(ranking, data, new Options(List.of(), 0.95, Parallel.common()));
  }

  /** Returns the report of a ranking of data that come from no file, and are called this. */
  public static FitReport of(Ranking ranking, String name) {
    return of(ranking, Data.of(name, ranking.observations()));
  }

  private FitReport with(List<Double> quantiles, double confidence, Parallel parallel) {
    return new FitReport(
        findings.ranking(), findings.data(), new Options(quantiles, confidence, parallel));
  }

  /**
   * Asks for quantiles of the fit, each with its interval.
   *
   * @param probabilities at most 100, each in (0, 1): 0.1 for a B10 life, 0.99 for a 100-year flood
   */
  public FitReport withQuantiles(double... probabilities) {
    if (probabilities.length > MAX_QUANTILES) {
      throw new IllegalArgumentException(
          "at most " + MAX_QUANTILES + " quantiles can be asked for, not " + probabilities.length);
    }
    List<Double> all =
        Arrays.stream(probabilities).mapToObj(p -> proper("a quantile's probability", p)).toList();
    return with(all, findings.options().confidence(), findings.options().parallel());
  }

  /**
   * Sets the confidence of the intervals.
   *
   * @param confidence in (0, 1); 0.95 unless set
   */
  public FitReport withConfidence(double confidence) {
    Options old = findings.options();
    return with(old.quantiles(), proper("the confidence", confidence), old.parallel());
  }

  /** Sets the threads for intervals that need resamples. They never change a result. */
  public FitReport withParallel(Parallel parallel) {
    Options old = findings.options();
    return with(old.quantiles(), old.confidence(), Objects.requireNonNull(parallel, "parallel"));
  }

  private static double proper(String what, double p) {
    if (!(p > 0 && p < 1)) {
      throw new IllegalArgumentException(
          what + " must be in (0, 1), but is " + Numbers.shortest(p));
    }
    return p;
  }

  /** Returns the warnings about the data and about the best fit, which the text leaves out. */
  public List<String> warnings() {
    return findings.warnings();
  }

  /** Returns what {@code sortes fit} prints. Its last line is a spec. */
  public String toText() {
    return findings.toText();
  }

  /** Returns what {@code sortes fit --json} prints. */
  public Json toJson() {
    return FitJson.of(findings);
  }

  /**
   * Draws the data under the best fits: a histogram, or for censored data the Kaplan-Meier or
   * Turnbull curve. This is the first chart of the page.
   */
  public Chart chart() {
    DataScale scale = new DataScale(findings);
    boolean censored = scale.view.data().isCensored();
    return (censored ? CurveFigure.of(scale) : new HistogramFigure(scale).figure()).chart();
  }

  /**
   * Returns one page of HTML that needs no other file and has no script.
   *
   * @throws IOException if this JDK has no fonts
   */
  public String toHtml() throws IOException {
    return new FitPage(findings).toHtml();
  }

  /**
   * Writes {@link #toHtml()} to a file, which is replaced if it exists.
   *
   * @throws IOException if the file cannot be written, or this JDK has no fonts
   */
  public void save(Path file) throws IOException {
    Files.writeString(file, toHtml());
  }
}
