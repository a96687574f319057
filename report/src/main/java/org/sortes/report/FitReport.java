package org.sortes.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.sortes.data.Data;
import org.sortes.gof.Ranking;

/**
 * A ranking of families as {@code sortes fit} presents it: as text, as JSON, and as a page with
 * charts. It is immutable.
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
  private final Findings findings;

  private FitReport(Findings findings) {
    this.findings = findings;
  }

  /** Returns the report of a ranking of these data. {@link Data#of} names an array. */
  public static FitReport of(Ranking ranking, Data data) {
    return new FitReport(new Findings(ranking, data, 0));
  }

  /** States the seed of the ranker, so that a reader can repeat the run. It is 0 unless set. */
  public FitReport withSeed(long seed) {
    return new FitReport(new Findings(findings.ranking(), findings.data(), seed));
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
    return findings.toJson();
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
