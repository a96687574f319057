package org.sortes.processes.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sortes.api.Parallel;
import org.sortes.api.UniformSource;
import org.sortes.processes.EventAssessment;
import org.sortes.processes.EventGoodnessOfFit;
import org.sortes.processes.EventProcess;

/**
 * Prints the tables of docs/calibration.md for events: how often their checks reject at 5%, when
 * the model is true and when it is false. An argument keeps only the rows that hold it. It exits
 * with 1 if a check rejects a true model too often.
 */
public final class EventCalibration {
  private static final double LEVEL = 0.05;

  /** Over some 90 cells, this many standard errors give a false alarm in one run of fifty. */
  private static final double ALARM = 3.5;

  /** The fewest for which each of two tests can reject at 2.5%, the count in either tail. */
  private static final int GIVEN_RESAMPLES = 79;

  /** The fewest for which each of two tests can reject at 2.5%. */
  private static final int FITTED_RESAMPLES = 39;

  private static final String POISSON = "poisson(rate=2)";
  private static final String TABLE = "poisson(0: 4, 1.3: 0.5, period=3)";
  private static final String GAMMA = "renewal(gaps=gamma(shape=3, rate=2))";
  private static final String WEIBULL = "renewal(gaps=weibull(shape=0.7, scale=2))";
  private static final String LOGNORMAL = "renewal(gaps=lognormal(meanlog=0, sdlog=2))";
  private static final String HAWKES = "hawkes(baseline=0.3, jump=0.6, decay=1.2)";
  private static final String CRITICAL = "hawkes(baseline=0.2, jump=0.9, decay=1)";

  /**
   * Events from {@code truth} until {@code stop}, rounded to {@code step} unless that is 0, are
   * checked against {@code model} until {@code until}.
   */
  private record Row(String truth, String model, double stop, double until, double step, int runs) {
    Row(String truth, String model, double until, double step, int runs) {
      this(truth, model, until, until, step, runs);
    }

    String label() {
      return "| `%s`%s | %s | %s |"
          .formatted(
              truth,
              stop < until
                  ? ", silent for the last " + Math.round(100 * (1 - stop / until)) + "%"
                  : "",
              model.equals(truth) ? "itself" : "`" + model + "`",
              step == 0 ? "exact" : "to " + Math.round(step));
    }
  }

  private static final List<Row> LEVELS =
      List.of(
          new Row(POISSON, POISSON, 10, 0, 10_000),
          new Row(POISSON, POISSON, 100, 0, 10_000),
          new Row(POISSON, POISSON, 100, 1, 10_000),
          new Row(TABLE, TABLE, 100, 1, 10_000),
          new Row(GAMMA, GAMMA, 30, 0, 10_000),
          new Row(GAMMA, GAMMA, 300, 0, 10_000),
          new Row(LOGNORMAL, LOGNORMAL, 100, 0, 10_000),
          new Row(LOGNORMAL, LOGNORMAL, 1500, 0, 10_000),
          new Row(GAMMA, GAMMA, 100, 1, 2000),
          new Row(WEIBULL, WEIBULL, 150, 1, 2000),
          new Row(HAWKES, HAWKES, 30, 0, 10_000),
          new Row(HAWKES, HAWKES, 2000, 0, 10_000),
          new Row(CRITICAL, CRITICAL, 100, 0, 10_000),
          new Row(HAWKES, HAWKES, 100, 1, 2000),
          new Row(HAWKES, HAWKES, 2000, 1, 1000),
          new Row(POISSON, "poisson", 100, 0, 10_000),
          new Row(POISSON, "poisson", 100, 1, 10_000),
          new Row(GAMMA, "renewal(gaps=gamma)", 45, 0, 2000),
          new Row(WEIBULL, "renewal(gaps=weibull)", 250, 0, 2000),
          new Row(GAMMA, "renewal(gaps=gamma)", 150, 1, 1000),
          new Row(HAWKES, "hawkes", 100, 0, 2000),
          new Row(HAWKES, "hawkes", 500, 0, 2000),
          new Row(CRITICAL, "hawkes", 100, 0, 2000),
          new Row(POISSON, "hawkes", 50, 0, 2000),
          new Row(HAWKES, "hawkes", 300, 1, 1000));

  private static final List<Row> POWERS =
      List.of(
          new Row(POISSON, POISSON, 480, 500, 0, 1000),
          new Row(GAMMA, GAMMA, 485, 500, 0, 1000),
          new Row(HAWKES, HAWKES, 1920, 2000, 0, 1000),
          new Row(HAWKES, HAWKES, 400, 500, 1, 200),
          new Row(HAWKES, "poisson", 300, 0, 1000),
          new Row(HAWKES, "renewal(gaps=gamma)", 500, 0, 200),
          new Row(LOGNORMAL, "hawkes", 1500, 0, 200),
          new Row(GAMMA, "hawkes", 100, 1, 100));

  private EventCalibration() {}

  public static void main(String[] arguments) {
    String wanted = arguments.length == 0 ? "" : arguments[0];
    boolean sound = table(LEVELS, 0, wanted, true);
    table(POWERS, LEVELS.size(), wanted, false);
    System.exit(sound ? 0 : 1);
  }

  private static boolean table(List<Row> rows, int firstSeed, String wanted, boolean level) {
    System.out.println(
        "\n| events | against | times | n | runs | ± | ks | count or trend | verdict |");
    System.out.println("|---|---|---|--:|--:|--:|--:|--:|--:|");
    boolean sound = true;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (row.label().contains(wanted)) {
        double[] means = measure(row, firstSeed + i);
        double error = Math.sqrt((level ? LEVEL * (1 - LEVEL) : 0.25) / row.runs);
        sound &= Arrays.stream(means, 1, 4).noneMatch(rate -> rate > LEVEL + ALARM * error);
        String rates =
            Arrays.stream(means, 1, 4)
                .mapToObj(
                    rate -> Double.isNaN(rate) ? "" : format(level ? "%.1f" : "%.0f", 100 * rate))
                .collect(Collectors.joining(" | "));
        System.out.println(
            row.label()
                + format(" %.0f | %d | %.2f | %s |", means[0], row.runs, 100 * error, rates));
      }
    }
    return sound;
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  /** The mean number of events, and the shares that ks, the other test and the verdict reject. */
  private static double[] measure(Row row, long seed) {
    EventProcess truth = EventProcess.parse(row.truth);
    EventGoodnessOfFit test =
        EventGoodnessOfFit.against(row.model)
            .withRounding(row.step)
            .withResamples(row.model.equals(row.truth) ? GIVEN_RESAMPLES : FITTED_RESAMPLES)
            .withParallel(Parallel.withThreads(1));
    List<double[]> runs =
        Parallel.common()
            .replicate(
                UniformSource.seeded(seed), row.runs, source -> once(row, truth, test, source));
    return IntStream.range(0, 4)
        .mapToDouble(j -> runs.stream().mapToDouble(run -> run[j]).sum() / row.runs)
        .toArray();
  }

  private static double[] once(
      Row row, EventProcess truth, EventGoodnessOfFit test, UniformSource source) {
    double[] events;
    do { // Three parameters cannot be fitted to fewer events.
      events = truth.sample(source, 0, row.stop);
    } while (events.length < 3);
    if (row.step > 0) {
      events = Arrays.stream(events).map(time -> row.step * Math.rint(time / row.step)).toArray();
    }
    EventAssessment found = test.withSeed(source.nextLong()).test(events, 0, row.until);
    return new double[] {
      events.length,
      rejects(found.results().get(0).pValue()),
      found.results().size() > 1 ? rejects(found.results().get(1).pValue()) : Double.NaN,
      rejects(found.pValue())
    };
  }

  private static double rejects(double pValue) {
    return pValue <= LEVEL ? 1 : 0;
  }
}
