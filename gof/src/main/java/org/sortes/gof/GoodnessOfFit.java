package org.sortes.gof;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.sortes.api.Distribution;
import org.sortes.api.FitTest;
import org.sortes.api.Parallel;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.distributions.estimation.Estimator;
import org.sortes.distributions.estimation.Observations;
import org.sortes.gof.core.BuiltInTest;
import org.sortes.gof.core.CompleteScheme;
import org.sortes.gof.core.Model;
import org.sortes.gof.core.Resampling;
import org.sortes.gof.core.SamplingScheme;
import org.sortes.gof.core.StoppingRule;
import org.sortes.gof.core.Subsample;
import org.sortes.gof.core.TabulatedScheme;
import org.sortes.gof.core.TestRun;

/**
 * Tests data against a distribution or a family, and gives each test a valid p-value.
 *
 * <pre>{@code
 * Assessment fit = GoodnessOfFit.against("gamma").withTests("ad", "ks").withSeed(42).test(data);
 * }</pre>
 *
 * <p>Against a given distribution, each test uses its own null distribution. When parameters are
 * estimated that no longer holds, and the p-value comes from a parametric bootstrap: samples are
 * drawn from the fitted distribution, and each is fitted and tested as the data were. All tests, a
 * plugin's too, share one set of resamples. The results depend on the seed and not on the threads.
 * {@code shapiro-wilk} needs no bootstrap; {@code chi-square} and {@code g} give up degrees of
 * freedom instead.
 *
 * <p>It is immutable and thread-safe: each {@code with} method returns a new instance.
 */
public final class GoodnessOfFit {
  static final int MAX_RESAMPLES = 100_000_000;

  /** Every resample of censored data is fitted by a search. */
  private static final int MAX_CENSORED = 10_000;

  /** A test holds a few doubles for each value. */
  private static final int MAX_COUNTED = 1_000_000;

  private final Function<Observations, Model> fit;
  private final List<FitTest> tests;
  private final OptionalDouble rounding;
  private final boolean simulateAll;
  private final Resampling resampling;

  private GoodnessOfFit(
      Function<Observations, Model> fit,
      List<FitTest> tests,
      OptionalDouble rounding,
      boolean simulateAll,
      Resampling resampling) {
    this.fit = fit;
    this.tests = tests;
    this.rounding = rounding;
    this.simulateAll = simulateAll;
    this.resampling = resampling;
  }

  private GoodnessOfFit(Function<Observations, Model> fit) {
    this(fit, List.of(), OptionalDouble.empty(), false, Resampling.DEFAULT);
  }

  /**
   * Tests against a spec, and estimates the parameters that it leaves out.
   *
   * @param spec such as {@code gamma}, {@code pareto(scale=1)} or {@code normal(mean=0, sd=1)}
   */
  public static GoodnessOfFit against(String spec) {
    return against(Spec.parse(spec));
  }

  /** Does what {@link #against(String)} does, for a spec that is already parsed. */
  public static GoodnessOfFit against(Spec spec) {
    Estimator estimator = Estimator.of(spec);
    return estimator.estimated().isEmpty() ? against(Distribution.of(spec)) : against(estimator);
  }

  /** Tests against the distribution that an estimator fits to the data. */
  public static GoodnessOfFit against(Estimator estimator) {
    return new GoodnessOfFit(data -> Model.fitted(estimator, estimator.fit(data)));
  }

  /** Tests against a distribution that was chosen without looking at the data. */
  public static GoodnessOfFit against(Distribution distribution) {
    Model model = Model.given(Objects.requireNonNull(distribution, "distribution"));
    return new GoodnessOfFit(model::refit);
  }

  /**
   * Chooses the tests by their specs. With none, they are {@code ad}, {@code ks} and {@code smooth}
   * for a continuous distribution, and {@code chi-square} and {@code ks} for any other.
   */
  public GoodnessOfFit withTests(String... specs) {
    return withTests(Arrays.stream(specs).map(FitTest::of).toList());
  }

  /** Chooses the tests, which may come from {@link FitTests} or be the caller's own. */
  public GoodnessOfFit withTests(List<? extends FitTest> tests) {
    return new GoodnessOfFit(fit, List.copyOf(tests), rounding, simulateAll, resampling);
  }

  /**
   * States that continuous values were rounded. Every p-value is then simulated, from resamples
   * that are rounded in the same way.
   *
   * @param step the distance between the values that could be recorded, such as 0.1 or 10; or 0 for
   *     no rounding
   */
  public GoodnessOfFit withRounding(double step) {
    OptionalDouble stated =
        Require.nonNegative("rounding", step) > 0
            ? OptionalDouble.of(step)
            : OptionalDouble.empty();
    return new GoodnessOfFit(fit, tests, stated, simulateAll, resampling);
  }

  /** Simulates every p-value, even those that have a formula. */
  public GoodnessOfFit withSimulation() {
    return new GoodnessOfFit(fit, tests, rounding, true, resampling);
  }

  /** Sets the seed of the resamples, which is 0 unless set. */
  public GoodnessOfFit withSeed(long seed) {
    return with(resampling.withSeed(seed));
  }

  /**
   * Sets how many resamples are drawn where any are needed. The least p-value is 1/(count + 1).
   * Unless set, there are 9,999 for up to 5,000 values and fewer for more, but at least 199.
   *
   * @param count from 1 to 100,000,000
   */
  public GoodnessOfFit withResamples(int count) {
    Require.whole("resamples", count, 1, MAX_RESAMPLES);
    return with(resampling.withCount(count));
  }

  /** Sets the threads, which are those of {@link Parallel#common()} unless set. */
  public GoodnessOfFit withParallel(Parallel parallel) {
    Objects.requireNonNull(parallel, "parallel");
    return with(resampling.withParallel(parallel));
  }

  /**
   * Reports the progress of resampling.
   *
   * @param progress gets the number of resamples done and the number in all, on the calling thread
   */
  public GoodnessOfFit withProgress(BiConsumer<Integer, Integer> progress) {
    Objects.requireNonNull(progress, "progress");
    return with(resampling.withProgress(progress));
  }

  /** Stops each bootstrap as soon as its verdict at this level is plain. */
  GoodnessOfFit withEarlyStop(double level) {
    return with(resampling.withStopping(StoppingRule.forLevel(level)));
  }

  private GoodnessOfFit with(Resampling changed) {
    return new GoodnessOfFit(fit, tests, rounding, simulateAll, changed);
  }

  /**
   * Fits the data, if any parameter is left out, and runs the tests.
   *
   * @param data finite, independent observations; they are not changed
   * @throws IllegalArgumentException if the data cannot be fitted, or if a test does not apply to
   *     the distribution, in which case the message names those that do
   */
  public Assessment test(double[] data) {
    return assess(new CompleteScheme(data, fit, rounding));
  }

  /**
   * Does what {@link #test(double[])} does, for observations of any kinds.
   *
   * <p>If some are censored, every p-value is simulated, from resamples that are censored as the
   * data were. Censoring must say nothing of a value but that it lies in its interval.
   *
   * <p>Of more than 10,000 observations with censoring, or more than 1,000,000 given by counts, the
   * tests use that many, chosen at random, and a warning says so. The estimates use them all. So do
   * the built-in tests of a discrete distribution on a table of up to 2,000 rows.
   *
   * @param data independent observations. Their rounding counts, unless one was stated here
   * @return the results
   * @throws IllegalArgumentException as {@link #test(double[])} does
   * @since 0.2.0
   */
  public Assessment test(Observations data) {
    Observations recorded = rounding.isPresent() ? data.rounded(rounding.getAsDouble()) : data;
    int most = data.isCensored() ? MAX_CENSORED : Math.max(data.rows(), MAX_COUNTED);
    if (data.size() <= most) {
      return assess(SamplingScheme.of(recorded, fit));
    }
    Model whole = fit.apply(recorded);
    if (recorded.isExact()
        && whole.distribution().isDiscrete()
        && data.rows() <= TabulatedScheme.MAX_ROWS
        && tests.stream().allMatch(BuiltInTest.class::isInstance)) {
      return assess(new TabulatedScheme(recorded, whole));
    }
    Observations part = Subsample.of(recorded, most, resampling.seed());
    String warning =
        "the tests use a random %s of the %s observations, and miss what does not show in those"
            .formatted(most, data.size());
    return new Assessment(
        most,
        whole.distribution(),
        whole.estimated(),
        assess(SamplingScheme.of(part, whole::refit)).results().stream()
            .map(result -> result.withWarning(warning))
            .toList());
  }

  Assessment assess(SamplingScheme scheme) {
    Model model = scheme.observed().model();
    List<FitTest> chosen = tests.isEmpty() ? usualTests(model.isContinuous()) : tests;
    return new Assessment(
        scheme.observed().count(),
        model.distribution(),
        model.estimated(),
        new TestRun(scheme).run(chosen, simulateAll, resampling));
  }

  static List<FitTest> usualTests(boolean continuous) {
    return continuous
        ? List.of(FitTests.andersonDarling(), FitTests.kolmogorovSmirnov(), FitTests.smooth())
        : List.of(FitTests.chiSquare(), FitTests.kolmogorovSmirnov());
  }
}
