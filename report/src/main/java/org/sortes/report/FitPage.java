package org.sortes.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.sortes.gof.Candidate;
import org.sortes.gof.Ranking;

/** The page of one ranking. */
final class FitPage {
  private final Findings findings;
  private final Ranking ranking;
  private final Html html;

  FitPage(Findings findings) throws IOException {
    this.findings = findings;
    ranking = findings.ranking();
    html = new Html("Which distribution fits " + findings.data().name(0) + "?");
  }

  String toHtml() throws IOException {
    html.element("p", "quiet", findings.heading() + ". " + findings.reading(false));
    verdict();
    cautions();
    table();
    figures();
    notes();
    return html.end(findings.seed());
  }

  private void verdict() {
    html.open("section", ranking.best().isPresent() ? "verdict passes" : "verdict fails");
    html.element("p", "lead", ranking.verdict());
    html.open("dl", "");
    for (List<String> row : findings.estimates()) {
      html.element("dt", "", row.get(0));
      html.element("dd", "", row.get(1));
      html.element("dd", "quiet", row.get(2));
      html.element("dd", "quiet", row.get(3));
    }
    html.close("dl");
    findings.estimateNotes().forEach(note -> html.element("p", "quiet", note));
    for (Findings.Offer offer : findings.offers()) {
      html.element("p", "quiet", offer.label());
      html.element("pre", "", offer.spec());
    }
    html.close("section");
  }

  private void cautions() {
    List<String> all = new ArrayList<>(findings.warnings());
    all.addAll(findings.data().notes());
    html.list("cautions", all.stream().map(Wording::sentence).toList());
  }

  private void table() {
    html.element("h2", "", "Ranking");
    List<Candidate> fits = ranking.fits();
    html.table(
        findings.headings(),
        fits.stream().map(findings::cells).toList(),
        row -> styleOf(fits.get(row)),
        findings.headings().size() - 3);
    html.element(
        "p",
        "quiet",
        "A lower AIC is better: a family up to 2 behind is about as good, and one more than 10"
            + " behind is clearly worse. A small p-value says that the family does not fit. "
            + String.join(" ", findings.method(false)));
    ranking.notes().forEach(note -> html.element("p", "quiet", note));
  }

  private String styleOf(Candidate fit) {
    return ranking.best().filter(fit::equals).isPresent() ? "best" : fit.passes() ? "" : "rejected";
  }

  private void figures() throws IOException {
    html.element("h2", "", "The data against " + findings.featured().family());
    html.open("div", "figures");
    for (Figure figure : charts()) {
      html.figure(figure.toSvg(), figure.caption());
    }
    html.close("div");
  }

  private List<Figure> charts() {
    DataScale scale = new DataScale(findings);
    HistogramFigure histogram = new HistogramFigure(scale);
    QuantileFigure quantiles = new QuantileFigure(scale);
    UniformFigures uniforms = new UniformFigures(findings);
    ChanceBands bands =
        new ChanceBands(
            ranking,
            findings.featured(),
            uniforms.bins(),
            quantiles.bandHeights(),
            scale.view.data().size());
    boolean censored = scale.view.data().isCensored();
    List<Figure> charts = new ArrayList<>();
    if (censored) {
      charts.add(CurveFigure.of(scale));
    }
    if (!censored || histogram.hasParts()) {
      charts.add(histogram.figure());
    }
    charts.addAll(
        List.of(quantiles.figure(bands), uniforms.histogram(bands), uniforms.components(bands)));
    return charts;
  }

  private void notes() {
    List<String> notes = findings.notes();
    if (!notes.isEmpty()) {
      html.element("h2", "", "Notes on other families");
      html.list("", notes);
    }
  }
}
