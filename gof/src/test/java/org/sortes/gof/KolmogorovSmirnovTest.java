package org.sortes.gof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.gof.Data.NORMAL;
import static org.sortes.gof.Data.assertClose;
import static org.sortes.gof.Data.assertRefused;
import static org.sortes.gof.Data.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.Distribution;
import org.sortes.api.FitTest;
import org.sortes.api.TestResult;

class KolmogorovSmirnovTest {
  private static final FitTest KS = FitTests.kolmogorovSmirnov();

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 17, 18, 100, 5000})
  void theSearchFindsWhatAPlainPassFinds(int n) {
    for (int seed = 0; seed < 20; seed++) {
      double[] x = draw(seed % 2 == 0 ? "normal(mean=0, sd=1)" : "student-t(df=2)", n, seed);
      double[] u = Arrays.stream(x).map(NORMAL::cdf).sorted().toArray();
      double above =
          IntStream.range(0, n).mapToDouble(i -> (i + 1.0) / n - u[i]).max().orElseThrow();
      double below = IntStream.range(0, n).mapToDouble(i -> u[i] - 1.0 * i / n).max().orElseThrow();
      assertEquals(
          above, FitTests.kolmogorovSmirnov(Alternative.GREATER).statistic(x, NORMAL), 1e-15);
      assertEquals(below, FitTests.kolmogorovSmirnov(Alternative.LESS).statistic(x, NORMAL), 1e-15);
    }
  }

  @Test
  void aSampleWithTiesEqualsItself() {
    double[] values = {1, 1, 2, 2};
    TestResult result = KS.test(values, values);
    assertEquals(0, result.statistic());
    assertEquals(1, result.pValue());
  }

  /** From SciPy's exact ks_2samp. */
  @ParameterizedTest
  @CsvSource({
    "TWO_SIDED, 0.11363636363636363, 0.8873625413671719",
    "GREATER, 0.11363636363636363, 0.5062903604464944",
    "LESS, 0.10454545454545454, 0.5572309996504802"
  })
  void twoSamples(Alternative alternative, double d, double p) {
    double[] a = IntStream.rangeClosed(1, 40).mapToDouble(i -> i * i * 7 % 101 + 0.5).toArray();
    double[] b = IntStream.rangeClosed(1, 55).mapToDouble(i -> i * 37 % 113 + 0.25).toArray();
    TestResult result = FitTests.kolmogorovSmirnov(alternative).test(a, b);
    assertClose(d, result.statistic(), 1e-15);
    assertClose(p, result.pValue(), 1e-12);
  }

  @Test
  void twoSamplesFarApart() {
    double[] a = IntStream.range(0, 3000).asDoubleStream().toArray();
    double[] b = IntStream.range(0, 2000).mapToDouble(i -> 1.5 * i + 400.25).toArray();
    assertClose(3.9657264448586295e-19, KS.test(a, b).pValue(), 1e-9);
  }

  @ParameterizedTest
  @EnumSource(Alternative.class)
  void twoSamplesWithTiesAgreeWithEveryPermutation(Alternative alternative) {
    double[] pool = {1, 1, 2, 3, 3, -0.0, 2, 2, 3, 4, 4, 0.0};
    FitTest test = FitTests.kolmogorovSmirnov(alternative);
    List<TestResult> all =
        IntStream.range(0, 1 << pool.length)
            .filter(mask -> Integer.bitCount(mask) == 5)
            .mapToObj(mask -> test.test(chosen(pool, mask), chosen(pool, ~mask)))
            .toList();
    for (TestResult one : all) {
      long extreme = all.stream().filter(r -> r.statistic() >= one.statistic()).count();
      assertClose((double) extreme / all.size(), one.pValue(), 1e-12);
    }
  }

  private static double[] chosen(double[] pool, int mask) {
    return IntStream.range(0, pool.length)
        .filter(i -> (mask >> i & 1) == 1)
        .mapToDouble(i -> pool[i])
        .toArray();
  }

  @Test
  void twoLargeSamplesUseTheLimit() {
    int n = 500_000;
    double[] a = IntStream.range(0, n).asDoubleStream().toArray();
    TestResult result = KS.test(a, Arrays.stream(a).map(x -> x + 999.5).toArray());
    assertEquals("asymptotic", result.pValueMethod());
    // D sqrt(n/2) is 1, where Kolmogorov's distribution has 0.27.
    assertEquals(0.27, result.pValue(), 1e-3);
  }

  @Test
  void aGeometricSampleIsNotPunishedForItsTies() {
    TestResult result =
        KS.test(Data.tallied(1, 16, 8, 4, 2, 1), Distribution.parse("geometric(p=0.5)"));
    assertClose(1.0 / 32, result.statistic(), 1e-14);
    assertTrue(result.pValue() > 0.95);
    assertEquals(List.of(), result.warnings());
  }

  @ParameterizedTest
  @EnumSource(Alternative.class)
  void discreteLawAgreesWithEveryOutcome(Alternative alternative) {
    Distribution binomial = Distribution.parse("binomial(n=3, p=0.25)");
    FitTest test = FitTests.kolmogorovSmirnov(alternative);
    List<TestResult> results = new ArrayList<>();
    List<Double> chances = new ArrayList<>();
    int n = 8;
    for (int code = 0; code < 9 * 9 * 9; code++) {
      int[] counts = {code % 9, code / 9 % 9, code / 81, n - code % 9 - code / 9 % 9 - code / 81};
      if (counts[3] >= 0) {
        double log = LogGamma.value(n + 1);
        for (int k = 0; k < 4; k++) {
          log += counts[k] * binomial.logDensity(k) - LogGamma.value(counts[k] + 1);
        }
        chances.add(Math.exp(log));
        results.add(test.test(Data.tallied(0, counts), binomial));
      }
    }
    for (TestResult one : results) {
      double p =
          IntStream.range(0, results.size())
              .filter(i -> results.get(i).statistic() >= one.statistic() - 1e-12)
              .mapToDouble(chances::get)
              .sum();
      assertClose(p, one.pValue(), 1e-9);
      assertEquals("exact", one.pValueMethod());
    }
  }

  @Test
  void aTinyDiscretePValueKeepsItsDigits() {
    TestResult result = KS.test(Data.tallied(0, 0, 200), Distribution.parse("bernoulli(p=0.5)"));
    assertClose(0x1p-199, result.pValue(), 1e-9);
  }

  @Test
  void manyAtomsActLikeAContinuousLaw() {
    String spec = "discrete-uniform(min=1, max=1000000000)";
    TestResult result = KS.test(draw(spec, 50, 1), Distribution.parse(spec));
    double continuous = PValues.kolmogorovSmirnov(50, result.statistic(), Alternative.TWO_SIDED);
    assertClose(continuous, result.pValue(), 1e-6);
    TestResult large = KS.test(draw(spec, 50_000, 1), Distribution.parse(spec));
    assertTrue(large.pValueMethod().startsWith("conservative"));
  }

  @Test
  void otherTestsTakeOneSample() {
    assertRefused("ks can", () -> FitTest.of("ad").test(new double[] {1}, new double[] {2}));
    assertRefused("second[0]", () -> KS.test(new double[] {1}, new double[] {Double.NaN}));
  }
}
