package org.sortes.report;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sortes.api.FitTest;
import org.sortes.api.TestResult;
import org.sortes.data.Data;
import org.sortes.distributions.estimation.Observations;
import org.sortes.gof.Assessment;

/**
 * The results of some tests of one hypothesis, as {@code sortes test} prints them. It is immutable.
 *
 * <pre>{@code
 * Assessment found = GoodnessOfFit.against("gamma").test(data.values());
 * System.out.print(Verdict.of(found, data).toText(0.05));
 * }</pre>
 *
 * @since 0.2.0
 */
public final class Verdict {
  /** What a negative and a positive value of each Legendre component says of the data. */
  private static final List<List<String>> DEPARTURES =
      List.of(
          List.of("lie lower", "lie higher"),
          List.of("are less spread out", "are more spread out"),
          List.of("are more skewed to the left", "are more skewed to the right"),
          List.of("have lighter tails", "have heavier tails"));

  private record Tests(
      String heading, String hypothesis, long n, List<TestResult> results, boolean joint) {}

  private final Tests tests;
  private final @Nullable String model;
  private final List<String> estimated;
  private final List<String> notes;
  private final @Nullable Observations observations;

  private Verdict(
      Tests tests,
      @Nullable String model,
      List<String> estimated,
      List<String> notes,
      @Nullable Observations observations) {
    this.tests = tests;
    this.model = model;
    this.estimated = List.copyOf(estimated);
    this.notes = List.copyOf(notes);
    this.observations = observations;
  }

  /**
   * Returns the verdict of any tests.
   *
   * @param heading what was compared with what
   * @param hypothesis the end of the sentence "the data are consistent with"
   * @param n how many values were tested
   */
  public static Verdict of(String heading, String hypothesis, long n, List<TestResult> results) {
    return new Verdict(
        new Tests(heading, hypothesis, n, List.copyOf(results), false),
        null,
        List.of(),
        List.of(),
        null);
  }

  /** Returns the verdict on data that were tested against a distribution or a family. */
  public static Verdict of(Assessment found, Data data) {
    Observations all = data.observations();
    Verdict verdict =
        of(
                describe(all.size(), data) + " against " + found.distribution(),
                found.estimated().isEmpty() ? "this distribution" : "this family",
                all.size(),
                found.results())
            .withModel(found.distribution().toString(), found.estimated());
    return new Verdict(
        verdict.tests,
        verdict.model,
        verdict.estimated,
        Stream.concat(data.notes().stream(), data.warnings().stream()).toList(),
        all);
  }

  /** Tests whether two samples come from one distribution, and returns the verdict. */
  public static Verdict ofTwoSamples(Data first, Data second, List<? extends FitTest> tests) {
    double[] x = first.values();
    double[] y = second.values();
    return of(
            describe(x.length, first) + " against " + describe(y.length, second),
            "one distribution for both samples",
            x.length,
            tests.stream().map(test -> test.test(x, y)).toList())
        .withNotes(Stream.concat(first.notes().stream(), second.notes().stream()).toList());
  }

  private static String describe(long size, Data data) {
    return Wording.values(size, data.name(0)) + Wording.from(data.source());
  }

  /**
   * Names the model that was tested.
   *
   * @param estimated its parameters that were estimated from the data
   */
  public Verdict withModel(String spec, List<String> estimated) {
    return new Verdict(tests, spec, estimated, notes, observations);
  }

  /** Sets what was noticed while the data were read, which the JSON lists among the warnings. */
  public Verdict withNotes(List<String> notes) {
    return new Verdict(tests, model, estimated, notes, observations);
  }

  /**
   * Makes the level that of all the tests together, by Bonferroni's rule: each of k tests rejects
   * at a k-th of it. The JSON gains the joint {@code pValue}.
   */
  public Verdict jointly() {
    Tests joint = new Tests(tests.heading(), tests.hypothesis(), tests.n(), tests.results(), true);
    return new Verdict(joint, model, estimated, notes, observations);
  }

  /** Returns the tests' warnings, each once. */
  public List<String> warnings() {
    return tests.results().stream()
        .flatMap(result -> result.warnings().stream())
        .distinct()
        .toList();
  }

  /** Returns the document that {@code --json} prints. */
  public Json toJson() {
    Json json =
        new Json()
            .put("n", tests.n())
            .put("distribution", model)
            .put("estimated", estimated)
            .put("warnings", Stream.concat(notes.stream(), warnings().stream()).toList())
            .put("results", tests.results().stream().map(Json::of).toList());
    if (observations != null) {
      json.put("censored", FitJson.censored(observations));
    }
    return tests.joint()
        ? json.put("pValue", Math.min(1, tests.results().size() * leastPValue()))
        : json;
  }

  private double leastPValue() {
    return tests.results().stream().mapToDouble(TestResult::pValue).min().orElse(1);
  }

  /** Returns the text for people, which rejects at a p-value of {@code level} or less. */
  public String toText(double level) {
    TextTable table = new TextTable().row("test", "statistic", "p-value", "p-value from");
    StringBuilder components = new StringBuilder();
    for (TestResult result : tests.results()) {
      table.row(
          result.test(),
          Numbers.rounded(result.statistic(), 10),
          Numbers.rounded(result.pValue(), result.resamples() > 0 ? 4 : 6),
          result.pValueMethod());
      components.append(components(result, level));
    }
    return TextTable.printable(tests.heading())
        + Optional.ofNullable(observations)
            .flatMap(Wording::censoring)
            .map(s -> "\n" + s)
            .orElse("")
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
    int shares = tests.joint() ? tests.results().size() : 1;
    List<String> rejecting =
        tests.results().stream()
            .filter(r -> r.pValue() * shares <= level)
            .map(TestResult::test)
            .toList();
    if (rejecting.isEmpty()) {
      String near =
          "With %s tests, a p-value must be %s or less to reject.\n"
              .formatted(shares, Numbers.rounded(level / shares, 3));
      return (leastPValue() <= level ? near : "")
          + "Not rejected"
          + at
          + ": the data are consistent with "
          + tests.hypothesis()
          + ".";
    }
    String by =
        rejecting.size() == tests.results().size() ? "" : " by " + String.join(", ", rejecting);
    return "Rejected" + at + by + ": the data speak against " + tests.hypothesis() + ".";
  }
}
