package org.sortes.gof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.gof.Data.NORMAL;
import static org.sortes.gof.Data.UNIFORM;
import static org.sortes.gof.Data.assertClose;
import static org.sortes.gof.Data.assertRate;
import static org.sortes.gof.Data.assertWarns;
import static org.sortes.gof.Data.draw;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.FitTest;
import org.sortes.api.Parallel;
import org.sortes.api.TestResult;
import org.sortes.api.UniformSource;
import org.sortes.gof.pvalue.ChiSquaredLimit;

/** A true hypothesis must have p above 1e-4, a false alarm once in 10,000. */
class SmoothTest {
  private static final FitTest COS2PI = FitTests.smooth(5, SmoothBasis.COS2PI);

  /** The mistake: the basis applied to x itself. */
  private static double withoutTheTransform(double[] data) {
    return IntStream.rangeClosed(1, 5)
        .mapToDouble(j -> Arrays.stream(data).map(x -> Math.cos(2 * Math.PI * j * x)).sum())
        .map(sum -> 2 * sum * sum / data.length)
        .sum();
  }

  @Test
  void theBasisIsAppliedToTheTransformedValues() {
    double[] heavy = draw("student-t(df=4)", 50_000, 1);
    assertTrue(withoutTheTransform(heavy) < 25.7);
    assertTrue(COS2PI.statistic(heavy, NORMAL) > 3000);
    assertTrue(COS2PI.statistic(draw("exponential(rate=1)", 50_000, 2), NORMAL) > 5000);
    assertTrue(COS2PI.test(draw("normal(mean=0, sd=1)", 50_000, 3), NORMAL).pValue() > 1e-4);
  }

  @Test
  void cos2piCannotSeeATiltAndTheDefaultCan() {
    double[] tilted = draw("power(exponent=2)", 200_000, 4);
    assertTrue(COS2PI.test(tilted, UNIFORM).pValue() > 1e-4);
    TestResult result = FitTests.smooth().test(tilted, UNIFORM);
    assertEquals(0, result.pValue());
    // The mean of sqrt 3 (2y - 1) under the density 2y is 1/sqrt 3.
    assertEquals(Math.sqrt(200_000 / 3.0), result.components().get(0), 4);
  }

  @Test
  void theFivePercentPointOfFiveComponents() {
    assertClose(0.05, ChiSquaredLimit.result("", 11.0704976935, 5).pValue(), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"smooth", "ks", "ad", "cvm"})
  void thePlainLawFailsWithEstimatesAndTheBootstrapHolds(String name) {
    GoodnessOfFit valid =
        GoodnessOfFit.against("normal")
            .withTests(name)
            .withResamples(19)
            .withParallel(Parallel.withThreads(1));
    int runs = 1000;
    int plain = 0;
    int bootstrapped = 0;
    for (int run = 0; run < runs; run++) {
      double[] data = draw("normal(mean=5, sd=2)", 20, run);
      Assessment fit = valid.withSeed(run).test(data);
      bootstrapped += fit.results().get(0).pValue() <= 0.05 ? 1 : 0;
      plain += FitTest.of(name).test(data, fit.distribution()).pValue() <= 0.05 ? 1 : 0;
    }
    assertRate(0.05, bootstrapped, runs);
    assertTrue(plain < 22, "four standard errors under 50");
  }

  /** The midpoint rule is nearly exact for these functions, so every component vanishes. */
  @ParameterizedTest
  @EnumSource(SmoothBasis.class)
  void evenlySpreadValuesHaveNoComponents(SmoothBasis basis) {
    double[] even = IntStream.range(0, 10_001).mapToDouble(i -> (i + 0.5) / 10_001).toArray();
    assertTrue(FitTests.smooth(20, basis).statistic(even, UNIFORM) < 1e-6);
  }

  @Test
  void aSmallSampleIsWarnedAndCanBeSimulated() {
    double[] data = {0.02};
    assertWarns("pvalue=simulated", FitTests.smooth().test(data, UNIFORM).warnings());
    TestResult result = FitTest.of("smooth(order=1, pvalue=simulated)").test(data, UNIFORM);
    assertRate(0.04, Math.round(result.pValue() * 10_000), 10_000);
    assertEquals(List.of(), result.warnings());
    assertEquals(OptionalInt.empty(), result.degreesOfFreedom());
  }

  @ParameterizedTest
  @ValueSource(ints = {300, 5000})
  void theSchwarzRuleFindsTheComponentThatIsWrong(int n) {
    // The density 1 + 0.8 cos(6 pi y), by rejection.
    UniformSource source = UniformSource.seeded(6);
    double[] wavy =
        DoubleStream.generate(source::nextUniform)
            .filter(y -> 1.8 * source.nextUniform() < 1 + 0.8 * Math.cos(6 * Math.PI * y))
            .limit(n)
            .toArray();
    TestResult result = FitTests.dataDrivenSmooth(10, SmoothBasis.COSPI).test(wavy, UNIFORM);
    assertEquals(6, result.components().size());
    assertEquals(
        FitTests.smooth(6, SmoothBasis.COSPI).statistic(wavy, UNIFORM), result.statistic());
    assertEquals(1e-4, result.pValue());
  }

  @Test
  void oneNormalComponentGivesTheChiSquaredLaw() {
    double[] data = draw("uniform(min=0, max=1)", 3000, 7);
    double p = FitTests.dataDrivenSmooth(1, SmoothBasis.LEGENDRE).test(data, UNIFORM).pValue();
    double limit = FitTests.smooth(1, SmoothBasis.LEGENDRE).test(data, UNIFORM).pValue();
    assertRate(limit, Math.round(p * 10_000), 10_000);
  }
}
