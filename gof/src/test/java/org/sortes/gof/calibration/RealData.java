package org.sortes.gof.calibration;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.distributions.estimation.Estimate;
import org.sortes.distributions.estimation.Estimator;
import org.sortes.distributions.estimation.Observations;
import org.sortes.distributions.estimation.ObservationsBuilder;
import org.sortes.gof.Candidate;
import org.sortes.gof.FitTests;
import org.sortes.gof.Ranking;

/**
 * Checks fits to published data that may not be copied into this repository, against the results of
 * R and SciPy. docs/calibration.md names the files. It exits with 1 if a check fails.
 */
public final class RealData {
  /** Columns that no family of the first round fits. */
  private static final List<String> HARD =
      List.of(
          "old-faithful.csv",
          "ground-beef-servings.csv",
          "danish-fire-losses.csv",
          "unfitted/endosulfan.csv",
          "unfitted/seizures.csv",
          "unfitted/sp500.csv",
          "unfitted/sunspots.csv");

  private final Path folder;
  private int failures;

  private RealData(Path folder) {
    this.folder = folder;
  }

  /** Takes the folder of the data. */
  public static void main(String[] args) throws IOException {
    RealData checks = new RealData(Path.of(args[0]));
    checks.estimates();
    checks.rankings();
    System.exit(checks.failures == 0 ? 0 : 1);
  }

  private void estimates() throws IOException {
    Observations beef = Observations.of(lastColumn("ground-beef-servings.csv"));
    match(beef, "gamma", -1253.625114, 1e-8, 4.00833903, 1 / 18.3731138);
    match(beef, "weibull", -1255.224720, 1e-8, 2.18561233, 83.3466688);
    match(beef, "lognormal", -1261.319299, 1e-8, 4.16937009, 0.53660951);
    match(salinity(), "lognormal", -139.0549559, 1e-7, 3.38537099, 0.49613804);
    Observations articles = Observations.of(lastColumn("articles.csv"));
    match(articles, "zero-inflated(poisson)", -1679.391084, 5e-6, 2.133772, 0.206618);
    match(articles, "zero-inflated(negative-binomial)", -1609.9367, 5e-8);
    Estimate losses = Estimator.of("pareto(scale=1)").fit(lastColumn("danish-fire-losses.csv"));
    check(isClose(1.270728634, losses.parameters().get("shape"), 1e-9), losses.toString());
  }

  /** Each expected value must be among the estimates. */
  private void match(
      Observations data, String spec, double logLikelihood, double tolerance, double... expected) {
    Estimate estimate = Estimator.of(spec).fit(data);
    boolean right = isClose(logLikelihood, estimate.logLikelihood(), tolerance);
    for (double value : expected) {
      right &= estimate.parameters().values().stream().anyMatch(x -> isClose(value, x, tolerance));
    }
    check(right, estimate + ", log-likelihood " + estimate.logLikelihood());
  }

  private static boolean isClose(double expected, double actual, double relative) {
    return Math.abs(actual - expected) <= relative * Math.abs(expected);
  }

  /** Values from the recommended spec must resemble the data. */
  private void rankings() throws IOException {
    int passed = 0;
    for (String file : HARD) {
      double[] data = lastColumn(file);
      Ranking ranking = Ranking.of(data);
      Distribution model = Distribution.parse(ranking.recommended().toString());
      double[] drawn = Sampler.of(model, UniformSource.seeded(1)).sample(100_000);
      double step = ranking.rounding().orElse(0);
      for (int i = 0; i < drawn.length && step > 0; i++) {
        drawn[i] = step * Math.rint(drawn[i] / step);
      }
      double gap = FitTests.kolmogorovSmirnov().test(data, drawn).statistic();
      passed += ranking.best().isPresent() ? 1 : 0;
      // A true distribution is further than this from its own sample once in a hundred times.
      check(
          gap < 1.63 / Math.sqrt(data.length),
          String.format(
              Locale.ROOT,
              "%s: %s, whose values are %.3f from the data",
              file,
              ranking.best().map(Candidate::family).orElse("the last resort"),
              gap));
    }
    check(passed >= 4, passed + " of these " + HARD.size() + " have a model that passes");
  }

  private void check(boolean right, String what) {
    System.out.println((right ? "ok      " : "FAILED  ") + what);
    failures += right ? 0 : 1;
  }

  private List<String> rows(String file) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve(file));
    return lines.subList(1, lines.size());
  }

  private double[] lastColumn(String file) throws IOException {
    return rows(file).stream()
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)))
        .toArray();
  }

  private Observations salinity() throws IOException {
    ObservationsBuilder data = Observations.builder();
    for (String line : rows("salinity-tolerance.csv")) {
      String[] ends = line.split(",", -1);
      data.between(
          Double.parseDouble(ends[0]),
          ends[1].isEmpty() ? Double.POSITIVE_INFINITY : Double.parseDouble(ends[1]));
    }
    return data.build();
  }
}
