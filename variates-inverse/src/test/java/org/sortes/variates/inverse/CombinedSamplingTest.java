package org.sortes.variates.inverse;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Empirical;
import org.sortes.distributions.IrwinHall;
import org.sortes.distributions.Mixture;
import org.sortes.distributions.Uniform;
import org.sortes.fixtures.Draws;

/** The default samplers of distributions that are built from others, or from data. */
class CombinedSamplingTest {
  private static Sampler sampler(String spec) {
    return Sampler.of(Distribution.parse(spec), UniformSource.seeded(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          discarding   | truncate(cauchy(location=0, scale=1), lower=0, upper=5)
          discarding   | truncate(categorical(-1: 1, 0: 2, 0.5: 3, 4: 1), lower=0, upper=0.5)
          inversion    | truncate(exponential(rate=1), lower=5, upper=9)
          inversion    | truncate(poisson(mean=3), lower=300)
          rescaling    | affine(logistic(location=1, scale=2), shift=3, scale=-0.5)
          rescaling    | affine(categorical(1: 1, 2: 3, 7: 2), shift=0.3, scale=-0.1)
          by-component | mix(1: uniform(min=0, max=1), 0: cauchy(location=0, scale=1), 3: uniform(min=2, max=3))
          by-component | mix(0.3: categorical(0: 1), 0.7: affine(truncate(logistic(location=0, scale=1), upper=1), scale=-2))
          by-component | zero-inflated(logistic(location=1, scale=2), p=0.3)
          by-component | zero-inflated(categorical(0: 1, 2: 3), p=0.3)
          clamping     | clamp(logistic(location=1, scale=2), lower=0, upper=3)
          clamping     | clamp(categorical(1: 1, 2: 3, 7: 2), upper=5)
          convolution  | irwin-hall(n=1)
          convolution  | irwin-hall(n=12)
          convolution  | irwin-hall(n=101)
          convolution  | irwin-hall(n=1000000)
          """)
  void theDefaultIsSound(String method, String spec) {
    Sampler sampler = sampler(spec);
    assertEquals(method, sampler.method());
    Draws.assertSound(sampler);
  }

  @Test
  void dataAreResampledOrInterpolated() {
    double[] data = {4.5, 1, 2, 8, 2};
    Draws.assertSound(Sampler.of(Empirical.resampling(data), UniformSource.seeded(1)));
    Draws.assertSound(Sampler.of(Empirical.piecewiseLinear(data), UniformSource.seeded(1)));
    double[] whole = {4, 1, 2, 8e15, 2};
    Draws.assertSound(Sampler.of(Empirical.resampling(whole), UniformSource.seeded(1)));
  }

  @Test
  void aComponentOfWeightZeroIsNeverDrawn() {
    Distribution[] parts = new Distribution[11];
    Arrays.setAll(parts, i -> Uniform.of(i, i + 0.5));
    double[] weights = new double[11];
    Arrays.fill(weights, 0, 10, 0.1);
    assertEquals(9.5, Sampler.of(Mixture.of(weights, parts), () -> -1L).sample(), 1e-14);
  }

  @Test
  void aShortConvolutionAddsTheUniformsInOrder() {
    assertEquals(
        0.2636925942561089 + 0.8814316624223402 + 0.22195033227184338,
        Sampler.of(IrwinHall.of(3), Draws.theSix()).sample());
  }
}
