package org.sortes.gof.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.sortes.api.Distribution;
import org.sortes.api.FitTest;
import org.sortes.api.Parallel;
import org.sortes.api.Sampler;
import org.sortes.api.TestResult;
import org.sortes.api.UniformSource;
import org.sortes.gof.GoodnessOfFit;

/**
 * Prints the tables of docs/calibration.md: how often each test rejects at 5%, when the hypothesis
 * is true and when it is false. It exits with 1 if a test that gave no warning misses its level.
 */
public final class Calibration {
  static final double LEVEL = 0.05;

  /** Over some 200 cells, this many standard errors give a false alarm in one run of ten. */
  static final double ALARM = 3.5;

  /** Royston's formula, kept so that p-values equal R's, is this far off the level for n < 12. */
  private static final double ROYSTON_ERROR = 0.0025;

  /** The fewest resamples for which a simulated p-value has exactly the level. */
  private static final int LEVEL_RESAMPLES = 19;

  /** Fewer would cost power. */
  private static final int POWER_RESAMPLES = 99;

  private static final List<FitTest> TESTS =
      List.of(
              "ks",
              "ks(alternative=greater)",
              "kuiper",
              "ad",
              "cvm",
              "watson",
              "smooth",
              "data-driven-smooth",
              "shapiro-wilk",
              "chi-square",
              "g",
              "g(pvalue=simulated)")
          .stream()
          .map(FitTest::of)
          .toList();

  private static final String HEADER =
      "| data | against | n | runs | ± | ks | ks⁺ | kuiper | ad | cvm | watson | smooth | dds | sw"
          + " | χ² | g | g sim |\n|---|---|"
          + "--:|".repeat(3 + TESTS.size());

  private static final String NORMAL = "normal(mean=0, sd=1)";
  private static final String GAMMA = "gamma(shape=2, rate=1)";
  private static final String POISSON = "poisson(mean=3)";

  private record Row(String truth, String against, int n, int runs, double rounding) {
    Row(String truth, String against, int n, int runs) {
      this(truth, against, n, runs, 0);
    }
  }

  private static final List<Row> GIVEN =
      List.of(
          new Row(NORMAL, NORMAL, 5, 20_000),
          new Row(NORMAL, NORMAL, 20, 20_000),
          new Row(NORMAL, NORMAL, 100, 20_000),
          new Row(NORMAL, NORMAL, 2000, 10_000),
          new Row(NORMAL, NORMAL, 50_000, 2000),
          new Row(NORMAL, NORMAL, 100, 10_000, 0.5),
          new Row(POISSON, POISSON, 30, 10_000),
          new Row(POISSON, POISSON, 1000, 10_000));

  private static final List<Row> ESTIMATED =
      List.of(
          new Row(NORMAL, "normal", 10, 10_000),
          new Row(NORMAL, "normal", 100, 10_000),
          new Row(NORMAL, "normal", 2000, 2000),
          new Row(GAMMA, "gamma", 20, 10_000),
          new Row(GAMMA, "gamma", 500, 3000),
          new Row("weibull(shape=1.5, scale=1)", "weibull", 50, 4000),
          new Row("uniform(min=0, max=1)", "uniform", 100, 4000),
          new Row(NORMAL, "normal", 100, 4000, 0.5),
          new Row(NORMAL, "normal", 3000, 600, 1),
          new Row(GAMMA, "gamma", 100, 4000, 0.25),
          new Row("uniform(min=0.3, max=19.4)", "uniform", 500, 1000, 1),
          new Row(POISSON, "poisson", 30, 10_000),
          new Row(POISSON, "poisson", 1000, 4000),
          new Row("geometric(p=0.002)", "geometric", 200, 4000));

  private static final List<Row> POWER =
      List.of(
          new Row("normal(mean=-0.4, sd=1)", NORMAL, 50, 2000),
          new Row("normal(mean=0, sd=1.4)", NORMAL, 50, 2000),
          new Row("normal(mean=0, sd=0.7)", NORMAL, 50, 2000),
          new Row("student-t(df=3)", NORMAL, 50, 2000),
          new Row("student-t(df=4)", "normal", 50, 1000),
          new Row("lognormal(meanlog=0, sdlog=0.4)", "normal", 50, 1000),
          new Row("uniform(min=0, max=1)", "normal", 50, 1000),
          new Row("weibull(shape=1.4, scale=1)", "exponential", 50, 1000),
          new Row("lognormal(meanlog=0, sdlog=0.8)", "gamma", 100, 1000),
          new Row("negative-binomial(r=4, p=0.6)", "poisson", 100, 1000));

  private final List<String> misses = new ArrayList<>();
  private long seed;

  private Calibration() {}

  public static void main(String[] args) {
    Calibration calibration = new Calibration();
    calibration.table("Given parameters", GIVEN, true);
    calibration.table("Estimated parameters", ESTIMATED, true);
    calibration.twoSamples();
    calibration.table("Power", POWER, false);
    calibration.misses.forEach(System.err::println);
    System.exit(calibration.misses.isEmpty() ? 0 : 1);
  }

  private void table(String title, List<Row> rows, boolean level) {
    System.out.println("## " + title + "\n\n" + HEADER);
    rows.forEach(row -> System.out.println(line(row, level)));
    System.out.println();
  }

  private String line(Row row, boolean level) {
    Distribution truth = Distribution.parse(row.truth());
    Sampler sampler = Sampler.of(truth, UniformSource.seeded(0));
    GoodnessOfFit plain =
        GoodnessOfFit.against(row.against())
            .withParallel(Parallel.on(Runnable::run, 1))
            .withResamples(level ? LEVEL_RESAMPLES : POWER_RESAMPLES);
    Distribution example = plain.withTests("ks").test(sampler.sample(row.n())).distribution();
    // At the largest sizes a simulated g would take most of the time, and it is exact by design.
    boolean costly = row.n() >= 2000 && row.truth().equals(row.against());
    List<FitTest> tests =
        TESTS.stream()
            .filter(test -> test.supports(example))
            .filter(test -> !(costly && test.toString().contains("simulated")))
            .toList();
    double step = row.rounding();
    GoodnessOfFit procedure = (step > 0 ? plain.withRounding(step) : plain).withTests(tests);
    List<List<TestResult>> runs =
        replicate(
            row.runs(),
            source -> {
              double[] data = sampler.withSource(source).sample(row.n());
              for (int i = 0; i < data.length && step > 0; i++) {
                data[i] = Math.rint(data[i] / step) * step;
              }
              return procedure.withSeed(source.nextLong()).test(data).results();
            });
    String data = "`" + row.truth() + "`" + (step > 0 ? " to " + step : "");
    String against = row.truth().equals(row.against()) ? "itself" : "`" + row.against() + "`";
    String cells =
        TESTS.stream()
            .map(
                test -> {
                  int column = tests.indexOf(test);
                  if (column < 0) {
                    return "";
                  }
                  List<TestResult> results = runs.stream().map(run -> run.get(column)).toList();
                  // A statistic with few values cannot reach the level, and need only stay under
                  // it.
                  boolean stepped = truth.isDiscrete() || step > 0 || takesCells(test);
                  return cell(data + ", n = " + row.n(), results, level, stepped);
                })
            .collect(Collectors.joining(" | "));
    return String.format(
        Locale.ROOT,
        "| %s | %s | %d | %d | %.2f | %s |",
        data,
        against,
        row.n(),
        row.runs(),
        100 * error(level ? LEVEL : 0.5, row.runs()),
        cells);
  }

  private static boolean takesCells(FitTest test) {
    return test.id().equals("g") || test.id().equals("chi-square");
  }

  private void twoSamples() {
    System.out.println("## Two samples\n\n| data | sizes | runs | ± | ks |\n|---|--:|--:|--:|--:|");
    twoSamples(NORMAL, 11, 17, 20_000);
    twoSamples(NORMAL, 300, 401, 10_000);
    twoSamples(POISSON, 300, 401, 10_000);
    System.out.println();
  }

  private void twoSamples(String truth, int m, int n, int runs) {
    Sampler sampler = Sampler.of(Distribution.parse(truth), UniformSource.seeded(0));
    List<TestResult> results =
        replicate(
            runs,
            source -> {
              Sampler own = sampler.withSource(source);
              return TESTS.get(0).test(own.sample(m), own.sample(n));
            });
    System.out.printf(
        Locale.ROOT,
        "| `%s` | %d, %d | %d | %.2f | %s |%n",
        truth,
        m,
        n,
        runs,
        100 * error(LEVEL, runs),
        cell("two samples of " + truth, results, true, true));
  }

  private <R> List<R> replicate(int runs, Function<UniformSource, R> run) {
    return Parallel.common().replicate(UniformSource.seeded(++seed), runs, run);
  }

  private String cell(String where, List<TestResult> results, boolean level, boolean stepped) {
    int runs = results.size();
    double rate = results.stream().filter(r -> r.pValue() <= LEVEL).count() / (double) runs;
    boolean warned = 2 * results.stream().filter(Calibration::warnsOfSize).count() > runs;
    double slack = results.get(0).pValueMethod().startsWith("Royston") ? ROYSTON_ERROR : 0;
    double off = Math.max(0, Math.abs(rate - LEVEL) - slack);
    double excess = Math.copySign(off, rate - LEVEL) / error(LEVEL, runs);
    boolean missed = level && !warned && (excess > ALARM || (excess < -ALARM && !stepped));
    if (missed) {
      misses.add(results.get(0).test() + " misses its level on " + where);
    }
    return String.format(Locale.ROOT, level ? "%.1f" : "%.0f", 100 * rate)
        + (warned ? "†" : "")
        + (missed ? "!" : "");
  }

  private static boolean warnsOfSize(TestResult result) {
    return result.warnings().stream()
        .anyMatch(warning -> warning.contains("chi-squared approximation"));
  }

  static double error(double rate, int runs) {
    return Math.sqrt(rate * (1 - rate) / runs);
  }
}
