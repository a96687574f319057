package org.sortes.processes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.processes.Expect.ALARM;
import static org.sortes.processes.Expect.refused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortes.api.FitTest;
import org.sortes.api.TestResult;
import org.sortes.api.UniformSource;

class EventCheckTest {
  private static final FitTest KS = FitTest.of("ks");

  /** The expected values are R's. */
  @Test
  void coalMineExplosionsNeedTwoRates() throws IOException {
    double[] years =
        Files.readAllLines(Path.of("../examples/coal-mine-explosions.csv")).stream()
            .skip(1)
            .mapToDouble(Double::parseDouble)
            .toArray();
    TestResult constant = EventCheck.of(PoissonProcess.withRate(1.7), years, 1851, 1963).test(KS);
    assertEquals(0.3045431546, constant.statistic(), 1e-10);
    assertEquals(3.2e-16, constant.pValue(), 0.05e-16);

    RateTable table = RateTable.estimate(years, new double[] {1851, 1891, 1963});
    assertArrayEquals(new double[] {3.125, 66.0 / 72}, table.rates());
    EventCheck check = EventCheck.of(PoissonProcess.withRate(table), years, 1851, 1963);
    assertEquals(0.0525483373, check.test(KS).statistic(), 1e-10);
    assertEquals(0.64756, check.test(KS).pValue(), 5e-6);
    assertEquals(191, check.expectedCount(), 1e-12);
  }

  @Test
  void theCountIsTestedInBothTails() {
    double[] events = {3, 1};
    EventCheck few = EventCheck.of(PoissonProcess.withRate(2.5), events, 0, 4);
    assertArrayEquals(new double[] {0.25, 0.75}, few.uniforms());
    assertEquals(2 * 61 * Math.exp(-10), few.countTest().orElseThrow().pValue(), 1e-15);
    EventCheck many = EventCheck.of(PoissonProcess.withRate(0.025), events, 0, 4);
    assertEquals(2 * (1 - 1.1 * Math.exp(-0.1)), many.countTest().orElseThrow().pValue(), 1e-14);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hawkes(baseline=1, jump=1.5, decay=2)|hawkes(baseline=1, jump=0.75, decay=1)",
        "renewal(gaps=weibull(shape=1.5, scale=1))|renewal(gaps=weibull(shape=1.35, scale=1))",
        "poisson(0: 2, 10000: 3)|poisson(0: 2, 10000: 3.3)"
      })
  void acceptsTheTrueModelAndRejectsANearOne(String truth, String near) {
    double[] events = EventProcess.parse(truth).sample(UniformSource.seeded(4), 0, 20_000);
    assertTrue(
        EventCheck.of(EventProcess.parse(truth), events, 0, 20_000).test(KS).pValue() > ALARM);
    assertTrue(
        EventCheck.of(EventProcess.parse(near), events, 0, 20_000).test(KS).pValue() < ALARM);
  }

  @Test
  void impossibleEventsAreNamed() {
    double[] events = {0.5, 1.5, 2.5};
    TestResult count =
        EventCheck.of(EventProcess.parse("poisson(0: 1, 1: 0, 2: 1)"), events, 0, 3)
            .countTest()
            .orElseThrow();
    assertEquals(0, count.pValue());
    assertTrue(count.warnings().get(0).contains("1.5"));
    refused("2.5 is outside", () -> EventCheck.of(PoissonProcess.withRate(1), events, 0, 2));
    refused("expected number", () -> EventCheck.of(PoissonProcess.withRate(0), events, 0, 3));
    refused(
        "by time 1.5",
        () -> EventCheck.of(EventProcess.parse("renewal(uniform(min=0, max=0.9))"), events, 0, 3));
  }
}
