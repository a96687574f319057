package org.sortes.variates.rejection.strips;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Empirical;

class FastestTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          normal(mean=0, sd=1)                                | ziggurat
          exponential(rate=2)                                 | ziggurat
          uniform(min=0, max=3)                               | inversion
          weibull(shape=1.5, scale=2)                         | strips
          von-mises(mean=0, kappa=2)                          | strips
          truncate(gamma(shape=2, rate=1), lower=5)           | strips
          density(f="x*(1-x)^3", lower=0, upper=1)            | strips
          zero-inflated(gamma(shape=2, rate=1), p=0.3)        | strips
          gamma(shape=0.005, rate=1)                          | marsaglia-tsang
          gamma(shape=1e40, rate=1)                           | marsaglia-tsang
          mix(1: poisson(mean=1e9), 1: exponential(rate=1))   | by-component
          poisson(mean=1e7)                                   | table-rejection
          discrete-uniform(min=1, max=6)                      | lemire
          truncate(poisson(mean=3), lower=1)                  | alias
          mix(1: poisson(mean=3), 1: poisson(mean=30))        | alias
          affine(binomial(n=10, p=0.3), scale=0.1)            | alias
          truncate(poisson(mean=1e12), lower=1)               | discarding
          """)
  void itNamesItsChoiceAndHasThatMethodsValues(String spec, String choice) {
    Distribution d = Distribution.parse(spec);
    Sampler fastest = Sampler.of(d, UniformSource.seeded(1), "fastest");
    assertEquals(choice, fastest.method());
    assertArrayEquals(
        Sampler.of(d, UniformSource.seeded(1), choice).sample(1000), fastest.sample(1000));
  }

  @Test
  void dataAreResampledAsTheyAre() {
    Distribution data = Empirical.resampling(new double[] {1, 2.5, 4});
    assertEquals("inversion", Sampler.of(data, UniformSource.seeded(1), "fastest").method());
  }
}
