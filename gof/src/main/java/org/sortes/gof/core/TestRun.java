package org.sortes.gof.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.sortes.api.Distribution;
import org.sortes.api.FitTest;
import org.sortes.api.Provider;
import org.sortes.api.Providers;
import org.sortes.api.TestResult;

/** One set of data under one hypothesis. It gives each test the cheapest route that is valid. */
public final class TestRun {
  /** A test with its statistic, and its result if that needs no resamples. */
  private record Entry(FitTest test, String name, double statistic, Optional<TestResult> result) {}

  private final Hypothesis hypothesis;
  private final Sample sample;
  private final Optional<String> impossible;
  private final Optional<String> offGrid;

  /**
   * Fits the data.
   *
   * @param fit gives the model of any values; it throws IllegalArgumentException if it cannot
   * @param rounding the step to which the data were rounded, if they were
   */
  public TestRun(double[] data, Function<double[], Model> fit, OptionalDouble rounding) {
    Sample.checked("data", data);
    Optional<RoundingGrid> grid =
        rounding.stream().mapToObj(step -> RoundingGrid.of(data, step)).findFirst();
    hypothesis = new Hypothesis(fit, grid);
    sample = hypothesis.sample(data);
    if (grid.isPresent() && !sample.model().isContinuous()) {
      throw new IllegalArgumentException(
          "a rounding applies only to a continuous distribution, unlike " + sample.distribution());
    }
    impossible = Support.violation(sample);
    offGrid = grid.flatMap(g -> g.mismatch(data));
  }

  static TestResult single(FitTest test, double[] data, Distribution distribution) {
    Model model = Model.given(distribution);
    return new TestRun(data, values -> model, OptionalDouble.empty())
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

  /** The model of the data. */
  public Model model() {
    return sample.model();
  }

  /**
   * Runs the tests.
   *
   * @param simulateAll whether to simulate even the p-values that have a formula
   * @return their results, in the same order
   */
  public List<TestResult> run(List<FitTest> tests, boolean simulateAll, Resampling resampling) {
    tests.forEach(test -> requireSupport(test, sample.distribution()));
    boolean simulate = simulateAll || hypothesis.grid().isPresent();
    List<Entry> entries = tests.stream().map(test -> enter(test, simulate, resampling)).toList();
    List<Entry> open = entries.stream().filter(entry -> entry.result().isEmpty()).toList();
    List<MonteCarloPValue> tallies =
        open.stream()
            .map(e -> new MonteCarloPValue(e.statistic(), e.test().largerIsWorse()))
            .toList();
    if (!open.isEmpty()) {
      Bootstrap.run(
          sample, hypothesis, open.stream().map(Entry::test).toList(), tallies, resampling);
    }
    String method =
        (model().isFitted() ? "parametric bootstrap" : "simulated")
            + (hypothesis.grid().isPresent() ? " with rounding" : "");
    List<TestResult> results = new ArrayList<>();
    int next = 0;
    for (Entry entry : entries) {
      TestResult result =
          entry.result().isPresent()
              ? entry.result().get()
              : tallies.get(next++).result(entry.name(), method);
      results.add(annotate(entry.test(), result));
    }
    return List.copyOf(results);
  }

  private Entry enter(FitTest test, boolean simulate, Resampling resampling) {
    boolean formula = !simulate && impossible.isEmpty();
    String name;
    double statistic;
    Optional<TestResult> result;
    if (test instanceof BuiltInTest ours) {
      name = ours.toString();
      statistic = ours.measure(sample);
      result = formula ? ours.judge(sample, statistic, resampling) : Optional.empty();
    } else {
      TestResult own = test.test(sample.values().clone(), sample.distribution());
      name = own.test();
      statistic = own.statistic();
      result = formula && !model().isFitted() ? Optional.of(own) : Optional.empty();
    }
    if (impossible.isPresent()) {
      result = Optional.of(TestResult.of(name, statistic, 0, "exact: a value is impossible"));
    }
    return new Entry(test, name, statistic, result);
  }

  /** The ties that the hypothesis does not account for. */
  private Ties ties() {
    return model().isContinuous() && hypothesis.grid().isEmpty() && impossible.isEmpty()
        ? Ties.among(sample.sortedValues())
        : new Ties(0, 0);
  }

  private TestResult annotate(FitTest test, TestResult plain) {
    TestResult result = impossible.map(plain::withWarning).orElse(plain);
    result = offGrid.map(result::withWarning).orElse(result);
    if (!(test instanceof BuiltInTest ours)) {
      return result;
    }
    Ties ties = ties();
    if (ties.coarseness() > ours.tolerableTies()) {
      result = result.withWarning(ties.warning(sample.sortedValues()));
    }
    return ours.describe(sample, result);
  }
}
