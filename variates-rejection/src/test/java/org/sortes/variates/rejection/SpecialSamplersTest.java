package org.sortes.variates.rejection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Exponential;
import org.sortes.distributions.InverseGaussian;
import org.sortes.distributions.Levy;
import org.sortes.distributions.Normal;
import org.sortes.distributions.Truncated;
import org.sortes.distributions.Uniform;
import org.sortes.distributions.VonMises;
import org.sortes.fixtures.Draws;

/** The default samplers of the truncated normal, von Mises and inverse Gaussian distributions. */
class SpecialSamplersTest {
  private static Sampler sampler(Distribution law) {
    return Sampler.of(law, UniformSource.seeded(1));
  }

  @ParameterizedTest
  @CsvSource({
    "-Infinity, Infinity", "-1, 2", "-Infinity, 0.1", "-0.3, 0.8", "0, Infinity", "-4, -0.5",
    "0.9, 1.2", "1.5, Infinity", "-Infinity, -40", "100, 100.001", "-1e-12, 1e-13", "1e5, 1e300"
  })
  void aTruncatedNormalIsSoundUnderEveryEnvelope(double lower, double upper) {
    Sampler sampler = sampler(Truncated.of(Normal.of(0, 1), lower, upper));
    assertEquals("truncated-normal", sampler.method());
    Draws.assertSound(sampler);
  }

  @Test
  void aTruncatedNormalKeepsItsDigitsFarFromTheMean() {
    double[] values = sampler(Truncated.of(Normal.of(-4e100, 2), 0, 1)).sample(Draws.COUNT);
    assertTrue(Draws.fit(values, Exponential.withRate(1e100)));
    Draws.assertSound(sampler(Truncated.of(Normal.of(50, 7), 20, 45)));
  }

  @ParameterizedTest
  @CsvSource({
    "10, 11, 10.09806837",
    "100, 101, 100.00999800",
    "-11, -10, -10.09806837",
    "-101, -100, -100.00999800"
  })
  void farTruncationsHaveTheirMeans(double lower, double upper, double mean) {
    double[] values = sampler(Truncated.of(Normal.of(0, 1), lower, upper)).sample(1_000_000);
    // Five standard errors; the standard deviation is just below 1/|mean|.
    assertEquals(mean, Arrays.stream(values).average().orElseThrow(), 5e-3 / Math.abs(mean));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 1e-8, 0.3, 2, 50, 1e6})
  void vonMisesIsSound(double kappa) {
    Sampler sampler = sampler(VonMises.of(1, kappa));
    assertEquals("best-fisher", sampler.method());
    Draws.assertSound(sampler);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e15, 1e40, 1e300})
  void aConcentratedVonMisesIsNormal(double kappa) {
    double[] values = sampler(VonMises.of(0, kappa)).sample(Draws.COUNT);
    assertTrue(Draws.fit(values, Normal.of(0, 1 / Math.sqrt(kappa))));
    assertFalse(Draws.fit(values, Normal.of(0, 1.05 / Math.sqrt(kappa))));
  }

  @Test
  void aDiffuseVonMisesIsUniform() {
    double[] values = sampler(VonMises.of(0, 1e-8)).sample(Draws.COUNT);
    assertTrue(Draws.fit(values, Uniform.of(-Math.PI, Math.PI)));
  }

  @ParameterizedTest
  @CsvSource({"1, 0.25", "3, 40", "1, 1e-10", "1, 1e16", "1e-200, 1e-200", "1e200, 1e199"})
  void inverseGaussianIsSound(double mean, double shape) {
    Sampler sampler = sampler(InverseGaussian.of(mean, shape));
    assertEquals("michael-schucany-haas", sampler.method());
    Draws.assertSound(sampler);
  }

  @ParameterizedTest
  @CsvSource({"1e20, 2", "1e300, 1e-300", "1e300, 1e100"})
  void anInverseGaussianWithoutDriftIsLevy(double mean, double shape) {
    double[] values = sampler(InverseGaussian.of(mean, shape)).sample(Draws.COUNT);
    assertTrue(Draws.fit(values, Levy.of(0, shape)));
  }
}
