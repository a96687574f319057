package org.sortes.processes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sortes.processes.Expect.refused;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.sortes.api.UniformSource;

class RateTableTest {
  private static final double[] TIMES = {1, 2, 4};
  private static final double[] RATES = {2, 6, 0};

  private static double[] read(RateTable table, double... times) {
    return Arrays.stream(times).map(table::rate).toArray();
  }

  @Test
  void readsBetweenAndBeyondItsRows() {
    assertArrayEquals(
        new double[] {2, 2, 6, 0}, read(RateTable.steps(TIMES, RATES), 1, 1.9, 2, 1e9));
    RateTable line = RateTable.linear(TIMES, RATES);
    assertArrayEquals(new double[] {4, 3, 0}, read(line, 1.5, 3, 9));
    assertArrayEquals(new double[] {1, 4, 3}, read(line.repeating(5), 5, 6.5, -2));
    assertArrayEquals(new double[] {3, 2, 4}, read(line.repeating(3), 3, 4, 4.5));
    assertEquals(
        12 * 1e12 + 4, PoissonProcess.withRate(line.repeating(5)).expectedCount(1, 5e12 + 2));
  }

  @Test
  void eventsInvertTheIntegralAcrossManyPeriods() {
    for (double scale : new double[] {100, 1e-12}) {
      double[] rates = Arrays.stream(RATES).map(rate -> rate * scale).toArray();
      PoissonProcess process = PoissonProcess.withRate(RateTable.linear(TIMES, rates).repeating(5));
      double[] times =
          process.events(UniformSource.seeded(1), -7.5).doubles().limit(3000).toArray();
      UniformSource source = UniformSource.seeded(1);
      double level = 0;
      for (double sum : process.cumulativeRate(times, -7.5, times)) {
        level -= Math.log1p(-source.nextUniform());
        assertEquals(level, sum, 1e-9);
      }
    }
  }

  @Test
  void estimatesAreCountsOverExposure() {
    double[] events = {4, 0, 0.5, 1, 2.25, 2.5};
    assertArrayEquals(
        new double[] {2, 4.0 / 3}, RateTable.estimate(events, new double[] {0, 1, 4}).rates());
    // The first half of the period is watched for 2.5 and the second for 2.
    RateTable folded = RateTable.estimateRepeating(events, 0, 4.5, 2, 2);
    assertArrayEquals(new double[] {0, 1}, folded.times());
    assertArrayEquals(new double[] {2, 0.5}, read(folded, 100, 101));
  }

  @Test
  void badTablesAreNamed() {
    refused("1 follows 2", () -> RateTable.steps(new double[] {2, 1}, new double[] {1, 1}));
    refused("rate at time 2", () -> RateTable.steps(TIMES, new double[] {1, Double.NaN, 1}));
    refused("number of rates", () -> RateTable.steps(TIMES, new double[] {1}));
    refused("span, 3", () -> RateTable.steps(TIMES, RATES).repeating(2));
    refused("starts at 1", () -> RateTable.steps(TIMES, RATES).rate(0));
    refused("outside", () -> RateTable.estimate(new double[] {5}, TIMES));
    refused("period", () -> RateTable.estimateRepeating(TIMES, 0, 5, 6, 2));
  }
}
