package org.sortes.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sortes.api.RandomVector;
import org.sortes.api.UniformSource;
import org.sortes.data.Data;
import org.sortes.multivariate.CopulaFit;
import org.sortes.multivariate.CopulaRanking;
import org.sortes.multivariate.JointFit;

/**
 * The fit of a whole table as {@code sortes fit --columns} presents it: as text, as JSON, and as a
 * page with a scatter matrix of the data beside simulated rows. It is immutable.
 *
 * @since 0.2.0
 */
public final class JointFitReport {
  /** What is kept of the table. */
  private record Table(int rows, String source, List<String> notes, ScatterMatrix scatter) {}

  private final JointFit fit;
  private final Table table;
  private final JointFindings findings;
  private final List<FitReport> margins;

  private JointFitReport(JointFit fit, Table table, List<FitReport> margins) {
    this.fit = fit;
    this.table = table;
    this.margins = margins;
    findings = new JointFindings(fit, table.rows(), table.source());
  }

  /** Returns the report of a fit to the columns of a file, with its name and notes. */
  public static JointFitReport of(JointFit fit, Data data) {
    double[][] columns =
        IntStream.range(0, data.names().size()).mapToObj(data::column).toArray(double[][]::new);
    return of(
        fit,
        columns,
        data.source(),
        Stream.concat(data.notes().stream(), data.warnings().stream()).toList());
  }

  /** Returns the report of a fit to these columns. */
  public static JointFitReport of(JointFit fit, double[][] columns) {
    return of(fit, columns, "", List.of());
  }

  private static JointFitReport of(
      JointFit fit, double[][] columns, String source, List<String> notes) {
    List<String> names = fit.recommended().names();
    ScatterMatrix scatter = ScatterMatrix.of(names, columns);
    List<FitReport> margins =
        IntStream.range(0, names.size())
            .mapToObj(j -> FitReport.of(fit.margins().get(j), names.get(j)))
            .toList();
    return new JointFitReport(fit, new Table(columns[0].length, source, notes, scatter), margins);
  }

  /** Changes the report of each column, as in {@code withMargins(r -> r.withQuantiles(0.99))}. */
  public JointFitReport withMargins(UnaryOperator<FitReport> change) {
    return new JointFitReport(fit, table, margins.stream().map(change).toList());
  }

  /** Returns the warnings about each column's fit, which the text leaves out. */
  public List<String> warnings() {
    List<String> all = new ArrayList<>();
    for (int j = 0; j < margins.size(); j++) {
      String name = fit.recommended().names().get(j);
      margins.get(j).warnings().forEach(warning -> all.add("in " + name + ", " + warning));
    }
    return all;
  }

  private List<String> cautions() {
    return Stream.concat(table.notes().stream(), warnings().stream()).toList();
  }

  /** Returns what {@code sortes fit --columns} prints. Its last line is a spec. */
  public String toText() {
    return findings.toText();
  }

  /** Returns what {@code sortes fit --columns --json} prints. */
  public Json toJson() {
    CopulaRanking copulas = fit.copulas();
    List<String> names = fit.recommended().names();
    return new Json()
        .put("n", copulas.size())
        .put("rows", table.rows())
        .put("seed", seed())
        .put("recommended", fit.toString())
        .put("verdict", findings.verdict())
        .put("warnings", cautions())
        .put("notes", findings.notes())
        .put(
            "columns",
            IntStream.range(0, names.size())
                .mapToObj(j -> margins.get(j).toJson().put("name", names.get(j)))
                .toList())
        .put(
            "kendall",
            Arrays.stream(copulas.kendall())
                .map(row -> Arrays.stream(row).boxed().toList())
                .toList())
        .put("copulas", copulas.fits().stream().map(this::toJson).toList())
        .put(
            "skipped",
            copulas.skipped().entrySet().stream()
                .map(e -> new Json().put("family", e.getKey()).put("reason", e.getValue()))
                .toList());
  }

  private Json toJson(CopulaFit copula) {
    Json json =
        new Json()
            .put("copula", copula.copula().toString())
            .put("family", copula.family())
            .put("estimated", copula.parameterCount())
            .put("logLikelihood", copula.logLikelihood())
            .put("aic", copula.aic());
    return copula.equals(fit.copulas().closest())
        ? json.put("rejected", !fit.copulaPasses()).put("check", Json.of(fit.copulas().check()))
        : json;
  }

  private long seed() {
    return fit.margins().get(0).seed();
  }

  /** Returns the data beside as many rows drawn from the fit, with the fit's seed. */
  public ScatterMatrix scatterMatrix() {
    RandomVector model = fit.recommended();
    double[] drawn = model.sampler(UniformSource.seeded(seed())).sample(ScatterMatrix.MAX_ROWS);
    return table.scatter().beside(drawn, model.dimension());
  }

  /**
   * Returns one page of HTML that needs no other file and has no script.
   *
   * @throws IOException if this JDK has no fonts
   */
  public String toHtml() throws IOException {
    Html html = new Html("How do these columns move together?");
    html.element("p", "quiet", findings.heading() + ".");
    html.open("section", fit.copulaPasses() ? "verdict passes" : "verdict fails");
    html.element("p", "lead", findings.verdict());
    html.element("p", "quiet", JointFindings.OFFER);
    html.element("pre", "long", fit.toString());
    html.close("section");
    html.list("cautions", cautions().stream().map(Wording::sentence).toList());
    html.element("h2", "", "The data beside simulated rows");
    html.figure(
        scatterMatrix().toSvg(),
        "Blue is the data, and orange is drawn from the fit. Mirror panels have the same axes, and"
            + " should look alike. At most "
            + ScatterMatrix.MAX_ROWS
            + " rows and "
            + ScatterMatrix.MAX_VARIABLES
            + " columns are shown.");
    section(html, "Each column", findings.margins(), 2);
    section(html, "Copulas", findings.copulas(), 4);
    html.element(
        "p", "quiet", "A lower AIC is better: a copula more than 10 behind is clearly worse.");
    html.list("", findings.notes());
    section(html, "Pairs", findings.pairs(), 4);
    html.element("p", "quiet", findings.pairsCaption());
    return html.end(seed());
  }

  private static void section(Html html, String heading, List<List<String>> rows, int numbers) {
    html.element("h2", "", heading);
    html.table(rows.get(0), rows.subList(1, rows.size()), row -> "", numbers);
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
