package org.sortes.processes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.sortes.processes.Expect.refused;
import static org.sortes.processes.Expect.theSix;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Exponential;
import org.sortes.distributions.Gamma;

/** Renewal, Hawkes and marked processes. Means are held to five standard errors. */
class OtherProcessesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "poisson(rate=2)",
        "renewal(gaps=gamma(shape=2, rate=4))",
        "hawkes(baseline=1, jump=1.5, decay=2)",
        "marked(poisson(rate=2), marks=exponential(rate=1))"
      })
  void specsRoundTripAndArraysEqualLazyEvents(String spec) {
    EventProcess process = EventProcess.parse(spec);
    assertEquals(spec, process.toString());
    assertArrayEquals(
        process.events(UniformSource.seeded(1), 5).doubles().takeWhile(t -> t <= 500).toArray(),
        process.sample(UniformSource.seeded(1), 5, 500));
  }

  @Test
  void renewalsAreSumsOfTheSamplersValues() {
    double[] gaps = Sampler.of(Gamma.withRate(2, 4), UniformSource.seeded(1)).sample(2);
    assertArrayEquals(
        new double[] {3 + gaps[0], 3 + (gaps[0] + gaps[1])},
        RenewalProcess.of(Gamma.withRate(2, 4))
            .events(UniformSource.seeded(1), 3)
            .doubles()
            .limit(2)
            .toArray());
    assertEquals(
        0.07652689415144286,
        RenewalProcess.of(Exponential.withRate(4))
            .withMethod("inversion")
            .events(theSix(), 0)
            .next(),
        1e-16);
    refused("negative", () -> EventProcess.parse("renewal(normal(mean=5, sd=1))"));
    refused("all zero", () -> EventProcess.parse("renewal(poisson(mean=0))"));
  }

  @Test
  void hawkesHasItsMeanCount() {
    // The mean rate solves m' = decay (baseline - m) + jump m from m = baseline: 4 - 3 exp(-t/2).
    HawkesProcess process = HawkesProcess.of(1, 1.5, 2);
    UniformSource source = UniformSource.seeded(2);
    double[] counts =
        DoubleStream.generate(() -> process.sample(source, 0, 5).length).limit(40_000).toArray();
    double mean = Arrays.stream(counts).average().orElseThrow();
    double squares = Arrays.stream(counts).map(n -> (n - mean) * (n - mean)).sum();
    assertEquals(20 + 6 * Math.expm1(-2.5), mean, 5 * Math.sqrt(squares) / counts.length);
  }

  @Test
  void hawkesCumulativeRateEqualsTheSumOverItsHistory() {
    double[] events = {1.5, 2, 2, 4};
    double[] times = {1, 2, 3, 9};
    double[] expected =
        Arrays.stream(times)
            .map(
                t ->
                    0.7 * (t - 1)
                        + Arrays.stream(events)
                            .filter(e -> e < t)
                            .map(e -> 1.5 / 2 * (1 - Math.exp(-2 * (t - e))))
                            .sum())
            .toArray();
    assertArrayEquals(
        expected, HawkesProcess.of(0.7, 1.5, 2).cumulativeRate(events, 1, times), 1e-14);
  }

  @Test
  void aBadHawkesProcessIsRefusedOrStopped() {
    refused("jump", () -> HawkesProcess.of(1, -0.1, 1));
    refused(
        "limit of 100000",
        () -> HawkesProcess.of(1, 3, 1).sample(UniformSource.seeded(1), 0, 1e3, 100_000));
  }

  @Test
  void aCompoundTotalHasItsMomentsAndIsTheSumOfTheMarks() {
    MarkedProcess claims = MarkedProcess.of(PoissonProcess.withRate(3), Exponential.withRate(0.5));
    UniformSource source = UniformSource.seeded(3);
    int n = 20_000;
    double[] totals = DoubleStream.generate(() -> claims.total(source, 1, 3)).limit(n).toArray();
    // Cumulant k is 6 k! 2^k: 12, 48, 288, 2304.
    assertEquals(12, Arrays.stream(totals).sum() / n, 5 * Math.sqrt(48.0 / n));
    assertEquals(
        48,
        Arrays.stream(totals).map(s -> (s - 12) * (s - 12)).sum() / n,
        5 * Math.sqrt((2304 + 2 * 48.0 * 48) / n));

    MarkedProcess.Run run = claims.events(UniformSource.seeded(3), 1, 3);
    assertThrows(IllegalStateException.class, run::mark);
    assertEquals(totals[0], run.doubles().map(time -> run.mark()).sum(), 1e-12);
  }
}
