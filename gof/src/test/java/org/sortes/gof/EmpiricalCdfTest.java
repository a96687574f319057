package org.sortes.gof;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sortes.distributions.estimation.Observations;
import org.sortes.distributions.estimation.ObservationsBuilder;

class EmpiricalCdfTest {
  /** Weeks of remission under 6-MP (Freireich and others 1963). */
  private static final double[] RELAPSED = {6, 6, 6, 7, 10, 13, 16, 22, 23};

  private static final double[] LOST = {6, 9, 10, 11, 17, 19, 20, 25, 32, 32, 34, 35};

  @Test
  void kaplanMeierIsTheProductOverThoseAtRisk() {
    ObservationsBuilder right = Observations.builder();
    ObservationsBuilder left = Observations.builder();
    Arrays.stream(RELAPSED).forEach(right::exact);
    Arrays.stream(LOST).forEach(right::above);
    Arrays.stream(RELAPSED).forEach(x -> left.exact(-x));
    Arrays.stream(LOST).forEach(x -> left.atMost(-x - 0.5));
    EmpiricalCdf curve = EmpiricalCdf.of(right.build());
    EmpiricalCdf mirrored = EmpiricalCdf.of(left.build());
    double[] weeks = {6, 7, 10, 13, 16, 22, 23};
    double[] factors = {18.0 / 21, 16.0 / 17, 14.0 / 15, 11.0 / 12, 10.0 / 11, 6.0 / 7, 5.0 / 6};
    double survival = 1;
    for (int i = 0; i < weeks.length; i++) {
      survival *= factors[i];
      assertEquals(survival, curve.survival(weeks[i]), 1e-15);
      assertEquals(survival, mirrored.cdf(-weeks[i] - 0.1), 1e-15);
    }
    assertEquals("Kaplan-Meier", curve.method());
    assertEquals(35, curve.steps().get(7).lower());
    assertEquals(Double.POSITIVE_INFINITY, curve.steps().get(7).upper());
    assertEquals(Double.NEGATIVE_INFINITY, mirrored.steps().get(0).lower());
  }

  /** Gentleman and Geyer's (1994) example, in which (1/2, 0, 1/2) is self-consistent too. */
  @Test
  void turnbullFindsTheMaximumAndNotJustAFixedPoint() {
    Observations data =
        Observations.intervals(new double[] {0, 1, 1, 0, 0, 2}, new double[] {1, 3, 3, 2, 2, 3});
    EmpiricalCdf curve = EmpiricalCdf.of(data);
    assertEquals("Turnbull", curve.method());
    assertArrayEquals(
        new double[] {1.0 / 3, 2.0 / 3, 1},
        curve.steps().stream().mapToDouble(EmpiricalCdf.Step::after).toArray(),
        1e-8);
  }

  /** For one inspection each, it is the isotonic regression of the shares that had failed. */
  @Test
  void currentStatusDataGiveTheIsotonicRegression() {
    long[] failed = {1, 4, 2, 8, 6};
    ObservationsBuilder data = Observations.builder();
    for (int t = 0; t < failed.length; t++) {
      data.add(Double.NEGATIVE_INFINITY, t, failed[t] * 1_000_000_000)
          .add(t, Double.POSITIVE_INFINITY, (10 - failed[t]) * 1_000_000_000);
    }
    EmpiricalCdf curve = EmpiricalCdf.of(data.build());
    assertArrayEquals(
        new double[] {0.1, 0.3, 0.3, 0.7, 0.7},
        IntStream.range(0, 5).mapToDouble(curve::cdf).toArray(),
        1e-8);
  }

  /** At the maximum, no point is worth more to the likelihood than the n that the mass is. */
  @Test
  void observationsOfAllKindsMeetTheConditionsForAMaximum() {
    SplittableRandom random = new SplittableRandom(1);
    ObservationsBuilder builder = Observations.builder();
    for (int i = 0; i < 500; i++) {
      double x = random.nextDouble();
      double low = i % 7 == 0 ? x : i % 5 == 0 ? Double.NEGATIVE_INFINITY : x - random.nextDouble();
      builder.between(low, i % 7 == 0 ? x : x + 0.3 * random.nextDouble());
    }
    Observations data = builder.build();
    EmpiricalCdf curve = EmpiricalCdf.of(data);
    for (EmpiricalCdf.Step step : curve.steps()) {
      double worth = 0;
      for (int i = 0; i < data.rows(); i++) {
        double low = data.lower(i) == data.upper(i) ? Math.nextDown(data.lower(i)) : data.lower(i);
        boolean holds = low < step.upper() && step.upper() <= data.upper(i);
        worth += holds ? 1 / (curve.cdf(data.upper(i)) - curve.cdf(low)) : 0;
      }
      assertTrue(worth < 500 * (1 + 1e-6), step + " is worth " + worth);
    }
  }

  @Test
  void theDistanceIsKolmogorovsAndRoundingMakesNone() {
    double[] data = Data.draw("uniform(min=0, max=1)", 50, 1);
    assertEquals(
        FitTests.kolmogorovSmirnov().statistic(data, Data.NORMAL),
        EmpiricalCdf.of(Observations.of(data)).distance(Data.NORMAL),
        1e-15);
    Observations halves = Observations.of(0.25, 0.75);
    assertEquals(0.25, EmpiricalCdf.of(halves).distance(Data.UNIFORM), 1e-15);
    assertEquals(0, EmpiricalCdf.of(halves.rounded(0.5)).distance(Data.UNIFORM), 1e-15);
    assertEquals(
        List.of(new EmpiricalCdf.Step(0, 0, 0, 1)),
        EmpiricalCdf.of(Observations.of(-0.0, 0.0)).steps());
  }
}
