package org.sortes.gof.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.sortes.api.Distribution;
import org.sortes.api.FitTest;
import org.sortes.api.Provider;
import org.sortes.api.Providers;
import org.sortes.api.TestResult;

/** One set of data under one hypothesis. It gives each test the cheapest route that is valid. */
public final class TestRun {
  /**
   * A test with its statistic.
   *
   * @param result its result, if that needs no resamples
   * @param describe adds what the test has to say, however the p-value was obtained
   */
  private record Entry(
      FitTest test,
      String name,
      double statistic,
      Optional<TestResult> result,
      UnaryOperator<TestResult> describe) {}

  private final SamplingScheme scheme;
  private final Sample sample;
  private final Optional<String> impossible;

  public TestRun(SamplingScheme scheme) {
    this.scheme = scheme;
    sample = scheme.observed();
    impossible = Support.violation(sample);
  }

  static TestResult single(FitTest test, double[] data, Distribution distribution) {
    Model model = Model.given(distribution);
    return new TestRun(new CompleteScheme(data, model::refit, OptionalDouble.empty()))
        .run(List.of(test), false, Resampling.DEFAULT)
        .get(0);
  }

  static void requireSupport(FitTest test, Distribution distribution) {
    if (!test.supports(distribution)) {
      String others =
          Providers.tests().all().stream()
              .filter(other -> other.supports(distribution))
              .map(Provider::id)
              .collect(Collectors.joining(", "));
      String kind = distribution.isDiscrete() ? "the discrete distribution " : "";
      throw new IllegalArgumentException(
          "the test %s does not apply to %s%s. Tests that do: %s"
              .formatted(test.id(), kind, distribution, others));
    }
  }

  /**
   * Runs the tests.
   *
   * @param simulateAll whether to simulate even the p-values that have a formula
   * @return their results, in the same order
   */
  public List<TestResult> run(List<FitTest> tests, boolean simulateAll, Resampling resampling) {
    tests.forEach(test -> requireSupport(test, sample.distribution()));
    boolean formula = !simulateAll && scheme.coarsening().isEmpty() && impossible.isEmpty();
    List<Entry> entries =
        tests.stream()
            .map(
                test ->
                    test instanceof BuiltInTest ours
                        ? enter(ours, formula, resampling)
                        : enterPlugin(test, formula))
            .toList();
    List<Entry> open =
        entries.stream().filter(e -> e.result().isEmpty() && impossible.isEmpty()).toList();
    List<MonteCarloPValue> pValues =
        open.stream()
            .map(e -> new MonteCarloPValue(e.statistic(), e.test().largerIsWorse(), resampling))
            .toList();
    if (!open.isEmpty()) {
      Bootstrap.run(scheme, open.stream().map(Entry::test).toList(), pValues, resampling);
    }
    String method =
        (sample.model().isFitted() ? "parametric bootstrap" : "simulated")
            + scheme.coarsening().map(kind -> " with " + kind).orElse("");
    List<TestResult> results = new ArrayList<>();
    int next = 0;
    for (Entry entry : entries) {
      TestResult result;
      if (impossible.isPresent()) {
        result =
            TestResult.of(entry.name(), entry.statistic(), 0, "exact: a value is impossible")
                .withWarning(impossible.get());
      } else if (entry.result().isPresent()) {
        result = entry.result().get();
      } else {
        result = pValues.get(next++).result(entry.name(), method);
      }
      results.add(entry.describe().apply(withWarnings(entry.test(), result)));
    }
    return List.copyOf(results);
  }

  /**
   * Rejects without resamples what would be rejected outright had its parameters been given. A fit
   * brings a model nearer to the data, and so does spreading values as the model has them, so these
   * p-values are too large.
   *
   * @param level the p-value of the first test at or below which the bootstrap is not needed
   * @return the results; nothing if that is not reached, or if some test has no formula
   */
  public Optional<List<TestResult>> rejectOutright(List<FitTest> tests, double level) {
    tests.forEach(test -> requireSupport(test, sample.distribution()));
    if (impossible.isPresent() || !tests.stream().allMatch(BuiltInTest.class::isInstance)) {
      return Optional.empty();
    }
    Sample given = sample.asIfGiven();
    List<TestResult> results = new ArrayList<>();
    for (FitTest each : tests) {
      BuiltInTest test = (BuiltInTest) each;
      Optional<TestResult> bound =
          test.judge(given, test.measure(sample), Resampling.DEFAULT)
              .filter(result -> result.warnings().isEmpty());
      if (bound.isEmpty() || (results.isEmpty() && bound.get().pValue() > level)) {
        return Optional.empty();
      }
      TestResult result =
          TestResult.of(
              test.toString(),
              bound.get().statistic(),
              bound.get().pValue(),
              "conservative: as for exact values and given parameters");
      results.add(test.describe(sample, withWarnings(test, result)));
    }
    return Optional.of(results);
  }

  private Entry enter(BuiltInTest test, boolean formula, Resampling resampling) {
    double statistic = test.measure(sample);
    return new Entry(
        test,
        test.toString(),
        statistic,
        formula ? test.judge(sample, statistic, resampling) : Optional.empty(),
        result -> test.describe(sample, result));
  }

  private Entry enterPlugin(FitTest test, boolean formula) {
    TestResult own;
    try {
      own = test.test(sample.values().clone(), sample.distribution());
    } catch (IllegalArgumentException | ArithmeticException failure) {
      if (impossible.isEmpty()) {
        throw failure;
      }
      // A test need not cope with a value that has already refuted the distribution.
      double worst = test.largerIsWorse() ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
      return new Entry(test, test.id(), worst, Optional.empty(), result -> result);
    }
    return formula && !sample.model().isFitted()
        ? new Entry(test, own.test(), own.statistic(), Optional.of(own), result -> result)
        : new Entry(test, own.test(), own.statistic(), Optional.empty(), r -> withRemarks(r, own));
  }

  /** Keeps a plugin's components and warnings when its p-value is replaced. */
  private static TestResult withRemarks(TestResult replaced, TestResult own) {
    TestResult result =
        replaced.withComponents(own.components().stream().mapToDouble(c -> c).toArray());
    for (String warning : own.warnings()) {
      result = result.warnings().contains(warning) ? result : result.withWarning(warning);
    }
    return result;
  }

  /** Warns of data that contradict the scheme, and of ties that it does not account for. */
  private TestResult withWarnings(FitTest test, TestResult plain) {
    TestResult result = scheme.warning().map(plain::withWarning).orElse(plain);
    if (impossible.isPresent() || sample.distribution().isDiscrete() || sample.isRounded()) {
      return result;
    }
    double[] seen = sample.exactValues();
    Ties ties = Ties.among(seen, sample.size());
    if (ties.coarseness() <= test.tolerableTies()) {
      return result;
    }
    String warning = ties.warning(seen);
    return result.warnings().contains(warning) ? result : result.withWarning(warning);
  }
}
