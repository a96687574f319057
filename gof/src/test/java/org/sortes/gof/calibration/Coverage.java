package org.sortes.gof.calibration;

import static org.sortes.gof.calibration.Recording.COMPLETE;
import static org.sortes.gof.calibration.Recording.DETECTION_LIMITS;
import static org.sortes.gof.calibration.Recording.HEAVY;
import static org.sortes.gof.calibration.Recording.INSPECTIONS;
import static org.sortes.gof.calibration.Recording.RANDOM_END;
import static org.sortes.gof.calibration.Recording.ROUNDED_RANDOM_END;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.sortes.api.Distribution;
import org.sortes.api.Parallel;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.distributions.estimation.Estimate;
import org.sortes.distributions.estimation.Estimator;
import org.sortes.distributions.estimation.Interval;
import org.sortes.distributions.estimation.Observations;
import org.sortes.gof.ConfidenceIntervals;

/**
 * Prints the table of docs/calibration.md that says how often 95% intervals hold the truth. It
 * exits with 1 if a share is more than 3.5 standard errors below the least that the page allows. An
 * argument keeps only the rows in whose model and truth that regular expression is found.
 */
public final class Coverage {
  /** The intervals rest on large-sample theory, so small samples may fall this far short of 95%. */
  private static final double LEAST = 0.92;

  private final String filter;
  private int row;
  private boolean failed;

  private Coverage(String filter) {
    this.filter = filter;
  }

  public static void main(String[] args) {
    Coverage table = new Coverage(args.length > 0 ? args[0] : "");
    System.out.println(
        "| model | truth | n | recorded | runs | ± | unfitted | method | coverage |");
    System.out.println("|---|---|--:|---|--:|--:|--:|---|---|");
    table.rows();
    System.exit(table.failed ? 1 : 0);
  }

  private void rows() {
    row("normal", "mean=0 sd=1", 20, COMPLETE, 2000, 0.99);
    row("gamma", "shape=2 rate=1", 50, COMPLETE, 2000, 0.99);
    row("gev", "location=0 scale=1 shape=0.1", 65, COMPLETE, 1000, 0.99);
    row("weibull", "shape=1.8 scale=1", 70, HEAVY, 1000, 0.1);
    row("lognormal", "meanlog=0 sdlog=1", 100, DETECTION_LIMITS, 1000, 0.95);
    row("weibull", "shape=1.3 scale=2", 100, INSPECTIONS, 1000, 0.9);
    row("negative-binomial", "r=2 p=0.4", 200, COMPLETE, 500, 0.95);
    row("binomial", "n=10 p=0.6", 200, COMPLETE, 500, 0.9);
    row("zero-inflated(poisson)", "mean=2 p=0.2", 200, COMPLETE, 500, 0.9);
    row("zero-inflated(poisson)", "mean=2 p=0", 200, COMPLETE, 500, 0.9);
    row("mix(normal, normal)", "mean1=0 sd1=1 mean2=4 sd2=1 weight1=0.35", 200, COMPLETE, 400, 0.9);
    row("affine(lognormal, shift=?)", "meanlog=0 sdlog=0.6 shift=10", 100, COMPLETE, 500, 0.99);
    row("uniform", "min=2 max=5", 30, COMPLETE, 1000, 0.9);
    row("uniform", "min=2 max=5", 100, ROUNDED_RANDOM_END, 200, 0.9);
    row("pareto", "shape=2 scale=1", 50, COMPLETE, 1000, 0.99);
    row("affine(exponential, shift=?)", "rate=1 shift=1", 50, RANDOM_END, 200, 0.9);
    row("affine(weibull, shift=?)", "shape=1.4 scale=1 shift=10", 100, COMPLETE, 200, 0.1);
    row("affine(weibull, shift=?)", "shape=0.7 scale=1 shift=10", 100, COMPLETE, 200, 0.1);
    row(
        "affine(weibull, shift=?)",
        "shape=1.4 scale=1 shift=10.1",
        200,
        ROUNDED_RANDOM_END,
        200,
        0.1);
  }

  private void row(String model, String values, int n, Recording recording, int runs, double p) {
    UniformSource source = UniformSource.seeded(++row);
    if (!Pattern.compile(filter).matcher(model + " " + values).find()) {
      return;
    }
    Map<String, Double> truth = new LinkedHashMap<>();
    for (String pair : values.split(" ", -1)) {
      int equals = pair.indexOf('=');
      truth.put(pair.substring(0, equals), Double.parseDouble(pair.substring(equals + 1)));
    }
    Estimator estimator = Estimator.of(model);
    Distribution distribution = estimator.distribution(truth);
    String quantile = "q" + p;
    truth.put(quantile, distribution.quantile(p));
    Sampler sampler = Sampler.of(distribution, source);
    List<Map<String, Interval>> found = new ArrayList<>();
    int bootstraps = 0;
    for (int run = 0; run < runs; run++) {
      Observations data = recording.apply(sampler.sample(n), distribution, source);
      Estimate estimate;
      try {
        estimate = estimator.fit(data);
      } catch (IllegalArgumentException noMaximum) {
        continue;
      }
      ConfidenceIntervals intervals =
          ConfidenceIntervals.of(estimate, data)
              .withSeed(run)
              .withParallel(Parallel.withThreads(1));
      Map<String, Interval> all = new LinkedHashMap<>(intervals.parameters());
      all.put(quantile, intervals.quantile(p));
      found.add(all);
      bootstraps += intervals.method().contains("bootstrap") ? 1 : 0;
    }
    double error = Math.sqrt(0.95 * 0.05 / found.size());
    StringJoiner shares = new StringJoiner(", ");
    truth.forEach(
        (name, value) -> {
          double share =
              (double) found.stream().filter(all -> all.get(name).contains(value)).count()
                  / found.size();
          failed |= share < LEAST - 3.5 * error;
          shares.add(String.format(Locale.ROOT, "%s %.1f", name, 100 * share));
        });
    String method =
        bootstraps == 0
            ? "profile"
            : bootstraps == found.size() ? "bootstrap" : "bootstrap in " + bootstraps;
    System.out.printf(
        Locale.ROOT,
        "| `%s` | %s | %d | %s | %d | %.1f | %d | %s | %s |%n",
        model,
        values.replace(" ", ", "),
        n,
        recording,
        runs,
        100 * error,
        runs - found.size(),
        method,
        shares);
  }
}
