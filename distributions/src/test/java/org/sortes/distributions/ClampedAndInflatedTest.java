package org.sortes.distributions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.Distribution;
import org.sortes.api.Distribution.Kind;

/** Every expected value is a closed form. */
class ClampedAndInflatedTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  @Test
  void aClaimWithADeductibleAndACapHasAnExactMean() {
    Distribution claim =
        Distribution.parse(
            "clamp(affine(exponential(rate=0.001), shift=-500), lower=0, upper=2000)");
    double reached = Math.exp(-0.5);
    double mean = 1000 * (reached - Math.exp(-2.5));
    assertEquals(mean, claim.mean(), 1e-13 * mean);
    assertEquals(2e6 * reached * (1 - 3 * Math.exp(-2)) - mean * mean, claim.variance(), 1e-7);
    assertEquals(1 - reached, claim.mass(0), 1e-15);
    assertEquals(Math.exp(-2.5), claim.mass(2000), 1e-16);
    assertEquals(0.001 * Math.exp(-1.5), claim.density(1000), 1e-18);
    assertEquals(0, claim.quantile(0.3));
    assertEquals(2000, claim.inverseSurvival(0.05));
  }

  @Test
  void aCapGivesMomentsToADistributionWithoutAny() {
    Distribution pareto = Pareto.of(0.5, 1);
    assertEquals(19, Clamped.of(pareto, -INFINITY, 100).mean(), 1e-12);
    assertEquals(INFINITY, Clamped.of(pareto, 100, INFINITY).mean());
    assertEquals(INFINITY, Clamped.of(Cauchy.of(0, 1), 0, INFINITY).mean());
  }

  @Test
  void inflatedZerosAddToThoseOfTheBase() {
    ZeroInflated counts = ZeroInflated.of(Poisson.of(3), 0.2);
    assertEquals(0.2 + 0.8 * Math.exp(-3), counts.mass(0), 1e-16);
    assertEquals(2.4, counts.mean(), 1e-15);
    assertEquals(0.8 * 3 * (1 + 0.2 * 3), counts.variance(), 1e-15);
    ZeroInflated rain = ZeroInflated.of(Exponential.withRate(2), 0.25);
    assertEquals(Math.log(0.75) - 2000, rain.logSurvival(1000), 1e-12);
    assertEquals(1.5, Truncated.of(rain, 1, INFINITY).mean(), 1e-13);
    assertEquals(Math.log(1.5) / 2, rain.quantile(0.5), 1e-15);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          clamp(normal(mean=0, sd=1), lower=-1, upper=2) | MIXED
          clamp(uniform(min=0, max=1), lower=-1, upper=1) | CONTINUOUS
          clamp(uniform(min=0, max=1), lower=3) | INTEGER
          clamp(normal(mean=0, sd=1), lower=0.5, upper=0.5) | DISCRETE
          clamp(poisson(mean=3), lower=1, upper=5) | INTEGER
          clamp(poisson(mean=3), lower=-0.5, upper=4.5) | DISCRETE
          clamp(poisson(mean=3), lower=2.25, upper=2.5) | DISCRETE
          clamp(zero-inflated(logistic, p=0.3), lower=0) | MIXED
          truncate(clamp(logistic, lower=-1, upper=1), lower=0) | MIXED
          affine(clamp(logistic, lower=-1, upper=1), scale=-2) | MIXED
          zero-inflated(logistic, p=0.3) | MIXED
          zero-inflated(uniform(min=-3, max=-1), p=0.3) | MIXED
          zero-inflated(uniform(min=1, max=3), p=0.3) | MIXED
          zero-inflated(logistic, p=0) | CONTINUOUS
          zero-inflated(logistic, p=1) | INTEGER
          zero-inflated(discrete-uniform(min=-3, max=4), p=0.5) | INTEGER
          zero-inflated(categorical(0.5: 1, 2: 1), p=0.5) | DISCRETE
          """)
  void quantilesMassesAndMomentsAgreeWithTheCdf(String text, Kind kind) {
    Distribution d = Distribution.parse(text.replace("logistic", "logistic(location=0, scale=1)"));
    assertEquals(kind, d.kind());
    assertEquals(d, Distribution.parse(d.toString()));
    int steps = 2000;
    double sum = 0;
    for (int i = 0; i < steps; i++) {
      double p = (i + 0.5) / steps;
      double x = d.quantile(p);
      double before = d.cdf(Math.nextDown(x));
      assertTrue(before <= p + 1e-14 && d.cdf(x) >= p - 1e-14, p + " gave " + x);
      assertEquals(x, d.inverseSurvival(1 - p), 1e-11);
      assertEquals(d.cdf(x) - before, d.mass(x), 1e-14);
      sum += x;
    }
    assertEquals(sum / steps, d.mean(), 3e-3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "clamp(poisson(mean=3), lower=2, upper=1)",
        "clamp(poisson(mean=3), lower=inf)",
        "clamp(lower=0)",
        "zero-inflated(poisson(mean=3))",
        "zero-inflated(poisson(mean=3), p=1.5)"
      })
  void refusesBadArguments(String spec) {
    assertThrows(IllegalArgumentException.class, () -> Distribution.parse(spec));
  }
}
