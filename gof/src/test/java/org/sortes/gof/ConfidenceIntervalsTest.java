package org.sortes.gof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.Parallel;
import org.sortes.distributions.estimation.Estimator;
import org.sortes.distributions.estimation.Interval;
import org.sortes.distributions.estimation.Observations;

class ConfidenceIntervalsTest {
  private static ConfidenceIntervals intervals(String spec, Observations data) {
    return ConfidenceIntervals.of(Estimator.of(spec).fit(data), data);
  }

  private static Observations upToOne(int n) {
    return Observations.of(IntStream.rangeClosed(1, n).mapToDouble(i -> (double) i / n).toArray());
  }

  @Test
  void usesTheProfileWhereItHolds() {
    ConfidenceIntervals normal = intervals("normal(sd=2)", Observations.of(1, 2, 4, 5));
    assertEquals("profile likelihood", normal.method());
    assertEquals(List.of("mean"), List.copyOf(normal.parameters().keySet()));
    assertEquals(3 + 1.959963985, normal.parameters().get("mean").high(), 1e-5);
    assertEquals(3 - 1.644853627, normal.withConfidence(0.9).quantile(0.5).low(), 1e-5);
  }

  /** The greatest of n values over the true end has the cdf u^n, which gives the exact interval. */
  @ParameterizedTest
  @ValueSource(ints = {20, 8000})
  void bootstrapsAnEndOfTheSupportOutward(int n) {
    ConfidenceIntervals uniform = intervals("uniform(min=0)", upToOne(n)).withConfidence(0.5);
    assertEquals("bootstrap", uniform.method());
    Interval max = uniform.parameters().get("max");
    // The quartiles of 399 exponential errors have standard errors of 0.029 and 0.087; 4 are
    // allowed.
    assertEquals(-Math.log(0.75), n * Math.log(max.low()), 0.116);
    assertEquals(-Math.log(0.25), n * Math.log(max.high()), 0.35);
    if (n == 20) {
      assertEquals(0.9 * max.high(), uniform.quantile(0.9).high(), 1e-12);
    }
  }

  @Test
  void dependsOnTheSeedButNotOnTheThreads() {
    Observations censored =
        Observations.builder().exact(2).exact(3).exact(4).exact(7).above(9).exact(5).build();
    ConfidenceIntervals pareto = intervals("pareto", censored);
    assertTrue(pareto.parameters().get("scale").high() < 2);
    assertEquals(pareto.parameters(), pareto.withParallel(Parallel.withThreads(1)).parameters());
    assertNotEquals(pareto.parameters(), pareto.withSeed(1).parameters());
  }

  @Test
  void refusesAConfidenceThatItCannotReach() {
    ConfidenceIntervals uniform = intervals("uniform", upToOne(5));
    assertThrows(IllegalArgumentException.class, () -> uniform.withConfidence(1));
    assertThrows(IllegalArgumentException.class, uniform.withConfidence(0.99999)::parameters);
    assertThrows(IllegalArgumentException.class, () -> uniform.quantile(Double.NaN));
  }
}
