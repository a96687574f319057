package org.sortes.checks;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;

/**
 * Bulk paths, above all of mixtures and truncations, have the values of single draws, and read no
 * more.
 */
class BulkPathsTest {
  private static final int[] CHUNKS = {256, 255, 31, 32, 100, 512, 513, 1, 5000, 64};

  private static Sampler sampler(String spec, String engine) {
    return Sampler.of(Distribution.parse(spec), UniformSource.of(engine, 3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "weibull(shape=2, scale=1)",
        "discrete-uniform(min=1, max=4000000)",
        "mix(1: normal(mean=0, sd=1), 2: lognormal(meanlog=1, sdlog=2), 1: cauchy(location=0, scale=1))",
        "mix(1: gamma(shape=0.5, rate=1), 2: normal(mean=0, sd=1), 0.01: beta(alpha=0.5, beta=0.7))",
        "mix(1: gamma(shape=2, rate=1), 1: gamma(shape=3, rate=1))",
        "mix(1e-9: poisson(mean=1e7), 1: affine(clamp(uniform(min=0, max=1), upper=0.5), scale=2))",
        "mix(1: discrete-uniform(min=1, max=3000000), 1: von-mises(mean=0, kappa=1))",
        "mix(1: mix(1: exponential(rate=1), 1: poisson(mean=2)), 1: exponential(rate=2))",
        "zero-inflated(gamma(shape=2, rate=1), p=0.3)",
        "zero-inflated(weibull(shape=2, scale=1), p=0.99)",
        "truncate(mix(1: normal(mean=0, sd=1), 1: exponential(rate=1)), lower=0.5)",
        "truncate(normal(mean=1, sd=2), lower=-3, upper=4)",
        "truncate(normal(mean=1, sd=2), upper=0.8)",
        "truncate(normal(mean=0, sd=1e308), lower=-1e308)"
      })
  void doubles(String spec) {
    for (String engine : new String[] {"xoshiro256x128", "pcg64"}) {
      Sampler one = sampler(spec, engine);
      Sampler many = sampler(spec, engine);
      for (int chunk : CHUNKS) {
        double[] values = new double[chunk + 3];
        many.fill(values, 3, values.length);
        assertArrayEquals(
            one.doubles().limit(chunk).toArray(), Arrays.copyOfRange(values, 3, values.length));
        assertEquals(one.source().nextLong(), many.source().nextLong());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "poisson(mean=3)",
        "discrete-uniform(min=1, max=4000000)",
        "truncate(poisson(mean=3), lower=2, upper=6)",
        "truncate(discrete-uniform(min=-4e9, max=4e9), lower=-2e9, upper=2e9)"
      })
  void wholeNumbers(String spec) {
    Sampler one = sampler(spec, "xoshiro256x128");
    Sampler many = sampler(spec, "xoshiro256x128");
    for (int chunk : CHUNKS) {
      long[] longs = new long[chunk];
      int[] ints = new int[chunk];
      many.fill(longs);
      many.fill(ints);
      assertArrayEquals(one.longs().limit(chunk).toArray(), longs);
      assertArrayEquals(
          one.longs().limit(chunk).toArray(), Arrays.stream(ints).asLongStream().toArray());
      assertEquals(one.source().nextLong(), many.source().nextLong());
    }
  }
}
