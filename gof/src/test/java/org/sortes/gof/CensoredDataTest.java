package org.sortes.gof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.gof.Data.NORMAL;
import static org.sortes.gof.Data.assertClose;
import static org.sortes.gof.Data.assertRate;
import static org.sortes.gof.Data.assertWarns;
import static org.sortes.gof.Data.draw;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sortes.api.Distribution;
import org.sortes.api.Parallel;
import org.sortes.api.TestResult;
import org.sortes.api.UniformSource;
import org.sortes.distributions.estimation.Observations;
import org.sortes.distributions.estimation.ObservationsBuilder;
import org.sortes.gof.calibration.Recording;

class CensoredDataTest {
  private static final String WEIBULL = "weibull(shape=1.8, scale=10)";
  private static final Parallel ONE_THREAD = Parallel.on(Runnable::run, 1);

  private static Observations study(Recording recording, String truth, int n, int seed) {
    return recording.apply(
        draw(truth, n, seed), Distribution.parse(truth), UniformSource.seeded(seed).stream(1));
  }

  private static TestResult first(GoodnessOfFit test, Observations data) {
    return test.test(data).results().get(0);
  }

  /** At 25% and not 5%, where so few runs tell more. */
  @ParameterizedTest
  @EnumSource(names = {"FIXED_END", "RANDOM_END", "DETECTION_LIMITS", "BINS", "ONE_INSPECTION"})
  void theLevelHolds(Recording recording) {
    GoodnessOfFit test =
        GoodnessOfFit.against("exponential")
            .withTests("ad")
            .withResamples(3)
            .withParallel(ONE_THREAD);
    long rejected =
        IntStream.range(0, 400)
            .mapToObj(i -> first(test.withSeed(i), study(recording, "exponential(rate=2)", 50, i)))
            .filter(result -> result.pValue() <= 0.25)
            .count();
    assertRate(0.25, rejected, 400);
  }

  @ParameterizedTest
  @EnumSource(Recording.class)
  void aWrongFamilyIsRejected(Recording recording) {
    GoodnessOfFit test = GoodnessOfFit.against("exponential").withTests("ad").withResamples(19);
    assertEquals(0.05, first(test, study(recording, WEIBULL, 600, 1)).pValue());
  }

  @Test
  void narrowIntervalsGiveTheStatisticsOfTheirValues() {
    double[] x = draw("normal(mean=0, sd=1)", 40, 1);
    Observations narrow = Observations.intervals(x, Arrays.stream(x).map(v -> v + 1e-7).toArray());
    GoodnessOfFit test =
        GoodnessOfFit.against(NORMAL)
            .withTests("ad", "cvm", "ks", "kuiper", "watson", "smooth", "chi-square", "sw")
            .withResamples(9);
    List<TestResult> exact = test.test(x).results();
    List<TestResult> results = test.test(narrow).results();
    for (int t = 0; t < exact.size(); t++) {
      assertClose(exact.get(t).statistic(), results.get(t).statistic(), 1e-5);
      assertEquals("simulated with censoring, 9 resamples", results.get(t).pValueMethod());
    }
  }

  @Test
  void anIntervalThatCannotHappenRefutesTheDistribution() {
    Observations data = Observations.builder().exact(0.3).between(0.2, 0.9).above(1.5).build();
    TestResult result = first(GoodnessOfFit.against(Data.UNIFORM), data);
    assertEquals(0, result.pValue());
    assertWarns("1.5 is impossible", result.warnings());
  }

  @Test
  void theThreadsChangeNothing() {
    Observations data = study(Recording.INSPECTIONS, WEIBULL, 40, 1);
    GoodnessOfFit test = GoodnessOfFit.against("weibull").withResamples(49);
    assertEquals(
        test.withParallel(ONE_THREAD).test(data),
        test.withParallel(Parallel.withThreads(3)).test(data));
  }

  /** The results of R's survreg. */
  @Test
  void generatorFans() {
    double[] hours = Data.example("generator-fans.csv", "hours");
    double[] failed = Data.example("generator-fans.csv", "failed");
    ObservationsBuilder fans = Observations.builder();
    for (int i = 0; i < hours.length; i++) {
      fans.between(hours[i], failed[i] == 1 ? hours[i] : Double.POSITIVE_INFINITY);
    }
    Ranking ranking = Ranker.standard().withFamilies("weibull", "lognormal").rank(fans.build());
    assertEquals("lognormal", ranking.best().orElseThrow().family());
    Map<String, Double> weibull = ranking.fits().get(1).estimate().parameters();
    assertClose(1.05844585, weibull.get("shape"), 1e-6);
    assertEquals(-134.5496482, ranking.closest().estimate().logLikelihood(), 1e-6);
    assertWarns("only 12 values that are not censored", ranking.warnings());
  }

  @Test
  void aRankingSpendsFewResamplesOnWhatIsPlain() {
    Ranking ranking =
        Ranker.standard()
            .withFamilies("weibull", "exponential")
            .rank(study(Recording.RANDOM_END, WEIBULL, 600, 1));
    TestResult right = ranking.closest().results().get(0);
    assertTrue(right.pValueMethod().endsWith("stopped early"), right::toString);
    TestResult wrong = ranking.fits().get(1).results().get(0);
    assertEquals(0, wrong.resamples());
    assertEquals(PValues.andersonDarling(600, wrong.statistic()), wrong.pValue());
  }

  /** The rate of an exponential is the number of failures over the time on test. */
  @Test
  void resamplesAreCensoredAndRefitted() {
    Observations data = study(Recording.FIXED_END, "exponential(rate=1)", 50, 1);
    Ranking ranking = Ranker.standard().withFamilies("exponential").withResamples(1).rank(data);
    double end = -Math.log(0.4);
    List<Double> ratios =
        ranking.resample(
            ranking.closest(),
            20,
            (resample, fitted) -> {
              double time = 0;
              for (int row = 0; row < resample.rows(); row++) {
                assertTrue(resample.value(row) <= end + 1e-12);
                time += resample.value(row) * (double) resample.count(row);
              }
              return fitted.mean() * (double) resample.count(Observations.Kind.EXACT) / time;
            });
    assertEquals(20, ratios.size());
    // A refit stops within 0.002 of the log-likelihood: 0.06 of a standard error of 18%.
    ratios.forEach(ratio -> assertEquals(1, ratio, 0.012));
  }

  @Test
  void censoredValuesThatAreTakenAsExactBringAWarning() {
    double[] lives = draw(WEIBULL, 100, 1);
    Ranker ranker = Ranker.standard().withFamilies("weibull").withResamples(19);
    assertEquals(List.of(), ranker.rank(lives).warnings());
    Arrays.setAll(lives, i -> Math.min(lives[i], 12));
    assertWarns("tied at the maximum, 12", ranker.rank(lives).warnings());
  }

  @Test
  void countsWithAnOpenLastClassAreCounts() {
    Observations kicks =
        Observations.builder()
            .add(0, 0, 109)
            .add(1, 1, 65)
            .add(2, 2, 22)
            .add(2, Double.POSITIVE_INFINITY, 4)
            .build();
    Ranking ranking = Ranking.of(kicks);
    assertTrue(ranking.isCounts());
    assertEquals("poisson", ranking.best().orElseThrow().family());
  }

  /** Pearson's sum over a fair die with 6e11 throws is (4e6^2 + 4e6^2)/1e11. */
  @Test
  void aHugeTableIsTestedWholeWithoutBeingExpanded() {
    long each = 100_000_000_000L;
    double[] faces = {1, 2, 3, 4, 5, 6};
    long[] counts = {each + 4_000_000, each, each, each, each, each - 4_000_000};
    GoodnessOfFit test = GoodnessOfFit.against("discrete-uniform(min=1, max=6)");
    Assessment whole = test.test(Observations.counted(faces, counts));
    assertEquals(6 * each, whole.count());
    assertClose(320, whole.results().get(0).statistic(), 1e-6);

    counts[0] = each + 500_000;
    counts[5] = each - 500_000;
    GoodnessOfFit simulated = test.withTests("chi-square").withSimulation().withResamples(299);
    double p = first(simulated, Observations.counted(faces, counts)).pValue();
    assertRate(0.4158801870, Math.round(p * 300), 300); // chi-squared with 5 d.f. above 5
  }

  @Test
  void aTableIsRankedAsItsValuesAre() {
    Ranker ranker = Ranker.standard().withResamples(99);
    long[] counts = {109, 65, 22, 3, 1};
    Ranking table = ranker.rank(Observations.counted(new double[] {0, 1, 2, 3, 4}, counts));
    assertEquals(
        ranker.rank(Data.tallied(0, 109, 65, 22, 3, 1)).closest().results(),
        table.closest().results());
    assertEquals(List.of(), table.warnings());

    long[] huge = {1L << 40, 1L << 41, 1L << 40};
    Ranking coins =
        ranker
            .withFamilies("binomial(n=2)", "poisson")
            .rank(Observations.counted(new double[] {0, 1, 2}, huge));
    assertEquals(5000, coins.testedSize());
    assertEquals(0.5, coins.closest().estimate().parameters().get("p"), 1e-12);
    assertFalse(coins.fits().get(1).passes());
  }
}
