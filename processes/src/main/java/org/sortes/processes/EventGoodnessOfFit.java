package org.sortes.processes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sortes.api.FitTest;
import org.sortes.api.Parallel;
import org.sortes.api.TestResult;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;

/**
 * Tests whether events could have come from a process. It estimates the parameters that a spec
 * leaves out, allows for rounded times, and gives valid p-values in either case. It is immutable
 * and thread-safe.
 *
 * <pre>{@code
 * EventAssessment found = EventGoodnessOfFit.against("hawkes").withRounding(1).test(times, 0, 2000);
 * EventProcess fitted = found.process();
 * boolean rejected = found.pValue() <= 0.05;
 * }</pre>
 *
 * <p>The tests are those of {@link EventCheck}. Their formulas hold for a given model with exact
 * times, and for a Poisson process that is given or has a constant rate. In any other case the
 * p-values come from a parametric bootstrap: events are simulated from the model, and are rounded,
 * fitted and tested as the observed ones were. A fit matches the count, so a test of {@code trend}
 * takes that one's place: it asks whether the events come ever faster or slower than the model has
 * them.
 *
 * @since 0.2.0
 */
public final class EventGoodnessOfFit {
  private static final int MAX_RESAMPLES = 100_000;

  /** Progress is told after each batch of so many resamples. */
  private static final int BATCH = 20;

  private record Settings(
      List<FitTest> tests,
      @Nullable Rounding rounding,
      long seed,
      int resamples,
      Parallel parallel,
      BiConsumer<Integer, Integer> progress) {}

  // Exactly one of these is null.
  private final @Nullable EventProcess given;
  private final @Nullable ProcessEstimator estimator;

  private final Settings settings;

  private EventGoodnessOfFit(
      @Nullable EventProcess given, @Nullable ProcessEstimator estimator, Settings settings) {
    this.given = given;
    this.estimator = estimator;
    this.settings = settings;
  }

  private static Settings defaults() {
    return new Settings(List.of(), null, 0, 0, Parallel.common(), (done, total) -> {});
  }

  /**
   * Starts from a spec.
   *
   * @param spec such as {@code hawkes} or {@code renewal(gaps=gamma(shape=2))}; the parameters that
   *     it leaves out are estimated
   * @return the test, with its default settings
   */
  public static EventGoodnessOfFit against(String spec) {
    return against(ProcessEstimator.of(spec));
  }

  /**
   * Starts from an estimator.
   *
   * @param estimator it fits the events, and each resample
   * @return the test, with its default settings
   */
  public static EventGoodnessOfFit against(ProcessEstimator estimator) {
    return estimator.estimated().isEmpty()
        ? against(estimator.fitting().process(Map.of()))
        : new EventGoodnessOfFit(null, estimator, defaults());
  }

  /**
   * Starts from a process that was chosen without looking at the events.
   *
   * @param model a process with a {@linkplain EventProcess#cumulativeRate cumulative rate}
   * @return the test, with its default settings
   */
  public static EventGoodnessOfFit against(EventProcess model) {
    return new EventGoodnessOfFit(Objects.requireNonNull(model, "model"), null, defaults());
  }

  private EventGoodnessOfFit with(Function<Settings, Settings> change) {
    return new EventGoodnessOfFit(given, estimator, change.apply(settings));
  }

  /**
   * Chooses the tests of the rescaled times. The default is {@code ks}.
   *
   * @param tests their specs, at least one
   * @return a new test
   */
  public EventGoodnessOfFit withTests(String... tests) {
    return withTests(Stream.of(tests).map(FitTest::of).toList());
  }

  /**
   * Chooses the tests of the rescaled times.
   *
   * @param tests at least one
   * @return a new test
   */
  public EventGoodnessOfFit withTests(List<? extends FitTest> tests) {
    Require.whole("the number of tests", tests.size(), 1, Integer.MAX_VALUE);
    List<FitTest> all = List.copyOf(tests);
    return with(s -> new Settings(all, s.rounding, s.seed, s.resamples, s.parallel, s.progress));
  }

  /**
   * States that the times were rounded to the nearest multiple of a step.
   *
   * @param step in the unit of the times; 0 for exact times, which is the default
   * @return a new test
   */
  public EventGoodnessOfFit withRounding(double step) {
    return rounded(step == 0 ? null : Rounding.toNearest(step));
  }

  /**
   * States how the times were rounded.
   *
   * @param rounding such as {@code Rounding.down(1)} for dates that are counted in days
   * @return a new test
   */
  public EventGoodnessOfFit withRounding(Rounding rounding) {
    return rounded(Objects.requireNonNull(rounding, "rounding"));
  }

  private EventGoodnessOfFit rounded(@Nullable Rounding rounding) {
    return with(s -> new Settings(s.tests, rounding, s.seed, s.resamples, s.parallel, s.progress));
  }

  /**
   * Sets the seed of the resamples, and of the places that rounded times take in their intervals.
   *
   * @param seed 0 by default
   * @return a new test
   */
  public EventGoodnessOfFit withSeed(long seed) {
    return with(s -> new Settings(s.tests, s.rounding, seed, s.resamples, s.parallel, s.progress));
  }

  /**
   * Sets the number of resamples. The default is 999 up to 2,000 events, and falls to 199 above
   * 5,000.
   *
   * @param count from 1 to 100,000; the least p-value is 1/(count + 1)
   * @return a new test
   */
  public EventGoodnessOfFit withResamples(int count) {
    Require.whole("the number of resamples", count, 1, MAX_RESAMPLES);
    return with(s -> new Settings(s.tests, s.rounding, s.seed, count, s.parallel, s.progress));
  }

  /**
   * Sets the threads, which never change a result.
   *
   * @param parallel {@link Parallel#common()} by default
   * @return a new test
   */
  public EventGoodnessOfFit withParallel(Parallel parallel) {
    Objects.requireNonNull(parallel, "parallel");
    return with(s -> new Settings(s.tests, s.rounding, s.seed, s.resamples, parallel, s.progress));
  }

  /**
   * Asks to be told how far the resamples have come.
   *
   * @param progress gets the number done and the total, on the calling thread
   * @return a new test
   */
  public EventGoodnessOfFit withProgress(BiConsumer<Integer, Integer> progress) {
    Objects.requireNonNull(progress, "progress");
    return with(s -> new Settings(s.tests, s.rounding, s.seed, s.resamples, s.parallel, progress));
  }

  /**
   * Fits and tests. The process is taken to start at {@code from} with no history.
   *
   * @param events the times, in any order
   * @param from the start of the observation
   * @param until its end
   * @return the process and the results
   * @throws IllegalArgumentException if an event is outside the interval, or there is no estimate
   * @throws UnsupportedOperationException if the process has no known rate
   */
  public EventAssessment test(double[] events, double from, double until) {
    return new Check(events, from, until).assess();
  }

  /** The work on one set of events. */
  private final class Check {
    private final double from;
    private final double until;
    private final UniformSource source = ProcessEstimator.source(settings.seed);
    private final @Nullable RoundedTimes rounded;

    /** In order; if they were rounded, spread over their intervals. */
    private final double[] times;

    private final List<FitTest> tests;

    Check(double[] events, double from, double until) {
      this.from = from;
      this.until = until;
      Rounding rounding = settings.rounding;
      rounded = rounding == null ? null : new RoundedTimes(events, from, until, rounding);
      times = rounded == null ? Times.observed(events, from, until) : rounded.spread(source);
      List<FitTest> chosen = settings.tests.isEmpty() ? List.of(FitTest.of("ks")) : settings.tests;
      tests = times.length == 0 ? List.of() : chosen;
    }

    EventAssessment assess() {
      if (estimator == null) {
        EventProcess model = Objects.requireNonNull(given);
        return rounded == null || model.isPoisson()
            ? byFormula(model, null)
            : byBootstrap(model, model, null, resample -> model);
      }
      ProcessEstimate plain = estimator.fitOrdered(estimator.fitting(), times, from, until);
      EventProcess fitted = plain.process();
      EventProcess arrivals = fitted instanceof MarkedProcess marked ? marked.arrivals() : fitted;
      // Given their number, the times of a constant rate do not depend on what the rate is.
      if (arrivals instanceof PoissonProcess poisson && poisson.hasConstantRate()) {
        return byFormula(fitted, plain);
      }
      ProcessFitting near = estimator.fitting().near(times, from, until);
      ProcessEstimate estimate =
          rounded == null ? plain : RoundingBias.removed(plain, near, rounded, source);
      return byBootstrap(
          fitted,
          estimate.process(),
          estimate,
          resample ->
              ProcessEstimator.checked(near, resample.times, from, resample.until).process());
    }

    private EventAssessment byFormula(EventProcess model, @Nullable ProcessEstimate estimate) {
      EventCheck check =
          rounded == null
              ? EventCheck.of(model, times, from, until)
              : EventCheck.ofRounded(model, rounded, source);
      List<TestResult> results = new ArrayList<>(tests.stream().map(check::test).toList());
      if (estimate == null) {
        results.add(check.countTest().orElseThrow());
      }
      return new EventAssessment(
          model, estimate, times.length, check.expectedCount(), results, rounded);
    }

    /**
     * The events are rescaled by {@code fitted}, as each resample is by what {@code modelOf} gives
     * it. The resamples come from {@code parent}, which differs by lacking the bias of rounding.
     */
    private EventAssessment byBootstrap(
        EventProcess fitted,
        EventProcess parent,
        @Nullable ProcessEstimate estimate,
        Function<Resample, EventProcess> modelOf) {
      double[] gaps = Compensator.gaps(fitted, times, from, until);
      EventBootstrap bootstrap = new EventBootstrap(tests, fitted, gaps, from);
      int total = resamples();
      for (int done = 0; done < total; ) {
        int batch = Math.min(BATCH, total - done);
        settings
            .parallel
            .replicate(
                source.stream(done), batch, own -> bootstrap.measure(draw(parent, own), modelOf))
            .forEach(bootstrap::add);
        done += batch;
        settings.progress.accept(done, total);
      }
      double step = rounded == null ? 0 : rounded.step();
      LongestGap longest = LongestGap.allowingFor(step, fitted, times, gaps, from, until);
      String method = estimate == null ? "simulation" : "bootstrap";
      List<TestResult> results = new ArrayList<>();
      for (int t = 0; t < tests.size(); t++) {
        TestResult result = bootstrap.result(t, method);
        results.add(
            longest.weighedInto(
                rounded == null
                    ? TiedTimes.among(times).notedIn(result)
                    : TiedTimes.withoutWarning(result)));
      }
      if (estimate == null) {
        results.add(bootstrap.countResult(method));
      } else if (!fitted.isPoisson()) {
        results.add(bootstrap.trendResult(method));
      }
      double expected = Arrays.stream(gaps).sum();
      return new EventAssessment(parent, estimate, times.length, expected, results, rounded);
    }

    /** One short of a multiple of 200, which makes the usual levels exact. */
    private int resamples() {
      int hundreds = 2 * Math.max(1, Math.min(5, 10_000 / Math.max(1, times.length)));
      return settings.resamples > 0 ? settings.resamples : 100 * hundreds - 1;
    }

    private Resample draw(EventProcess parent, UniformSource own) {
      Resample exact = Resample.of(parent, times.length, from, until, own);
      return rounded == null ? exact : exact.blurred(rounded, own);
    }
  }
}
