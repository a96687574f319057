package org.sortes.processes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.processes.Expect.ALARM;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sortes.api.FitTest;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.distributions.ChiSquared;
import org.sortes.distributions.Exponential;
import org.sortes.distributions.Poisson;

/** Every method on every form of rate, against the closed form of its integral on [0, 3]. */
class PoissonLawTest {
  private static final int RUNS = 10_000;
  private static final int MOST = 4;

  record Case(String name, PoissonProcess process, DoubleUnaryOperator cumulative) {
    @Override
    public String toString() {
      return name + " by " + process.method();
    }
  }

  static List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    for (String method : List.of("ziggurat-gaps", "gaps", "inversion", "thinning")) {
      cases.add(new Case("constant", PoissonProcess.withRate(2).withMethod(method), t -> 2 * t));
    }
    DoubleUnaryOperator ramp = t -> t + t * t / 2;
    PoissonProcess function = PoissonProcess.withRate(t -> 1 + t);
    RateTable line = RateTable.linear(new double[] {0, 0.7, 100}, new double[] {1, 1.7, 101});
    RateTable bounds = RateTable.steps(new double[] {0, 0.1, 0.2, 2}, new double[] {9, 1.2, 3, 50});
    cases.add(new Case("function", function, ramp));
    cases.add(new Case("function", function.withBound(50), ramp));
    cases.add(new Case("function", function.withBounds(bounds), ramp));
    cases.add(new Case("line", PoissonProcess.withRate(line), ramp));
    cases.add(
        new Case("line", PoissonProcess.withRate(line).withMethod("piecewise-thinning"), ramp));
    cases.add(new Case("integral", PoissonProcess.withCumulativeRate(ramp), ramp));
    cases.add(
        new Case(
            "inverse",
            PoissonProcess.withCumulativeRate(ramp, y -> Math.sqrt(1 + 2 * y) - 1),
            ramp));
    RateTable pulses =
        RateTable.steps(new double[] {0.25, 0.5}, new double[] {4, 0}).repeating(0.5);
    for (String method : List.of("inversion", "thinning", "piecewise-thinning")) {
      cases.add(
          new Case(
              "pulses",
              PoissonProcess.withRate(pulses).withMethod(method),
              t -> Math.floor(2 * t) + 4 * Math.max(0, t % 0.5 - 0.25)));
    }
    return cases;
  }

  /** The joint counts of three unit intervals against a product of Poisson laws. */
  private static double countsPValue(EventProcess process, DoubleUnaryOperator cumulative) {
    int side = MOST + 1;
    int[] joint = new int[side * side * side];
    UniformSource source = UniformSource.seeded(1);
    for (int run = 0; run < RUNS; run++) {
      int[] counts = new int[3];
      for (double time : process.sample(source, 0, 3)) {
        counts[(int) time] = Math.min(MOST, counts[(int) time] + 1);
      }
      joint[(counts[2] * side + counts[1]) * side + counts[0]]++;
    }
    double statistic = 0;
    for (int cell = 0; cell < joint.length; cell++) {
      double expected = RUNS;
      for (int i = 0, rest = cell; i < 3; i++, rest /= side) {
        Poisson law = Poisson.of(cumulative.applyAsDouble(i + 1) - cumulative.applyAsDouble(i));
        expected *= rest % side < MOST ? law.mass(rest % side) : law.survival(MOST - 1);
      }
      statistic += (joint[cell] - expected) * (joint[cell] - expected) / expected;
    }
    return ChiSquared.of(joint.length - 1).survival(statistic);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void countsOfDisjointIntervalsAreIndependentAndPoisson(Case c) {
    assertTrue(countsPValue(c.process, c.cumulative) > ALARM);
    assertEquals(
        c.cumulative.applyAsDouble(2.9) - c.cumulative.applyAsDouble(0.3),
        c.process.expectedCount(0.3, 2.9),
        1e-10);
  }

  @Test
  void theCountsExposeAWrongRateAndSlightDependence() {
    assertTrue(countsPValue(PoissonProcess.withRate(2.12), t -> 2 * t) < ALARM);
    assertTrue(
        countsPValue(EventProcess.parse("hawkes(baseline=1.75, jump=0.2, decay=1)"), t -> 2 * t)
            < ALARM);
  }

  /** Each on its own scale of cumulative rate, against the first of them. */
  @Test
  void theMethodsAgreeInDistribution() {
    List<double[]> samples = new ArrayList<>();
    for (Case c : cases()) {
      UniformSource source = UniformSource.seeded(samples.size());
      double total = c.cumulative.applyAsDouble(3);
      samples.add(
          DoubleStream.generate(() -> 0)
              .limit(1500)
              .flatMap(run -> Arrays.stream(c.process.sample(source, 0, 3)))
              .map(time -> c.cumulative.applyAsDouble(time) / total)
              .toArray());
    }
    for (double[] sample : samples.subList(1, samples.size())) {
      assertTrue(FitTest.of("ks").test(samples.get(0), sample).pValue() > ALARM);
    }
    double[] bent = Arrays.stream(samples.get(1)).map(u -> Math.pow(u, 1.15)).toArray();
    assertTrue(FitTest.of("ks").test(samples.get(0), bent).pValue() < ALARM);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void anArrayEqualsTheLazyEventsAndTakesTheSameUniforms(Case c) {
    UniformSource forArray = UniformSource.seeded(2);
    UniformSource forLazy = UniformSource.seeded(2);
    double[] times = c.process.sample(forArray, 0.125, 32.125);
    Events lazy = c.process.events(forLazy, 0.125, 32.125);
    assertArrayEquals(times, lazy.doubles().toArray());
    assertEquals(Double.POSITIVE_INFINITY, lazy.next());
    assertEquals(forArray.state(), forLazy.state());
    Events endless = c.process.events(UniformSource.seeded(2), 0.125);
    assertArrayEquals(times, endless.doubles().takeWhile(time -> time <= 32.125).toArray());
  }

  @Test
  void theBulkPathSumsTheZigguratSamplerAndDrawsNothingAhead() {
    for (double from : new double[] {0, -500, 1.7e9}) {
      PoissonProcess process = PoissonProcess.withRate(100);
      UniformSource source = UniformSource.seeded(3);
      double[] times = process.sample(source, from, from + 1000);
      Events lazy = process.events(UniformSource.seeded(3), from);
      assertArrayEquals(times, lazy.doubles().limit(times.length).toArray());
      assertTrue(lazy.next() > from + 1000);
      UniformSource counted = UniformSource.seeded(3);
      double[] sums =
          Sampler.of(Exponential.withRate(100), counted, "ziggurat").sample(times.length + 1);
      for (int i = 0; i < times.length; i++) {
        assertEquals(from + sums[i], times[i]);
        sums[i + 1] += sums[i];
      }
      assertEquals(counted.state(), source.state());
    }
  }
}
