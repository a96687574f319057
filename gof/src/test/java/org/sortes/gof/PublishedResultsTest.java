package org.sortes.gof;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sortes.gof.Data.assertClose;
import static org.sortes.gof.Data.assertRate;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortes.api.Distribution;
import org.sortes.api.FitTest;
import org.sortes.api.TestResult;

/** Real data, with results from R (stats, goftest, nortest), SciPy and mpmath. */
class PublishedResultsTest {
  private static final Distribution LIGHT = Distribution.parse("normal(mean=299850, sd=80)");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          smooth                        | 2.019677551     | 0.7321394572 | 1e-9
          smooth(order=5, basis=cos2pi) | 10.359592635    | 0.0656643942 | 1e-9
          smooth(order=4, basis=cospi)  | 2.203663082     | 0.6983586981 | 1e-9
          ks                            | 0.0738302333273 | 0.6200084787 | 1e-9
          ks(alternative=greater)       | 0.0738302333273 | 0.3203568410 | 1e-9
          ks(alternative=less)          | 0.0659855290487 | 0.4010299119 | 1e-9
          ad                            | 0.503531410421  | 0.74280      | 3e-4
          cvm                           | 0.0790260281349 | 0.69858      | 3e-4
          """)
  void speedOfLight(String test, double statistic, double p, double tolerance) {
    TestResult result = FitTest.of(test).test(Data.speed(), LIGHT);
    assertEquals(test, result.test());
    assertClose(statistic, result.statistic(), 1e-9);
    assertEquals(p, result.pValue(), tolerance);
  }

  @Test
  void circularStatisticsAndComponents() {
    assertClose(0.1398157623759768, FitTests.kuiper().statistic(Data.speed(), LIGHT), 1e-12);
    assertClose(0.0748459454729188, FitTests.watson().statistic(Data.speed(), LIGHT), 1e-12);
    List<Double> components = FitTests.smooth().test(Data.speed(), LIGHT).components();
    assertArrayEquals(
        new double[] {0.2239664973691, -0.5445200310544, 1.0353332041709, 0.7753061662824},
        components.stream().mapToDouble(c -> c).toArray(),
        1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          smooth                        | 0.829794682     | 0.9344096280 | 1e-9
          smooth(order=5, basis=cos2pi) | 3.232916579     | 0.6641267220 | 1e-9
          smooth(order=4, basis=cospi)  | 0.731407285     | 0.9474000293 | 1e-9
          ks                            | 0.0814276861311 | 0.9932481142 | 1e-9
          ad                            | 0.254194920582  | 0.96796      | 3e-4
          cvm                           | 0.0270445797764 | 0.98657      | 3e-4
          """)
  void airConditioning(String test, double statistic, double p, double tolerance) {
    TestResult result = FitTest.of(test).test(hours(), Distribution.parse("exponential(scale=60)"));
    assertClose(statistic, result.statistic(), 1e-9);
    assertEquals(p, result.pValue(), tolerance);
  }

  private static double[] hours() {
    return Data.example("air-conditioning-failures.csv", "hours");
  }

  @Test
  void airConditioningWithTheRateEstimated() {
    Assessment fit = GoodnessOfFit.against("exponential").withTests("ad").test(hours());
    assertEquals(List.of("rate"), fit.estimated());
    assertClose(0.01559454191, 1 / fit.distribution().mean(), 1e-9);
    TestResult result = fit.results().get(0);
    assertClose(0.2062429139, result.statistic(), 1e-9);
    assertRate(0.958, Math.round(result.pValue() * 10_000), 10_000);
  }

  @Test
  void shapiroWilk() {
    TestResult speed = FitTests.shapiroWilk(Data.speed());
    assertEquals(0.98807433, speed.statistic(), 5e-9);
    assertEquals(0.5137039, speed.pValue(), 5e-8);
    TestResult waiting = FitTests.shapiroWilk(Data.example("old-faithful.csv", "waiting"));
    assertEquals(0.92214670, waiting.statistic(), 5e-9);
    assertEquals(1.01524e-10, waiting.pValue(), 5e-16);
  }

  @Test
  void horseKicks() {
    double[] deaths = Data.tallied(0, 109, 65, 22, 3, 1);
    Assessment fit = GoodnessOfFit.against("poisson").withTests("chi-square").test(deaths);
    TestResult result = fit.results().get(0);
    assertClose(0.61, fit.distribution().mean(), 1e-15);
    assertClose(0.3235235766, result.statistic(), 1e-9);
    assertEquals(OptionalInt.of(2), result.degreesOfFreedom());
    assertEquals(0.8506438, result.pValue(), 5e-8);
    assertEquals(List.of(), fit.warnings());
  }

  @Test
  void coalAtAConstantRate() {
    double[] years = Data.example("coal-mine-explosions.csv", "year");
    TestResult result =
        FitTest.of("ks").test(years, Distribution.parse("uniform(min=1851, max=1963)"));
    assertClose(0.3045431546, result.statistic(), 1e-9);
    assertEquals(3.2e-16, result.pValue(), 0.05e-16);
  }
}
