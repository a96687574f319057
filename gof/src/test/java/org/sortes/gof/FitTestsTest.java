package org.sortes.gof;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.gof.Data.NORMAL;
import static org.sortes.gof.Data.UNIFORM;
import static org.sortes.gof.Data.assertClose;
import static org.sortes.gof.Data.assertRefused;
import static org.sortes.gof.Data.assertWarns;
import static org.sortes.gof.Data.draw;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.Distribution;
import org.sortes.api.FitTest;
import org.sortes.api.Providers;
import org.sortes.api.TestResult;

class FitTestsTest {
  private static final List<FitTest> ALL = Providers.tests().all();

  @Test
  void typedFactoriesEqualTheProviders() {
    assertEquals(
        List.of(
            FitTests.andersonDarling(),
            FitTests.chiSquare(),
            FitTests.cramerVonMises(),
            FitTests.dataDrivenSmooth(),
            FitTests.g(),
            FitTests.kolmogorovSmirnov(),
            FitTests.kuiper(),
            FitTests.shapiroWilk(),
            FitTests.smooth(),
            FitTests.watson()),
        ALL);
    for (FitTest test :
        List.of(
            FitTests.smooth(7, SmoothBasis.COSPI),
            FitTests.dataDrivenSmooth(3, SmoothBasis.COS2PI),
            FitTests.kolmogorovSmirnov(Alternative.LESS),
            FitTests.g(12))) {
      assertEquals(test, FitTest.of(test.toString()));
      assertNotEquals(test, FitTest.of(test.id()));
    }
  }

  @Test
  void everyTestAcceptsTheTruthAndRejectsANearMiss() {
    double[] right = draw("normal(mean=0, sd=1)", 20_000, 1);
    double[] wrong = draw("student-t(df=8)", 20_000, 2);
    double[] copy = right.clone();
    for (FitTest test : ALL) {
      TestResult result = test.test(right, NORMAL);
      assertTrue(result.pValue() > 1e-4, result::toString);
      assertEquals(result.statistic(), test.statistic(right, NORMAL));
      assertTrue(test.test(wrong, NORMAL).pValue() <= 1e-4, test::toString);
    }
    assertArrayEquals(copy, right);
  }

  @Test
  void badInputIsRefused() {
    for (FitTest test : ALL) {
      assertRefused("empty", () -> test.test(new double[0], NORMAL));
      assertRefused("data[1]", () -> test.test(new double[] {0, Double.NaN, 1}, NORMAL));
      assertRefused("inf", () -> test.statistic(new double[] {0, 1, 1 / 0.0}, NORMAL));
    }
    assertRefused("did you mean 'cospi'", () -> FitTest.of("smooth(basis=cospy)"));
    assertRefused("order", () -> FitTest.of("smooth(order=0)"));
    assertRefused("cells", () -> FitTests.chiSquare(0));
    assertRefused("at least 3", () -> FitTests.shapiroWilk(new double[] {1, 2}));
    assertRefused("spread", () -> FitTests.shapiroWilk().test(new double[] {1, 1, 1}, NORMAL));
  }

  @Test
  void aRefusalNamesTheTestsThatApply() {
    Distribution poisson = Distribution.parse("poisson(mean=3)");
    double[] counts = {1, 2, 3};
    for (FitTest test : ALL) {
      if (!List.of("chi-square", "g", "ks").contains(test.id())) {
        assertRefused("Tests that do: chi-square, g, ks", () -> test.test(counts, poisson));
      }
    }
    assertRefused("Tests that do: ad,", () -> FitTests.shapiroWilk().test(counts, UNIFORM));
  }

  @Test
  void anImpossibleValueIsNamedAndRefutes() {
    for (FitTest test : ALL.stream().filter(t -> t.supports(UNIFORM)).toList()) {
      TestResult result = test.test(new double[] {0.2, 0.5, 1.5}, UNIFORM);
      assertEquals(0, result.pValue());
      assertEquals(
          List.of("the value 1.5 is impossible under uniform(min=0, max=1)"), result.warnings());
    }
    TestResult result =
        FitTest.of("ks")
            .test(new double[] {2.5, 1, -1, 2.5}, Distribution.parse("poisson(mean=3)"));
    assertWarns(
        "3 values are impossible under poisson(mean=3), such as -1, 2.5", result.warnings());
  }

  /** From mpmath. In doubles, F is 0 at the first value and 1 at the last two. */
  @Test
  void andersonDarlingSeesFarIntoBothTails() {
    TestResult result = FitTest.of("ad").test(new double[] {9, -1, 39, 0.3, -40, 2}, NORMAL);
    assertClose(283.31211290553396, result.statistic(), 1e-13);
    assertEquals(List.of(), result.warnings());
  }

  @Test
  void andersonDarlingEqualsItsDefinition() {
    double[] u = draw("beta(alpha=0.3, beta=0.4)", 1003, 3);
    Arrays.sort(u);
    int n = u.length;
    double sum =
        IntStream.range(0, n)
            .mapToDouble(i -> (2 * i + 1) * (Math.log(u[i]) + Math.log1p(-u[n - 1 - i])))
            .sum();
    assertClose(-n - sum / n, FitTest.of("ad").statistic(u, UNIFORM), 1e-12);
  }

  @Test
  void anEndOfTheSupportIsPointedOut() {
    TestResult result = FitTest.of("ad").test(new double[] {0, 0.4, 0.7}, UNIFORM);
    assertEquals(Double.POSITIVE_INFINITY, result.statistic());
    assertWarns("the value 0 lies on an end", result.warnings());
  }

  @ParameterizedTest
  @ValueSource(strings = {"kuiper", "watson"})
  void circularTestsIgnoreTheOrigin(String name) {
    double[] u = draw("beta(alpha=2, beta=3)", 40, 4);
    double[] turned = Arrays.stream(u).map(x -> (x + 0.37) % 1).toArray();
    FitTest test = FitTest.of(name);
    assertClose(test.statistic(u, UNIFORM), test.statistic(turned, UNIFORM), 1e-12);
  }

  /** From R's shapiro.test. */
  @ParameterizedTest
  @CsvSource({
    "3, 0.969077510412386, 0.662399821654787",
    "4, 0.896000511085224, 0.411465755128773",
    "5, 0.906691056763618, 0.447963326897883",
    "6, 0.923961273335479, 0.534338007863179",
    "11, 0.893519129352939, 0.153827726372314",
    "12, 0.905113538104648, 0.184625820655318",
    "50, 0.931641978930035, 0.00637932822160287",
    "5000, 0.927210654928351, 5.13191980297158e-44"
  })
  void shapiroWilk(int n, double w, double p) {
    double[] x =
        IntStream.rangeClosed(1, n)
            .mapToDouble(i -> Math.pow((i * i * 7 + 3 * i) % 101 + i * 37 % 1009 / 1009.0, 1.2))
            .toArray();
    TestResult result = FitTests.shapiroWilk(x);
    assertClose(w, result.statistic(), 1e-12);
    assertClose(p, result.pValue(), 1e-9);
    FitTest test = FitTests.shapiroWilk();
    assertClose(w, test.statistic(Arrays.stream(x).map(v -> v * 1e300).toArray(), NORMAL), 1e-12);
    Distribution lognormal = Distribution.parse("lognormal(meanlog=0, sdlog=1)");
    assertClose(w, test.statistic(Arrays.stream(x).map(Math::exp).toArray(), lognormal), 1e-12);
  }

  @Test
  void resultsAreValues() {
    TestResult plain = TestResult.of("t", 1.5, 0.25, "exact");
    assertEquals(plain, TestResult.of("t", 1.5, 0.25, "exact"));
    assertEquals(plain.hashCode(), TestResult.of("t", 1.5, 0.25, "exact").hashCode());
    assertNotEquals(plain, plain.withComponents(1));
    assertNotEquals(plain, plain.withResamples(9, 0));
    assertEquals(
        "t: statistic 1.5, p 0.25 (exact)\n  warning: w", plain.withWarning("w").toString());
    assertRefused("pValue", () -> TestResult.of("t", 1, Double.NaN, "exact"));
  }
}
