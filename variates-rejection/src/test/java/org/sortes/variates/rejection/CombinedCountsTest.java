package org.sortes.variates.rejection;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.fixtures.Draws;

/** Truncations, mixtures and affine maps on top of this module's samplers of whole numbers. */
class CombinedCountsTest {
  private static Sampler sampler(String spec) {
    return Sampler.of(Distribution.parse(spec), UniformSource.seeded(1));
  }

  @Test
  void wholeValuesStayExactBeyondTwoToThe53() {
    long[] odd = new long[50];
    sampler("mix(1: affine(discrete-uniform(min=0, max=2^61), shift=1, scale=-2))").fill(odd);
    assertTrue(Arrays.stream(odd).allMatch(x -> x % 2 == -1));
    Sampler huge = sampler("affine(discrete-uniform(min=1, max=9), scale=1e19)");
    assertThrows(ArithmeticException.class, huge::sampleLong);
    assertThrows(
        UnsupportedOperationException.class,
        sampler("affine(discrete-uniform(min=1, max=9), scale=0.5)")::sampleLong);
  }

  @Test
  void longsAreTheSameDrawsAsDoubles() {
    String spec =
        "mix(1: truncate(poisson(mean=3), lower=1), 2: affine(geometric(p=0.2), scale=-3))";
    Draws.assertSound(sampler(spec));
    assertArrayEquals(
        sampler(spec).sample(1000), sampler(spec).longs().limit(1000).asDoubleStream().toArray());
  }
}
