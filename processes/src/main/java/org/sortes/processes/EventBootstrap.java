package org.sortes.processes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.FitTest;
import org.sortes.api.TestResult;
import org.sortes.distributions.Uniform;
import org.sortes.processes.internal.CountTest;

/**
 * Ranks the tests of observed events among those of resamples that were rounded and fitted as the
 * events were. Resamples differ in size, so they are ranked by the p-values that exact times and a
 * given model would have, and not by statistics, whose scale depends on the size.
 */
final class EventBootstrap {
  private static final Distribution UNIFORM = Uniform.of(0, 1);

  /** Spread times can give gaps that the model cannot make. They count as this far out. */
  private static final double MARGIN = 1e-12;

  /**
   * One test of one resample.
   *
   * @param failure why there is no result, or null
   */
  private record Outcome(double pValue, double statistic, @Nullable String failure) {
    static Outcome failed(RuntimeException cause) {
      return new Outcome(Double.NaN, Double.NaN, String.valueOf(cause.getMessage()));
    }
  }

  /** What is kept of a resample. Its trend is NaN if it could not be fitted. */
  record Replicate(int count, double trend, List<Outcome> outcomes) {}

  private final List<FitTest> tests;
  private final double from;
  private final int count;
  private final double trend;
  private final List<TestResult> observed;
  private final List<Replicate> replicates = new ArrayList<>();

  /** {@code gaps} are the observed events' rescaled gaps under the model. */
  EventBootstrap(List<FitTest> tests, EventProcess model, double[] gaps, double from) {
    this.tests = tests;
    this.from = from;
    count = gaps.length - 1;
    trend = trend(gaps);
    double[] uniforms = uniforms(model, gaps);
    observed = tests.stream().map(test -> test.test(uniforms, UNIFORM)).toList();
  }

  private static double[] uniforms(EventProcess model, double[] gaps) {
    double[] uniforms;
    if (model.isPoisson()) {
      double[] sums = gaps.clone();
      for (int i = 1; i < sums.length; i++) {
        sums[i] += sums[i - 1];
      }
      uniforms = EventCheck.shares(Arrays.copyOf(sums, sums.length - 1), sums[sums.length - 1]);
    } else {
      uniforms = Compensator.uniforms(gaps);
    }
    return Arrays.stream(uniforms).map(u -> Math.max(MARGIN, Math.min(1 - MARGIN, u))).toArray();
  }

  /**
   * The Kolmogorov distance of the rescaled times from an even spread, times the root of their
   * number (Ogata 1988). It depends on the order of the gaps, which the tests of fit ignore.
   */
  private static double trend(double[] gaps) {
    double longest = -StrictMath.log(MARGIN);
    double total = Arrays.stream(gaps).map(gap -> Math.min(longest, gap)).sum();
    int n = gaps.length - 1;
    double sum = 0;
    double distance = 0;
    for (int i = 0; i < n && total > 0; i++) {
      sum += Math.min(longest, gaps[i]);
      distance = Math.max(distance, Math.abs(sum / total - (i + 0.5) / n) + 0.5 / n);
    }
    return Math.sqrt(n) * distance;
  }

  /** Tests a resample under the model that {@code modelOf} gives it. Any thread may call this. */
  Replicate measure(Resample resample, Function<Resample, EventProcess> modelOf) {
    double[] gaps;
    double[] uniforms;
    try {
      EventProcess model = modelOf.apply(resample);
      gaps = Compensator.gaps(model, resample.times, from, resample.until);
      uniforms = uniforms(model, gaps);
    } catch (IllegalArgumentException | ArithmeticException cannotFit) {
      return new Replicate(
          resample.times.length,
          Double.NaN,
          tests.stream().map(test -> Outcome.failed(cannotFit)).toList());
    }
    List<Outcome> outcomes = new ArrayList<>(tests.size());
    for (int t = 0; t < tests.size(); t++) {
      outcomes.add(outcome(t, uniforms));
    }
    return new Replicate(resample.times.length, trend(gaps), outcomes);
  }

  private Outcome outcome(int test, double[] uniforms) {
    try {
      // A p-value that is itself simulated would cost too much, so the statistic alone is ranked.
      if (observed.get(test).resamples() > 0) {
        double statistic = tests.get(test).statistic(uniforms, UNIFORM);
        return new Outcome(observed.get(test).pValue(), statistic, null);
      }
      TestResult result = tests.get(test).test(uniforms, UNIFORM);
      return new Outcome(result.pValue(), result.statistic(), null);
    } catch (IllegalArgumentException | ArithmeticException cannotTest) {
      return Outcome.failed(cannotTest);
    }
  }

  void add(Replicate replicate) {
    replicates.add(replicate);
  }

  /** The events count as one more resample, so that p is never 0 and the test keeps its level. */
  TestResult result(int test, String method) {
    TestResult seen = observed.get(test);
    double sign = tests.get(test).largerIsWorse() ? 1 : -1;
    List<Outcome> outcomes = replicates.stream().map(r -> r.outcomes.get(test)).toList();
    List<Outcome> failed = outcomes.stream().filter(o -> o.failure != null).toList();
    int drawn = outcomes.size();
    if (failed.size() == drawn) {
      throw new IllegalArgumentException(
          "%s has no p-value, as all %s resamples failed: %s"
              .formatted(seen.test(), drawn, failed.get(0).failure));
    }
    long extreme =
        outcomes.stream()
            .filter(
                o ->
                    o.pValue < seen.pValue()
                        || (o.pValue == seen.pValue()
                            && sign * o.statistic >= sign * seen.statistic()))
            .count();
    double p = (extreme + 1.0) / (drawn - failed.size() + 1.0);
    TestResult result =
        Results.withPValue(seen, p, method + ", " + drawn + " resamples")
            .withResamples(drawn, failed.size());
    List<String> warnings = new ArrayList<>(TiedTimes.warningsOfTies(seen));
    if (!failed.isEmpty()) {
      warnings.add(
          "%s of the %s resamples failed and were left out; the first: %s"
              .formatted(failed.size(), drawn, failed.get(0).failure));
    }
    return Results.withWarnings(result, warnings);
  }

  /** Whether the events come ever faster or slower than the model has them. */
  TestResult trendResult(String method) {
    int drawn = replicates.size();
    int failed = (int) replicates.stream().filter(r -> Double.isNaN(r.trend)).count();
    long extreme = replicates.stream().filter(r -> r.trend >= trend).count();
    double p = (extreme + 1.0) / (drawn - failed + 1.0);
    return TestResult.of("trend", trend, p, method + ", " + drawn + " resamples")
        .withResamples(drawn, failed);
  }

  /** The number of events among those of the resamples, in both tails. */
  TestResult countResult(String method) {
    long fewer = replicates.stream().filter(r -> r.count <= count).count();
    long more = replicates.stream().filter(r -> r.count >= count).count();
    int drawn = replicates.size();
    double p = Math.min(1, 2 * (Math.min(fewer, more) + 1.0) / (drawn + 1.0));
    return TestResult.of(CountTest.NAME, count, p, method + ", " + drawn + " resamples, two-sided")
        .withResamples(drawn, 0);
  }
}
