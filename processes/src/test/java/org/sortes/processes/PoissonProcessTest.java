package org.sortes.processes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.processes.Expect.refused;
import static org.sortes.processes.Expect.theSix;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.sortes.api.UniformSource;

/** Worked values, traps and hard cases. */
class PoissonProcessTest {
  private static final double[] U = {
    0.2636925942561089, 0.8814316624223402, 0.22195033227184338,
    0.31923449287155387, 0.3741216922058359, 0.8632809034843375
  };

  private static UniformSource seeded() {
    return UniformSource.seeded(7);
  }

  private static double[] first(int count, EventProcess process) {
    return process.events(theSix(), 0).doubles().limit(count).toArray();
  }

  @Test
  void gapsByHand() {
    assertArrayEquals(
        new double[] {0.66648563, 0.72958954, 1.48224036},
        PoissonProcess.withRate(2).withMethod("gaps").sample(theSix(), 0, 2),
        5e-9);
  }

  @Test
  void inversionByHandFromEveryFormOfTheRate() {
    for (PoissonProcess process :
        List.of(
            PoissonProcess.withRate(t -> 1 / (t + 2)),
            PoissonProcess.withCumulativeRate(t -> Math.log(t + 2)),
            PoissonProcess.withCumulativeRate(t -> Math.log(t + 2), y -> Math.exp(y) - 2))) {
      assertArrayEquals(
          new double[] {0.716256803066378, 20.90878710589398, 27.443862077321903},
          first(3, process),
          1e-10);
    }
  }

  @Test
  void thinningByHand() {
    // Of the three candidates, the first and third are refused: 0.88 and 0.86 are above 1/2.
    assertArrayEquals(
        new double[] {-Math.log(U[0] * U[2]) / 2},
        PoissonProcess.withRate(t -> 1).withBound(2).sample(theSix(), 0, 1.92),
        1e-15);
  }

  @Test
  void aGapCarriesOverSeveralIntervalsAndAZeroBound() {
    RateTable steps = RateTable.steps(new double[] {0, 0.25, 1, 1.5}, new double[] {2, 0, 1, 4});
    double carried = (-Math.log(U[0]) / 2 - 0.25) * 2 / 1;
    double time = 1.5 + (carried - 0.5) * 1 / 4;
    assertArrayEquals(
        new double[] {time, time - Math.log(U[2]) / 4},
        first(2, PoissonProcess.withRate(steps::rate).withBounds(steps)),
        1e-15);
  }

  @Test
  void aSilentIntervalHasNoEvents() {
    RateTable table = RateTable.steps(new double[] {0, 1, 2}, new double[] {10, 0, 10});
    PoissonProcess steps = PoissonProcess.withRate(table);
    for (PoissonProcess process :
        List.of(
            steps,
            steps.withMethod("thinning"),
            steps.withMethod("piecewise-thinning"),
            PoissonProcess.withRate(table::rate))) {
      int[] counts = new int[3];
      UniformSource source = seeded();
      for (int run = 0; run < 4000; run++) {
        Arrays.stream(process.sample(source, 0, 3)).forEach(time -> counts[(int) time]++);
      }
      assertEquals(0, counts[1]);
      assertEquals(40_000, counts[0], 5 * 200);
      assertEquals(40_000, counts[2], 5 * 200);
    }
  }

  @Test
  void aViolatedBoundIsReportedEvenByAQuietRun() {
    refused(
        "bound 50 is violated",
        () -> PoissonProcess.withRate(t -> 100 * t).withBound(50).sample(seeded(), 0, 1));
    refused(
        "bound 50 is violated",
        () -> first(1000, PoissonProcess.withRate(t -> 100 * t).withBound(50)));
    refused(
        "violated", () -> PoissonProcess.withRate(t -> 1).withBound(1e-9).sample(seeded(), 0, 1));
  }

  private static DoubleUnaryOperator onlyWithin(double from, double until, DoubleUnaryOperator f) {
    return t -> {
      assertTrue(t >= from && t <= until, () -> "called at " + t);
      return f.applyAsDouble(t);
    };
  }

  @Test
  void aFunctionIsNeverCalledOutsideTheInterval() {
    for (double[] ends :
        new double[][] {{0, 10}, {-3.3, 0.1}, {1.7e9, 1.7e9 + 7}, {1, 1}, {1, Math.nextUp(1.0)}}) {
      DoubleUnaryOperator rate = onlyWithin(ends[0], ends[1], t -> 3);
      DoubleUnaryOperator cumulative = onlyWithin(ends[0], ends[1], t -> 3 * (t - ends[0]));
      double[] expected =
          PoissonProcess.withRate(3).withMethod("inversion").sample(seeded(), ends[0], ends[1]);
      for (PoissonProcess process :
          List.of(
              PoissonProcess.withRate(rate),
              PoissonProcess.withCumulativeRate(cumulative),
              PoissonProcess.withCumulativeRate(cumulative, y -> ends[0] + y / 3))) {
        assertArrayEquals(
            expected, process.sample(seeded(), ends[0], ends[1]), 1e-12 + 4 * Math.ulp(ends[1]));
      }
      PoissonProcess.withRate(rate).withBound(4).sample(seeded(), ends[0], ends[1]);
    }
  }

  @Test
  void narrowPeaksAreFoundWhereverTheyAre() {
    for (double centre : new double[] {0.37, 61.803, 500, 999.1}) {
      double sd = 2e-6 * Math.max(1, centre);
      PoissonProcess bell =
          PoissonProcess.withRate(
              t ->
                  0.01
                      + 400
                          * Math.exp(-0.5 * (t - centre) * (t - centre) / (sd * sd))
                          / (sd * Math.sqrt(2 * Math.PI)));
      assertEquals(410, bell.expectedCount(0, 1000), 1e-6);
      assertEquals(
          400,
          (double)
              Arrays.stream(bell.sample(seeded(), 0, 1000))
                  .filter(t -> Math.abs(t - centre) < 6 * sd)
                  .count(),
          100);
      PoissonProcess pulse =
          PoissonProcess.withRate(t -> Math.abs(t - centre) < 2 * sd ? 1 / sd : 0);
      assertEquals(4, pulse.expectedCount(0, 1000), 1e-6);
    }
  }

  @Test
  void aFinerResolutionFindsWhatTheDefaultMisses() {
    PoissonProcess needle = PoissonProcess.withRate(t -> Math.abs(t - 0.7) < 5e-7 ? 1e6 : 0);
    assertEquals(0, needle.expectedCount(0, 1));
    assertEquals(1, needle.withResolution(9e-7).expectedCount(0, 1), 1e-7);
  }

  @Test
  void awkwardFunctionsAreIntegrated() {
    assertEquals(10, PoissonProcess.withRate(t -> 0.5 / Math.sqrt(t)).expectedCount(0, 100), 1e-8);
    assertEquals(2, PoissonProcess.withRate(t -> 1 / Math.sqrt(1 - t)).expectedCount(0, 1), 1e-6);
    assertEquals(
        100, PoissonProcess.withRate(t -> 10 * Math.pow(t, -0.9)).expectedCount(0, 1), 1e-7);
    assertEquals(
        4e6, PoissonProcess.withRate(t -> 1e6 * Math.pow(t, -0.75)).expectedCount(0, 1), 1e-3);
    assertEquals(4950, PoissonProcess.withRate(Math::floor).expectedCount(0, 100), 1e-8);
    assertEquals(
        1e4 + 1 - Math.cos(1e4),
        PoissonProcess.withRate(t -> 1 + Math.sin(t)).expectedCount(0, 1e4),
        1e-7);
    assertEquals(
        4 + Math.exp(-5),
        PoissonProcess.withRate(t -> 1 - Math.exp(-t)).expectedCount(0, 5),
        1e-10);
    assertEquals(
        Math.expm1(3), PoissonProcess.withRate(t -> (float) Math.exp(t)).expectedCount(0, 3), 1e-5);
    assertEquals(0.5, PoissonProcess.withRate(t -> 1e12 * t).expectedCount(0, 1e-6), 1e-11);
    refused("rate", () -> PoissonProcess.withRate(t -> 1 / t).expectedCount(0, 1));
    refused("infinite", () -> PoissonProcess.withRate(t -> 1 / (1 - t)).expectedCount(0, 1));
  }

  @Test
  void aHorizonInsideACellMovesOnlyTheLastDigits() {
    PoissonProcess process = PoissonProcess.withRate(t -> 500 + 400 * Math.sin(9 * t));
    double[] endless = process.events(seeded(), 0).doubles().takeWhile(t -> t <= 9.99).toArray();
    assertArrayEquals(endless, process.sample(seeded(), 0, 9.99), 1e-11);
  }

  @Test
  void aRateThatDiesOutEndsATableAndStopsASearch() {
    PoissonProcess table =
        PoissonProcess.withRate(RateTable.linear(new double[] {0, 1}, new double[] {50, 0}));
    for (PoissonProcess process :
        List.of(
            table,
            table.withMethod("thinning"),
            table.withMethod("piecewise-thinning"),
            table.withBound(60))) {
      assertEquals(25, (double) process.events(seeded(), 0).doubles().count(), 24);
    }
    assertEquals(0, PoissonProcess.withRate(-0.0).events(seeded(), 0).doubles().count());
    assertEquals(
        0, EventProcess.parse("poisson(0: 0, period=1)").events(seeded(), 0).doubles().count());
    assertEquals(
        0,
        PoissonProcess.withCumulativeRate(t -> 0, y -> Double.POSITIVE_INFINITY)
            .events(seeded(), 0)
            .doubles()
            .count());
    refused("1e18", () -> first(1000, PoissonProcess.withRate(t -> t < 1 ? 5 : 0)));
    refused("1e18", () -> first(1000, PoissonProcess.withCumulativeRate(t -> Math.min(t, 5))));
    refused(
        "rejected candidates",
        () -> PoissonProcess.withRate(t -> 0).withBound(1).events(() -> 1L << 63, 0).next());
  }

  @Test
  void theLimitIsExact() {
    PoissonProcess process = PoissonProcess.withRate(100);
    int count = process.sample(seeded(), 0, 1).length;
    assertEquals(count, process.sample(seeded(), 0, 1, count).length);
    refused("limit of " + (count - 1), () -> process.sample(seeded(), 0, 1, count - 1));
    refused("are expected", () -> process.sample(seeded(), 0, 1e12));
    refused("limit of 1000", () -> PoissonProcess.withRate(t -> 1e30).sample(seeded(), 0, 1, 1000));
    refused("candidates", () -> process.withBound(1e12).sample(seeded(), 0, 1));
  }

  @Test
  void badInputIsNamed() {
    refused("length", () -> PoissonProcess.withRate(0).sample(seeded(), -1e308, 1e308));
    refused("but is -1", () -> PoissonProcess.withRate(-1));
    refused("NaN", () -> PoissonProcess.withRate(Double.NaN));
    refused("the rate at time 1", () -> PoissonProcess.withRate(t -> 1 - t).sample(seeded(), 0, 2));
    refused(
        "NaN",
        () -> PoissonProcess.withRate(t -> Math.sqrt(1 - t)).withBound(1).sample(seeded(), 0, 2));
    refused("before it starts", () -> PoissonProcess.withRate(1).sample(seeded(), 2, 1));
    refused(
        "until", () -> PoissonProcess.withRate(1).sample(seeded(), 0, Double.POSITIVE_INFINITY));
    refused(
        "cannot fall", () -> PoissonProcess.withCumulativeRate(Math::sin).sample(seeded(), 0, 5));
    refused(
        "the inverse",
        () -> PoissonProcess.withCumulativeRate(t -> 2 * t, y -> 2 * y).sample(seeded(), 0, 50));
    refused("give a bound", () -> PoissonProcess.withRate(t -> t).withMethod("thinning"));
    refused("not its integral", () -> PoissonProcess.withCumulativeRate(t -> t).withBound(1));
    refused("did you mean 'poisson'", () -> EventProcess.parse("poison(rate=1)"));
    refused("either a rate", () -> EventProcess.parse("poisson(0: 1, rate=1)"));
  }
}
