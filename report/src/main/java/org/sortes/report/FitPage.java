package org.sortes.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.sortes.gof.Candidate;
import org.sortes.gof.Ranking;

/** One page of HTML that needs no other file and has no script. All text goes through escape. */
final class FitPage {
  private final Findings findings;
  private final Ranking ranking;
  private final StringBuilder html = new StringBuilder();

  FitPage(Findings findings) {
    this.findings = findings;
    ranking = findings.ranking();
  }

  String toHtml() throws IOException {
    String title = "Which distribution fits " + findings.data().name(0) + "?";
    html.append(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        """);
    element("title", "", title);
    try (InputStream style =
        Objects.requireNonNull(FitPage.class.getResourceAsStream("report.css"))) {
      html.append("<style>\n").append(new String(style.readAllBytes(), UTF_8)).append("</style>\n");
    }
    html.append("</head>\n<body>\n<main>\n");
    element("h1", "", title);
    element("p", "quiet", findings.heading() + ". " + findings.reading(false));
    verdict();
    cautions();
    table();
    figures();
    notes();
    element("footer", "quiet", "Made by Sortes, with the seed " + findings.seed() + ".");
    return html.append("</main>\n</body>\n</html>\n").toString();
  }

  private void verdict() {

    open("section", ranking.best().isPresent() ? "verdict passes" : "verdict fails");
    element("p", "lead", ranking.verdict());
    open("dl", "");
    for (List<String> row : findings.estimates()) {
      element("dt", "", row.get(0));
      element("dd", "", row.get(1));
      element("dd", "quiet", row.get(2));
      element("dd", "quiet", row.get(3));
    }
    close("dl");
    findings.estimateNotes().forEach(note -> element("p", "quiet", note));
    for (Findings.Offer offer : findings.offers()) {
      element("p", "quiet", offer.label());
      element("pre", "", offer.spec());
    }
    close("section");
  }

  private void cautions() {
    List<String> all = new ArrayList<>(findings.warnings());
    all.addAll(findings.data().notes());
    list("cautions", all.stream().map(Wording::sentence).toList());
  }

  private void table() {
    element("h2", "", "Ranking");
    open("div", "scroll");
    html.append("<table>\n<thead>\n");
    row("th", "", findings.headings());
    html.append("</thead>\n<tbody>\n");
    for (Candidate fit : ranking.fits()) {
      boolean best = ranking.best().filter(fit::equals).isPresent();
      row("td", best ? "best" : fit.passes() ? "" : "rejected", findings.cells(fit));
    }
    html.append("</tbody>\n</table>\n");
    close("div");
    element(
        "p",
        "quiet",
        "A lower AIC is better: a family up to 2 behind is about as good, and one more than 10"
            + " behind is clearly worse. A small p-value says that the family does not fit. "
            + String.join(" ", findings.method(false)));
    ranking.notes().forEach(note -> element("p", "quiet", note));
  }

  private void row(String tag, String style, List<String> cells) {
    open("tr", style);
    for (int i = 0; i < cells.size(); i++) {
      element(tag, i > 0 && i < cells.size() - 2 ? "number" : "", cells.get(i));
    }
    close("tr");
  }

  private void figures() throws IOException {
    element("h2", "", "The data against " + findings.featured().family());
    open("div", "figures");
    for (Figure figure : charts()) {
      open("figure", "");
      html.append(figure.toSvg());
      element("figcaption", "quiet", figure.caption());
      close("figure");
    }
    close("div");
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
      element("h2", "", "Notes on other families");
      list("", notes);
    }
  }

  private void list(String style, List<String> items) {
    if (!items.isEmpty()) {
      open("ul", style);
      items.forEach(item -> element("li", "", item));
      close("ul");
    }
  }

  private void element(String tag, String style, String text) {
    open(tag, style);
    html.append(escape(text));
    close(tag);
  }

  private void open(String tag, String style) {
    html.append('<').append(tag).append(style.isEmpty() ? ">" : " class=\"" + style + "\">");
  }

  private void close(String tag) {
    html.append("</").append(tag).append(">\n");
  }

  private static String escape(String text) {
    return TextTable.printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }
}
