package org.sortes.gof.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sortes.api.Distribution;
import org.sortes.api.Parallel;
import org.sortes.api.Sampler;
import org.sortes.api.TestResult;
import org.sortes.api.UniformSource;
import org.sortes.distributions.estimation.Observations;
import org.sortes.gof.Ranker;

/**
 * Prints the tables of docs/calibration.md for censored data and for the models of the second
 * round, each tested as a ranking tests it. It exits with 1 if a test misses its level.
 */
public final class CensoredCalibration {
  private static final String WEIBULL = "weibull(shape=1.8, scale=10)";
  private static final String LOGNORMAL = "lognormal(meanlog=0, sdlog=0.8)";

  private record Row(
      String truth, String against, Recording recording, int n, int runs, double step) {
    Row(String truth, String against, Recording recording, int n, int runs) {
      this(truth, against, recording, n, runs, 0);
    }
  }

  private final List<String> misses = new ArrayList<>();

  private CensoredCalibration() {}

  /** Takes "censored", "richer" or "power" for that table alone. */
  public static void main(String[] args) {
    CensoredCalibration calibration = new CensoredCalibration();
    List<String> wanted =
        List.of(args.length == 0 ? new String[] {"censored", "richer", "power"} : args);
    if (wanted.contains("censored")) {
      calibration.table("Censored data", censored(), 19);
      calibration.table(
          "Stopping early", List.of(new Row(WEIBULL, "weibull", Recording.FIXED_END, 30, 1000)), 0);
    }
    if (wanted.contains("richer")) {
      calibration.table("Models of the second round", richer(), 19);
    }
    if (wanted.contains("power")) {
      calibration.table("Power with censoring", power(), 39);
    }
    calibration.misses.forEach(System.err::println);
    System.exit(calibration.misses.isEmpty() ? 0 : 1);
  }

  private static List<Row> censored() {
    List<Row> rows = new ArrayList<>();
    for (Recording recording : Recording.values()) {
      if (recording != Recording.COMPLETE) {
        rows.add(new Row(WEIBULL, "weibull", recording, 50, 1000));
      }
    }
    rows.add(new Row(WEIBULL, WEIBULL, Recording.RANDOM_END, 50, 2000));
    rows.add(new Row(WEIBULL, WEIBULL, Recording.INSPECTIONS, 50, 2000));
    rows.add(new Row(LOGNORMAL, "lognormal", Recording.RANDOM_END, 300, 500));
    rows.add(new Row(LOGNORMAL, "lognormal", Recording.INSPECTIONS, 300, 500));
    rows.add(new Row("poisson(mean=6)", "poisson", Recording.RANDOM_END, 100, 1000));
    return rows;
  }

  private static List<Row> richer() {
    Recording all = Recording.COMPLETE;
    String humps = "mix(1: normal(mean=55, sd=6), 2: normal(mean=80, sd=6))";
    String rain = "zero-inflated(gamma(shape=2, scale=4), p=0.3)";
    return List.of(
        new Row(
            "affine(weibull(shape=1.4, scale=9), shift=100)",
            "affine(weibull, shift=?)",
            all,
            100,
            500),
        new Row(
            "affine(gamma(shape=0.7, scale=9), shift=100)",
            "affine(gamma, shift=?)",
            all,
            100,
            500),
        new Row(humps, "mix(normal, normal)", all, 100, 500),
        new Row(humps, "mix(normal, normal)", all, 100, 500, 1),
        new Row(rain, "zero-inflated(gamma)", all, 100, 1000),
        new Row(rain, "zero-inflated(gamma)", all, 100, 1000, 0.5),
        new Row("weibull(shape=1.3, scale=2)", "weibull", all, 200, 1000, 0.5),
        new Row("burr(c=3, k=1, scale=1)", "burr", all, 100, 500),
        new Row("zero-inflated(poisson(mean=3), p=0.3)", "zero-inflated(poisson)", all, 100, 1000),
        new Row(
            "mix(1: poisson(mean=2), 1: poisson(mean=9))", "mix(poisson, poisson)", all, 100, 500),
        new Row("binomial(n=10, p=0.6)", "binomial", all, 100, 1000));
  }

  private static List<Row> power() {
    return List.of(
            Recording.COMPLETE,
            Recording.FIXED_END,
            Recording.RANDOM_END,
            Recording.BINS,
            Recording.INSPECTIONS)
        .stream()
        .map(recording -> new Row(LOGNORMAL, "weibull", recording, 100, 200))
        .toList();
  }

  /** Takes the number of resamples, or 0 to leave it to the ranking. */
  private void table(String title, List<Row> rows, int resamples) {
    System.out.println("## " + title + "\n");
    System.out.println("| data | recorded | against | n | runs | ± | ad or χ² | ks | smooth |");
    System.out.println("|---|---|---|--:|--:|--:|--:|--:|--:|");
    rows.forEach(row -> System.out.println(line(row, resamples, !title.startsWith("Power"))));
    System.out.println();
  }

  private String line(Row row, int resamples, boolean level) {
    Distribution truth = Distribution.parse(row.truth());
    Sampler sampler = Sampler.of(truth, UniformSource.seeded(0));
    Ranker usual =
        Ranker.standard()
            .withFamilies(row.against())
            .withCounts(truth.isDiscrete())
            .withParallel(Parallel.on(Runnable::run, 1));
    Ranker ranker = resamples > 0 ? usual.withResamples(resamples) : usual;
    Function<UniformSource, List<TestResult>> run =
        source -> {
          double[] x = sampler.withSource(source).sample(row.n());
          for (int i = 0; i < x.length && row.step() > 0; i++) {
            x[i] = row.step() * Math.rint(x[i] / row.step());
          }
          Observations data = row.recording().apply(x, truth, source);
          try {
            return ranker
                .withSeed(source.nextLong())
                .rank(row.step() > 0 ? data.rounded(row.step()) : data)
                .closest()
                .results();
          } catch (IllegalArgumentException cannotFit) {
            return List.of();
          }
        };
    String name = row.truth() + row.against() + row.recording() + row.n() + row.step();
    List<List<TestResult>> runs =
        Parallel.common().replicate(UniformSource.seeded(name.hashCode()), row.runs(), run).stream()
            .filter(results -> !results.isEmpty())
            .toList();
    double error = Calibration.error(level ? Calibration.LEVEL : 0.5, runs.size());
    String cells =
        IntStream.range(0, 3)
            .mapToObj(t -> t < runs.get(0).size() ? cell(row, runs, t, level, error) : "")
            .collect(Collectors.joining(" | "));
    return String.format(
        Locale.ROOT,
        "| `%s` | %s | %s | %d | %d | %.2f | %s |",
        row.truth(),
        row.step() > 0 ? "rounded to " + row.step() : row.recording(),
        row.truth().equals(row.against()) ? "itself" : "`" + row.against() + "`",
        row.n(),
        runs.size(),
        100 * error,
        cells);
  }

  private String cell(Row row, List<List<TestResult>> runs, int test, boolean level, double error) {
    long rejected = runs.stream().filter(r -> r.get(test).pValue() <= Calibration.LEVEL).count();
    double rate = (double) rejected / runs.size();
    boolean missed = level && Math.abs(rate - Calibration.LEVEL) > Calibration.ALARM * error;
    if (missed) {
      misses.add(runs.get(0).get(test).test() + " misses its level on " + row);
    }
    return String.format(Locale.ROOT, level ? "%.1f" : "%.0f", 100 * rate) + (missed ? "!" : "");
  }
}
