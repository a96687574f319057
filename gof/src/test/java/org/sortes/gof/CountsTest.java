package org.sortes.gof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sortes.gof.Data.UNIFORM;
import static org.sortes.gof.Data.assertClose;
import static org.sortes.gof.Data.assertRate;
import static org.sortes.gof.Data.assertRefused;
import static org.sortes.gof.Data.assertWarns;
import static org.sortes.gof.Data.draw;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortes.api.Distribution;
import org.sortes.api.FitTest;
import org.sortes.api.TestResult;

class CountsTest {
  private static final long[] OBSERVED = {16, 18, 16, 14, 12, 12};
  private static final double[] EXPECTED = {16, 16, 16, 16, 16, 8};

  /** From SciPy's power_divergence. */
  @Test
  void givenCounts() {
    TestResult pearson = FitTests.chiSquare(OBSERVED, EXPECTED);
    assertClose(3.5, pearson.statistic(), 1e-14);
    assertClose(0.6233876277495822, pearson.pValue(), 1e-12);
    assertClose(0.3207621208056397, FitTests.chiSquare(OBSERVED, EXPECTED, 2).pValue(), 1e-12);
    TestResult g = FitTests.g(OBSERVED, EXPECTED);
    assertClose(3.3281031458963746, g.statistic(), 1e-13);
    assertClose(0.6495419288047497, g.pValue(), 1e-12);
  }

  @Test
  void badCounts() {
    long[] observed = {10, 20, 30};
    double[] tens = {10, 10, 10};
    assertRefused(
        "observed is 60 and the expected is 30", () -> FitTests.chiSquare(observed, tens));
    assertRefused("totals", () -> FitTests.g(observed, tens));
    assertRefused("observed[1]", () -> FitTests.g(new long[] {32, -2, 0}, tens));
    assertRefused("expected counts", () -> FitTests.g(observed, new double[] {30, 30}));
    assertRefused("estimated", () -> FitTests.chiSquare(OBSERVED, EXPECTED, 5));
  }

  @Test
  void cellsThatExpectNothing() {
    double[] expected = {10, 0, 10};
    TestResult empty = FitTests.chiSquare(new long[] {12, 0, 8}, expected);
    assertEquals(OptionalInt.of(1), empty.degreesOfFreedom());
    TestResult filled = FitTests.g(new long[] {12, 1, 7}, expected);
    assertEquals(0, filled.pValue());
    assertWarns("observed[1]", filled.warnings());
  }

  @Test
  void smallCellsAreWarnedOf() {
    assertWarns("pool", FitTests.chiSquare(new long[] {1, 3}, new double[] {2, 2}).warnings());
    double[] few = {0.1, 0.2, 0.3, 0.9};
    assertWarns("pvalue=simulated", FitTests.chiSquare().test(few, UNIFORM).warnings());
    // Three or more of four values fall on one side with probability 10/16.
    double p = FitTest.of("chi-square(pvalue=simulated)").test(few, UNIFORM).pValue();
    assertRate(10.0 / 16, Math.round(p * 10_000), 10_000);
  }

  @Test
  void eachValueThatExpectsEnoughHasItsOwnCell() {
    double[] rolls = Data.tallied(1, 8, 9, 19, 5, 8, 11);
    Distribution die = Distribution.parse("discrete-uniform(min=1, max=6)");
    TestResult result = FitTests.chiSquare().test(rolls, die);
    assertClose(11.6, result.statistic(), 1e-12);
    assertEquals(OptionalInt.of(5), result.degreesOfFreedom());
    assertClose((9 + 16 + 1) / 20.0, FitTests.chiSquare(3).statistic(rolls, die), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({"0.99, 4, 96", "0.01, 96, 4"})
  void aRareOutcomeIsKeptWhenNothingElseIsLeft(double p, int zeros, int ones) {
    Distribution bernoulli = Distribution.parse("bernoulli(p=" + p + ")");
    TestResult result = FitTests.chiSquare().test(Data.tallied(0, zeros, ones), bernoulli);
    assertClose(9 + 9.0 / 99, result.statistic(), 1e-12);
    assertWarns("too few", result.warnings());
  }

  @Test
  void thinlySpreadWholeNumbersAreGrouped() {
    String spec = "geometric(p=1e-6)";
    TestResult result = FitTests.chiSquare().test(draw(spec, 1024, 1), Distribution.parse(spec));
    // 2 n^0.4 is 32.
    assertEquals(31, result.degreesOfFreedom().orElseThrow(), 1);
  }

  @Test
  void withoutADegreeOfFreedomThePValueIsSimulated() {
    double[] coins = Data.tallied(0, 30, 20);
    TestResult result =
        GoodnessOfFit.against("bernoulli")
            .withTests("g")
            .withResamples(99)
            .test(coins)
            .results()
            .get(0);
    assertEquals(99, result.resamples());
    assertEquals(1, result.pValue());
  }

  /** Without the refit to the counts, both would reject too often. */
  @ParameterizedTest
  @CsvSource({"'normal(mean=1e9, sd=1)', normal", "'uniform(min=0, max=1)', uniform"})
  void estimatesFromUngroupedValuesKeepTheLevel(String truth, String family) {
    GoodnessOfFit test = GoodnessOfFit.against(family).withTests("chi-square(cells=5)");
    long rejected =
        IntStream.range(0, 3000)
            .mapToObj(run -> test.test(draw(truth, 200, run)).results().get(0))
            .filter(r -> r.degreesOfFreedom().orElseThrow() == 2 && r.pValue() <= 0.05)
            .count();
    assertRate(0.05, rejected, 3000);
  }
}
