package org.sortes.report;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sortes.api.Copula;
import org.sortes.api.Spec;
import org.sortes.gof.Candidate;
import org.sortes.gof.Ranking;
import org.sortes.multivariate.CopulaFit;
import org.sortes.multivariate.CopulaRanking;
import org.sortes.multivariate.JointFit;

/** The sentences and tables of a joint fit, which its text and its page share. */
final class JointFindings {
  static final String OFFER = "To draw rows like these, give sortes sample this spec:";

  /** The table of pairs has at most this many. */
  private static final int MOST_PAIRS = 15;

  private final JointFit fit;
  private final CopulaRanking copulas;
  private final List<String> names;
  private final int rows;
  private final String source;

  JointFindings(JointFit fit, int rows, String source) {
    this.fit = fit;
    this.rows = rows;
    this.source = source;
    copulas = fit.copulas();
    names = fit.recommended().names();
  }

  JointFit fit() {
    return fit;
  }

  /** Names the file without its folders, which a report that is passed on should not give away. */
  String heading() {
    int gaps = rows - copulas.size();
    return String.format(Locale.ROOT, "%,d rows of %d columns", rows, names.size())
        + Wording.from(source.substring(source.lastIndexOf(File.separatorChar) + 1))
        + (gaps == 0
            ? ""
            : String.format(Locale.ROOT, "; the %,d with a gap inform only the margins", gaps));
  }

  String verdict() {
    String family = copulas.closest().family();
    String p = " (p = " + Numbers.rounded(copulas.check().pValue(), 2) + ")";
    return fit.copulaPasses()
        ? "The " + family + " copula fits best, and the data do not contradict it" + p + "."
        : "The "
            + family
            + " copula comes closest, but the data depart from it"
            + p
            + ": rows drawn from it will not move together quite as these do.";
  }

  /** Each table is its headings, then its rows. */
  List<List<String>> margins() {
    List<List<String>> table = new ArrayList<>();
    table.add(List.of("column", "values", "p", "distribution"));
    for (int j = 0; j < names.size(); j++) {
      Ranking ranking = fit.margins().get(j);
      Optional<Candidate> best = ranking.best();
      OptionalDouble p = best.map(Candidate::pValue).orElse(OptionalDouble.empty());
      String otherwise =
          ranking.lastResort().isPresent()
              ? "follows the data, since no family passes"
              : ranking.closest().family() + ", the closest; no family passes";
      table.add(
          List.of(
              names.get(j),
              String.format(Locale.ROOT, "%,d", ranking.observations().size()),
              p.isPresent() ? Numbers.rounded(p.getAsDouble(), 2) : "",
              best.map(Candidate::family).orElse(otherwise)));
    }
    return table;
  }

  List<List<String>> copulas() {
    List<List<String>> table = new ArrayList<>();
    table.add(List.of("copula", "parameters", "log-likelihood", "AIC", "behind"));
    for (CopulaFit each : copulas.fits()) {
      table.add(
          List.of(
              withoutMatrices(each),
              Integer.toString(each.parameterCount()),
              fixed(each.logLikelihood(), 1),
              fixed(each.aic(), 1),
              fixed(each.aic() - copulas.closest().aic(), 1)));
    }
    return table;
  }

  private static String withoutMatrices(CopulaFit fit) {
    Spec spec = fit.copula().spec().orElse(Spec.of(fit.family()));
    for (String name : spec.names()) {
      spec = spec.isList(name) ? spec.without(name) : spec;
    }
    return spec.toString();
  }

  /** The most dependent pairs first. */
  List<List<String>> pairs() {
    double[][] kendall = copulas.kendall();
    List<int[]> pairs = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      for (int j = i + 1; j < names.size(); j++) {
        pairs.add(new int[] {i, j});
      }
    }
    pairs.sort(
        (a, b) -> Double.compare(Math.abs(kendall[b[0]][b[1]]), Math.abs(kendall[a[0]][a[1]])));
    Copula best = copulas.closest().copula();
    List<List<String>> table = new ArrayList<>();
    table.add(List.of("pair", "Kendall's tau", "in the copula", "low together", "high together"));
    for (int[] pair : pairs.subList(0, Math.min(pairs.size(), MOST_PAIRS))) {
      int i = pair[0];
      int j = pair[1];
      table.add(
          List.of(
              names.get(i) + ", " + names.get(j),
              fixed(kendall[i][j], 3),
              fixed(best.kendall(i, j), 3),
              fixed(best.lowerTailDependence(i, j), 2),
              fixed(best.upperTailDependence(i, j), 2)));
    }
    return table;
  }

  String pairsCaption() {
    return (names.size() * (names.size() - 1) / 2 > MOST_PAIRS
            ? "These are the " + MOST_PAIRS + " most dependent pairs. "
            : "")
        + "The last two figures are the copula's chance that one of a pair is extreme when the other is.";
  }

  private static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value)
        .replaceFirst("^-(?=[0.]*$)", "");
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    copulas.notes().forEach(note -> notes.add(Wording.sentence(note)));
    copulas.skipped().forEach((id, why) -> notes.add("Skipped " + id + ": " + why + "."));
    return notes;
  }

  String toText() {
    List<String> lines = new ArrayList<>(List.of(heading()));
    for (List<List<String>> rowsOfTable : Arrays.asList(margins(), copulas(), pairs())) {
      TextTable table = new TextTable();
      rowsOfTable.forEach(row -> table.row(row.toArray(String[]::new)));
      lines.add("");
      lines.addAll(table.toString().lines().toList());
    }
    lines.addAll(List.of(pairsCaption(), ""));
    lines.addAll(notes());
    lines.addAll(List.of(verdict(), "", OFFER, fit.toString()));
    StringBuilder text = new StringBuilder();
    lines.forEach(line -> text.append(TextTable.printable(line)).append('\n'));
    return text.toString();
  }
}
