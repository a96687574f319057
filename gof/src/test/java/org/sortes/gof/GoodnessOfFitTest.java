package org.sortes.gof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.gof.Data.NORMAL;
import static org.sortes.gof.Data.assertRate;
import static org.sortes.gof.Data.assertRefused;
import static org.sortes.gof.Data.assertWarns;
import static org.sortes.gof.Data.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.Distribution;
import org.sortes.api.FitTest;
import org.sortes.api.Parallel;
import org.sortes.api.TestResult;

class GoodnessOfFitTest {
  private static final double[] GAMMA = draw("gamma(shape=3, rate=0.2)", 40, 1);

  /** The least that a third party writes. */
  private record Plugin(String id, ToDoubleBiFunction<double[], Distribution> measure)
      implements FitTest {
    @Override
    public TestResult test(double[] data, Distribution distribution) {
      return TestResult.of(id, measure.applyAsDouble(data, distribution), 0.5, "its own");
    }
  }

  @Test
  void theSeedDecidesAndTheThreadsAndOtherTestsDoNot() {
    GoodnessOfFit test = GoodnessOfFit.against("gamma").withResamples(499).withSeed(3);
    Assessment one = test.withParallel(Parallel.withThreads(1)).test(GAMMA);
    assertEquals(one, test.withParallel(Parallel.withThreads(5)).test(GAMMA));
    assertNotEquals(one, test.withSeed(4).test(GAMMA));
    assertEquals(one.results().get(1), test.withTests("ks").test(GAMMA).results().get(0));
    assertEquals(List.of("shape", "rate"), one.estimated());
  }

  @Test
  void eachTestTakesItsOwnRoute() {
    double[] data = draw("normal(mean=0, sd=1)", 100, 2);
    String[] tests = {"ks", "shapiro-wilk", "chi-square", "chi-square(pvalue=simulated)"};
    GoodnessOfFit fitted = GoodnessOfFit.against("normal").withTests(tests).withResamples(99);
    assertEquals(List.of(99, 0, 0, 99), resamples(fitted.test(data)));
    assertEquals(List.of(99, 99, 99, 99), resamples(fitted.withSimulation().test(data)));
    Assessment given =
        GoodnessOfFit.against("normal(mean=0, sd=1)").withTests(tests).withResamples(99).test(data);
    assertEquals(List.of(0, 0, 0, 99), resamples(given));
    assertEquals(FitTest.of("ks").test(data, NORMAL), given.results().get(0));
    assertEquals(List.of(), given.estimated());
  }

  private static List<Integer> resamples(Assessment assessment) {
    return assessment.results().stream().map(TestResult::resamples).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ks", "kuiper", "ad", "shapiro-wilk"})
  void simulationAgreesWithTheFormula(String name) {
    double[] data = draw("laplace(location=0, scale=1)", 15, 3);
    GoodnessOfFit test = GoodnessOfFit.against(NORMAL).withTests(name).withResamples(1999);
    double simulated = test.withSimulation().test(data).results().get(0).pValue();
    assertRate(test.test(data).results().get(0).pValue(), Math.round(simulated * 2000), 2000);
  }

  /** Lilliefors: the 5% point for n = 50 is near 0.125, and the plain table's is 0.188. */
  @Test
  void estimatingMovesTheCriticalValue() {
    GoodnessOfFit test = GoodnessOfFit.against("normal").withTests("ks");
    double[] data =
        IntStream.range(0, 1000)
            .mapToObj(seed -> draw("student-t(df=3)", 50, seed))
            .filter(x -> Math.abs(first(test.withResamples(1), x).statistic() - 0.125) < 0.001)
            .findFirst()
            .orElseThrow();
    assertEquals(0.05, first(test, data).pValue(), 0.012);
    assertEquals(0.05, PValues.kolmogorovSmirnov(50, 0.188, Alternative.TWO_SIDED), 0.002);
  }

  private static TestResult first(GoodnessOfFit test, double[] data) {
    return test.test(data).results().get(0);
  }

  @Test
  void aPluginSharesTheResamplesAndCannotSpoilThem() {
    Plugin plugin =
        new Plugin(
            "plugin",
            (data, distribution) -> {
              double w = FitTests.cramerVonMises().statistic(data, distribution);
              Arrays.fill(data, 1);
              return w;
            });
    List<FitTest> tests = List.of(plugin, FitTests.cramerVonMises());
    List<TestResult> results =
        GoodnessOfFit.against("gamma").withTests(tests).withResamples(199).test(GAMMA).results();
    assertEquals(results.get(1).pValue(), results.get(0).pValue());
    assertEquals("parametric bootstrap, 199 resamples", results.get(0).pValueMethod());
    GoodnessOfFit given = GoodnessOfFit.against("gamma(shape=3, rate=0.2)").withTests(tests);
    assertEquals("its own", first(given, GAMMA).pValueMethod());
  }

  @Test
  void aPluginGetsTheWarningsAndChecksOfABuiltInTest() {
    FitTest plugin =
        new FitTest() {
          @Override
          public String id() {
            return "logs";
          }

          @Override
          public TestResult test(double[] data, Distribution distribution) {
            double mean = Arrays.stream(data).map(Math::log).average().orElseThrow();
            return TestResult.of(id(), mean, 0.5, "its own")
                .withComponents(mean)
                .withWarning("mine");
          }
        };
    double[] tied = Arrays.stream(GAMMA).map(x -> 5 * Math.ceil(x / 5)).toArray();
    for (String against : List.of("gamma", "gamma(shape=3, rate=0.2)")) {
      GoodnessOfFit test =
          GoodnessOfFit.against(against).withTests(List.of(plugin)).withResamples(9);
      assertEquals(List.of("mine"), first(test, GAMMA).warnings());
      assertEquals(1, first(test, GAMMA).components().size());
      assertWarns("state the rounding", first(test, tied).warnings());
    }
    GoodnessOfFit given = GoodnessOfFit.against("exponential(rate=1)").withTests(List.of(plugin));
    assertEquals(0, first(given, new double[] {1, -2}).pValue());
    assertWarns("-2 is impossible", first(given, new double[] {1, -2}).warnings());
  }

  @ParameterizedTest
  @ValueSource(strings = {"kuiper", "watson", "ad", "ks", "smooth", "chi-square"})
  void anglesWrap(String id) {
    double[] angles = Data.resource("angles-0-2pi.txt");
    double[] centred =
        Arrays.stream(angles).map(x -> Math.IEEEremainder(x - 0.2, 2 * Math.PI) + 0.2).toArray();
    Distribution circle = Distribution.parse("von-mises(mean=0.2, kappa=4)");
    FitTest test = FitTest.of(id);
    assertEquals(test.test(centred, circle).pValue(), test.test(angles, circle).pValue(), 1e-9);
    assertEquals(test.statistic(centred, circle), test.statistic(angles, circle), 1e-9);
    Assessment fitted =
        GoodnessOfFit.against("von-mises").withTests(id).withResamples(9).test(angles);
    assertEquals(List.of(), fitted.warnings());
    // An arc of the circle has ends, and does not wrap.
    Distribution arc = Distribution.parse("truncate(von-mises(mean=0.2, kappa=4), lower=-2)");
    assertEquals(0, test.test(angles, arc).pValue());
  }

  @Test
  void valuesOnAnAtomShareOutItsJump() {
    Distribution rain = Distribution.parse("mix(1: categorical(0: 1), 1: uniform(min=0, max=1))");
    double[] uniforms = {0.125, 0.375, 0.6, 0.95};
    TestResult result = FitTests.andersonDarling().test(new double[] {0, 0.2, 0, 0.9}, rain);
    assertEquals(
        FitTests.andersonDarling().statistic(uniforms, Data.UNIFORM), result.statistic(), 1e-12);
    assertEquals("simulated, 9999 resamples", result.pValueMethod());
    assertEquals(List.of(), result.warnings());
  }

  @Test
  void resamplesThatCannotBeFittedAreCounted() {
    // Three values with sd 0.47, rounded to whole numbers, are often all equal.
    Assessment fit =
        GoodnessOfFit.against("normal")
            .withTests("cvm")
            .withRounding(1)
            .withResamples(1999)
            .test(new double[] {5, 5, 6});
    Distribution normal = fit.distribution();
    double equal =
        IntStream.range(0, 12)
            .mapToDouble(k -> Math.pow(normal.cdf(k + 0.5) - normal.cdf(k - 0.5), 3))
            .sum();
    int failed = fit.results().get(0).failedResamples();
    assertRate(equal, failed, 1999);
    assertWarns(failed + " of the 1999 resamples failed", fit.warnings());
  }

  @Test
  void noPValueIsMadeUpWhenAllFail() {
    Plugin picky =
        new Plugin("picky", (data, distribution) -> Arrays.equals(data, GAMMA) ? 1 : Double.NaN);
    GoodnessOfFit test = GoodnessOfFit.against("gamma").withTests(List.of(picky)).withResamples(9);
    assertRefused("all 9 resamples failed", () -> test.test(GAMMA));
  }

  @Test
  void progressRisesToTheTotalOnTheCallingThread() {
    List<Integer> seen = new ArrayList<>();
    Thread caller = Thread.currentThread();
    GoodnessOfFit.against("gamma")
        .withResamples(100)
        .withProgress(
            (done, total) -> {
              assertEquals(caller, Thread.currentThread());
              assertEquals(100, total);
              seen.add(done);
            })
        .test(GAMMA);
    assertTrue(seen.size() > 2);
    assertEquals(seen.stream().distinct().sorted().toList(), seen);
    assertEquals(100, seen.get(seen.size() - 1));
  }

  @ParameterizedTest
  @CsvSource({"'normal(mean=0, sd=1)', normal", "'gamma(shape=2, rate=1.5)', gamma"})
  void roundingIsWarnedOfAndCanBeStated(String truth, String family) {
    GoodnessOfFit plain = GoodnessOfFit.against(truth).withTests("ks");
    GoodnessOfFit stated =
        GoodnessOfFit.against(family)
            .withTests("ad")
            .withResamples(19)
            .withParallel(Parallel.withThreads(1))
            .withRounding(0.3);
    int runs = 300;
    int wrongly = 0;
    int rightly = 0;
    for (int run = 0; run < runs; run++) {
      double[] data =
          Arrays.stream(draw(truth, 100, run)).map(x -> Math.rint(x / 0.3) * 0.3).toArray();
      TestResult naive = first(plain, data);
      assertWarns("state the rounding (the smallest step between values is 0.3)", naive.warnings());
      wrongly += naive.pValue() <= 0.05 ? 1 : 0;
      TestResult valid = first(stated.withSeed(run), data);
      assertEquals(List.of(), valid.warnings());
      rightly += valid.pValue() <= 0.05 ? 1 : 0;
    }
    assertTrue(wrongly > 0.15 * runs);
    assertRate(0.05, rightly, runs);
  }

  /** Here the bias of a plain estimate is several of its standard errors. */
  @ParameterizedTest
  @CsvSource({"'normal(mean=0.2, sd=0.7)', normal", "'uniform(min=-0.5, max=9.2)', uniform"})
  void coarseRoundingOfALargeSampleKeepsTheLevel(String truth, String family) {
    GoodnessOfFit test =
        GoodnessOfFit.against(family).withTests("ad").withRounding(1).withResamples(19);
    long rejected =
        IntStream.range(0, 40)
            .mapToObj(run -> first(test.withSeed(run), rounded(draw(truth, 2000, run))))
            .filter(result -> result.pValue() <= 0.05)
            .count();
    assertTrue(rejected <= 8, "a false alarm once in 7,000");
    assertEquals(
        0.05, first(test, rounded(draw("logistic(location=0, scale=1)", 2000, 1))).pValue());
  }

  private static double[] rounded(double[] values) {
    return Arrays.stream(values).map(Math::rint).toArray();
  }

  @Test
  void fineRoundingBringsNoWarning() {
    double[] data = draw("normal(mean=0, sd=1)", 500, 4);
    Arrays.setAll(data, i -> Math.rint(data[i] * 1000) / 1000);
    assertTrue(Arrays.stream(data).distinct().count() < 490);
    assertEquals(List.of(), GoodnessOfFit.against(NORMAL).test(data).warnings());
  }

  @Test
  void aRoundingThatTheDataContradictIsPointedOut() {
    GoodnessOfFit test = GoodnessOfFit.against(NORMAL).withRounding(1).withResamples(9);
    assertWarns("such as 0.25", test.test(new double[] {1, 0.25, -1}).warnings());
    assertEquals(List.of(), test.test(new double[] {1.5, 0.5, -0.5}).warnings());
  }

  @ParameterizedTest
  @CsvSource({"'beta(alpha=2, beta=2)', uniform", "'lognormal(meanlog=0, sdlog=1)', pareto"})
  void anEstimatedEndDoesNotBlindAndersonDarling(String truth, String family) {
    GoodnessOfFit test = GoodnessOfFit.against(family).withTests("ad").withResamples(199);
    TestResult result = first(test, draw(truth, 400, 5));
    assertTrue(Double.isFinite(result.statistic()));
    assertEquals(0.005, result.pValue());
    assertEquals(List.of(), result.warnings());
  }

  @Test
  void badSettings() {
    GoodnessOfFit test = GoodnessOfFit.against("gamma");
    assertRefused("resamples", () -> test.withResamples(0));
    assertRefused("rounding", () -> test.withRounding(-1));
    assertRefused("cannot fit", () -> test.test(new double[] {10, 10, 10}));
    double[] counts = {1, 2, 4};
    assertRefused(
        "continuous", () -> GoodnessOfFit.against("poisson").withRounding(1).test(counts));
  }

  @Test
  void aStepOfZeroIsNoRounding() {
    double[] data = {0.3, -1.2, 0.8, 2.1, -0.4};
    GoodnessOfFit plain = GoodnessOfFit.against("normal(mean=0, sd=1)");
    assertEquals(plain.test(data), plain.withRounding(0.1).withRounding(0).test(data));
  }
}
