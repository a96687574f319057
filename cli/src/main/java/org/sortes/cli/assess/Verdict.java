package org.sortes.cli.assess;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sortes.api.TestResult;
import org.sortes.cli.io.Console;
import org.sortes.cli.io.Json;
import org.sortes.cli.io.Numbers;
import org.sortes.cli.io.ResultJson;
import org.sortes.cli.io.Table;

/**
 * The results of some tests of one hypothesis, for people and as JSON.
 *
 * @param n how many values were tested
 * @param distribution its spec, or null where the hypothesis is not a distribution
 * @param heading what was compared with what
 * @param hypothesis the end of the sentence "the data are consistent with"
 * @param notes what the reader noticed in the files
 */
public record Verdict(
    long n,
    @Nullable String distribution,
    List<String> estimated,
    String heading,
    String hypothesis,
    List<String> notes,
    List<TestResult> results) {

  /** What a negative and a positive value of each Legendre component says of the data. */
  private static final List<List<String>> DEPARTURES =
      List.of(
          List.of("lie lower", "lie higher"),
          List.of("are less spread out", "are more spread out"),
          List.of("are more skewed to the left", "are more skewed to the right"),
          List.of("have lighter tails", "have heavier tails"));

  /** The tests' warnings, each once. */
  public List<String> warnings() {
    return results.stream().flatMap(result -> result.warnings().stream()).distinct().toList();
  }

  /** The document that {@code --json} prints. */
  public Json toJson() {
    return new Json()
        .put("n", n)
        .put("distribution", distribution)
        .put("estimated", estimated)
        .put("warnings", Stream.concat(notes.stream(), warnings().stream()).toList())
        .put("results", results.stream().map(ResultJson::of).toList());
  }

  /** The report for people, which rejects at a p-value of {@code level} or less. */
  public String toText(double level) {
    Table table = new Table().row("test", "statistic", "p-value", "p-value from");
    StringBuilder components = new StringBuilder();
    for (TestResult result : results) {
      table.row(
          result.test(),
          Numbers.rounded(result.statistic(), 10),
          Numbers.rounded(result.pValue(), result.resamples() > 0 ? 4 : 6),
          result.pValueMethod());
      components.append(components(result, level));
    }
    return Console.printable(heading)
        + (estimated.isEmpty() ? "" : "\nEstimated from the data: " + String.join(", ", estimated))
        + "\n\n"
        + table
        + "\n"
        + components
        + conclusion(level)
        + "\n";
  }

  private static String components(TestResult result, double level) {
    List<Double> parts = result.components();
    if (parts.isEmpty()) {
      return "";
    }
    int largest = 0;
    for (int j = 1; j < parts.size(); j++) {
      largest = Math.abs(parts.get(j)) > Math.abs(parts.get(largest)) ? j : largest;
    }
    boolean legendre = result.test().contains("smooth") && !result.test().contains("basis=cos");
    String meaning =
        legendre && result.pValue() <= level && largest < DEPARTURES.size()
            ? "\nThe largest suggests that the data "
                + DEPARTURES.get(largest).get(parts.get(largest) < 0 ? 0 : 1)
                + " than the distribution."
            : "";
    return parts.stream()
        .map(part -> String.format(Locale.ROOT, "%+.2f", part))
        .collect(Collectors.joining(" ", "Components of " + result.test() + ": ", meaning + "\n"));
  }

  private String conclusion(double level) {
    String at = " at the " + Numbers.rounded(100 * level, 6) + "% level";
    List<String> rejecting =
        results.stream().filter(r -> r.pValue() <= level).map(TestResult::test).toList();
    if (rejecting.isEmpty()) {
      return "Not rejected" + at + ": the data are consistent with " + hypothesis + ".";
    }
    String by = rejecting.size() == results.size() ? "" : " by " + String.join(", ", rejecting);
    return "Rejected" + at + by + ": the data speak against " + hypothesis + ".";
  }
}
