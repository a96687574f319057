package org.sortes.variates.rejection;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Beta;
import org.sortes.distributions.Custom;
import org.sortes.fixtures.Draws;

class TdrTest {
  private static Sampler tdr(Distribution target) {
    return Sampler.of(target, UniformSource.seeded(1), "tdr");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "normal(mean=0, sd=1)",
        "normal(mean=1e9, sd=1)",
        "normal(mean=0, sd=1e-200)",
        "cauchy(location=3, scale=1e100)",
        "uniform(min=-1, max=1)",
        "exponential(rate=3)",
        "gamma(shape=1.01, rate=1)",
        "beta(alpha=2, beta=4)",
        "laplace(location=0, scale=1)",
        "triangular(min=0, mode=0.3, max=1)",
        "lognormal(meanlog=0, sdlog=1.4)",
        "pareto(shape=1, scale=1)",
        "truncate(normal(mean=0, sd=1), lower=100, upper=101)"
      })
  void samplesATConcaveDensityWithFewRejections(String spec) {
    Sampler sampler = tdr(Distribution.parse(spec));
    Draws.assertSound(sampler);
    assertTrue(sampler.diagnostics().get("trials") < 1.005 * Draws.COUNT);
  }

  @Test
  void findsTheSupportOfAUsersDensity() {
    Distribution bump = Custom.fromDensity(x -> Math.max(0, 7 * x * (1 - x))).on(-5, 5).build();
    assertTrue(Draws.fit(tdr(bump).sample(Draws.COUNT), Beta.of(2, 2)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mix(1: normal(mean=30, sd=10), 1: normal(mean=80, sd=20))",
        "mix(1: uniform(min=0, max=1), 1: uniform(min=2, max=3))",
        "mix(1: uniform(min=0, max=0.3), 1: uniform(min=0.3001, max=0.6001))",
        "mix(1: normal(mean=0, sd=1), 1e-4: normal(mean=0.37, sd=1e-7))",
        "gamma(shape=0.9, rate=1)",
        "student-t(df=0.9)",
        "lognormal(meanlog=0, sdlog=1.5)"
      })
  void saysWhenADensityIsNotTConcave(String spec) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> tdr(Distribution.parse(spec)))
            .getMessage();
    assertTrue(message.contains("not T-concave") && message.contains("near x = "), message);
  }
}
