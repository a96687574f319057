package org.sortes.gof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sortes.api.Distribution;
import org.sortes.api.FitTest;
import org.sortes.api.TestResult;
import org.sortes.api.UniformSource;
import org.sortes.distributions.estimation.Observations;
import org.sortes.gof.core.CensoredScheme;
import org.sortes.gof.core.Model;
import org.sortes.gof.core.Resampling;
import org.sortes.gof.core.Sample;
import org.sortes.gof.core.SamplingScheme;
import org.sortes.gof.core.Subsample;
import org.sortes.gof.core.TestRun;

/** The tests that every model of one ranking goes through, on the same part of the data. */
final class CandidateTests {
  /** A p-value for given parameters that is below this share of the level needs no bootstrap. */
  private static final double OUTRIGHT = 0.1;

  private final RankingOptions options;
  private final List<FitTest> tests;
  private final Observations part;

  /** Takes the data with their rounding, whichever likelihood is used for the estimates. */
  CandidateTests(Observations data, boolean counts, RankingOptions options) {
    this.options = options;
    tests = options.tests.isEmpty() ? GoodnessOfFit.usualTests(!counts) : options.tests;
    part = Subsample.of(data, options.testSize, options.seed);
  }

  Observations part() {
    return part;
  }

  /** One short of a multiple of 200, which makes the usual levels exact. */
  int resamples() {
    Integer stated = options.resamples;
    return stated != null ? stated : 200 * (int) Math.max(1, Math.min(5, 5000 / part.size())) - 1;
  }

  void requireSupport(Fit fit) {
    for (FitTest test : tests) {
      if (!test.supports(fit.distribution())) {
        throw new IllegalArgumentException(
            "the test " + test.id() + " does not apply to " + fit.estimator().family());
      }
    }
  }

  Candidate run(Fit fit, int round, Progress progress) {
    GoodnessOfFit plan =
        GoodnessOfFit.against(fit.estimator())
            .withTests(tests)
            .withSeed(options.seed)
            .withParallel(options.parallel)
            .withProgress(progress::report);
    // These resamples each need a search, where those of the first round mostly have a formula.
    boolean stops = (round > 1 || part.isCensored()) && options.resamples == null;
    plan = stops ? plan.withEarlyStop(options.level) : plan.withResamples(resamples());
    // Counts often fill too few cells for the chi-squared limit, while simulation always holds.
    plan = fit.distribution().isDiscrete() ? plan.withSimulation() : plan;
    try {
      SamplingScheme scheme = scheme(fit);
      Optional<List<TestResult>> outright =
          round > 1 || stops
              ? new TestRun(scheme).rejectOutright(tests, OUTRIGHT * options.level)
              : Optional.empty();
      List<TestResult> results =
          outright.isPresent() ? outright.get() : plan.assess(scheme).results();
      return new Candidate(fit, round, results, Assessment.warningsOf(results), options.level);
    } catch (IllegalArgumentException e) {
      return untested(fit, round, "not tested: " + e.getMessage());
    } finally {
      progress.finish();
    }
  }

  /** Rounded values are quicker to fit as they stand, which the bootstrap allows for. */
  private SamplingScheme scheme(Fit fit) {
    Model start = Model.fitted(fit.estimator(), fit.estimate());
    try {
      return SamplingScheme.of(part, start::refit);
    } catch (IllegalArgumentException asTheyStand) {
      if (part.isExact() || part.isCensored()) {
        throw asTheyStand;
      }
      return new CensoredScheme(part, start::refit);
    }
  }

  <T> List<T> resample(Fit fit, int count, BiFunction<Observations, Distribution, T> statistic) {
    Function<UniformSource, Supplier<Sample>> draw = scheme(fit).resamples();
    List<T> found = new ArrayList<>();
    Resampling.DEFAULT
        .withSeed(options.seed)
        .withParallel(options.parallel)
        .run(
            count,
            source ->
                fitted(draw.apply(source))
                    .map(s -> statistic.apply(s.recorded(), s.distribution())),
            result -> result.ifPresent(found::add),
            () -> false);
    return List.copyOf(found);
  }

  private static Optional<Sample> fitted(Supplier<Sample> resample) {
    try {
      return Optional.of(resample.get());
    } catch (IllegalArgumentException | ArithmeticException cannotFit) {
      return Optional.empty();
    }
  }

  Candidate untested(Fit fit, int round, String... warnings) {
    return new Candidate(fit, round, List.of(), List.of(warnings), options.level);
  }
}
