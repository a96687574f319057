package org.sortes.variates.inverse.discrete;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Categorical;
import org.sortes.kernels.Bits;

class AliasMethodTest {
  private static final int DRAWS = 1 << 16;

  /**
   * Words spread evenly over their range, so that frequencies are right with no sampling noise. The
   * lowest bit is random, since a source in which it alternates would be scrambled.
   */
  private static UniformSource evenWords() {
    long[] word = {0};
    return () -> (word[0] += Bits.GAMMA) ^ (Bits.mix(word[0]) & 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bernoulli(p=0.3)",
        "bernoulli(p=1)",
        "poisson(mean=900)",
        "geometric(p=0.1)",
        "zipf(n=300, exponent=1)",
        "discrete-uniform(min=-3, max=3)",
        "categorical(-2.5: 1, 0.3: 2, 1e9: 1, 4: 0)"
      })
  void frequenciesAreTheMasses(String spec) {
    assertFrequencies(Distribution.parse(spec));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.25, 1e9})
  void pluginsAreTabulated(double step) {
    assertFrequencies(PluginLaw.of("poisson(mean=12)", step));
  }

  private static void assertFrequencies(Distribution law) {
    TreeMap<Double, Integer> counts = new TreeMap<>();
    for (double x : Sampler.of(law, evenWords(), "alias").sample(DRAWS)) {
      counts.merge(x, 1, Integer::sum);
    }
    // The golden-ratio sequence misses the count of an interval by a few; a value has several.
    counts.forEach(
        (x, count) -> {
          double expected = DRAWS * law.mass(x);
          assertTrue(expected > 0);
          assertEquals(expected, count, 8 + Math.sqrt(expected) / 2, law + " at " + x);
        });
    assertEquals(1, counts.keySet().stream().mapToDouble(law::mass).sum(), 1e-3);
  }

  @Test
  void everyWayOfDrawingGivesTheSameValues() {
    Sampler sampler = Sampler.of(Distribution.parse("categorical(-4: 1, 2: 3, 9: 2)"), evenWords());
    double[] expected = sampler.doubles().limit(1500).toArray();
    assertArrayEquals(expected, sampler.withSource(evenWords()).sample(1500));
    long[] longs = new long[1500];
    sampler.withSource(evenWords()).fill(longs);
    assertArrayEquals(expected, Arrays.stream(longs).asDoubleStream().toArray());
    assertArrayEquals(longs, sampler.withSource(evenWords()).longs().limit(1500).toArray());
    int[] ints = new int[1500];
    sampler.withSource(evenWords()).fill(ints);
    assertArrayEquals(expected, Arrays.stream(ints).asDoubleStream().toArray());
  }

  @Test
  void aLastWeightOfZeroIsNeverDrawn() {
    Distribution law = Categorical.ofIndices(0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0);
    assertTrue(law.mass(Sampler.of(law, () -> -1L).sample()) > 0);
    assertTrue(law.mass(Sampler.of(law, () -> 0L).sample()) > 0);
  }

  @Test
  void valuesThatAreNotLongsAreRefusedAsLongs() {
    Sampler halves = Sampler.of(Distribution.parse("categorical(0.5: 1, 1: 1)"), evenWords());
    assertThrows(UnsupportedOperationException.class, halves::sampleLong);
    assertThrows(UnsupportedOperationException.class, () -> halves.fill(new int[3]));
    Sampler huge = Sampler.of(Distribution.parse("categorical(1: 1, 1e19: 1)"), evenWords());
    assertThrows(ArithmeticException.class, () -> huge.fill(new long[3]));
    Sampler large = Sampler.of(Distribution.parse("categorical(3e9: 1)"), evenWords());
    assertEquals(3_000_000_000L, large.sampleLong());
    assertThrows(ArithmeticException.class, () -> large.fill(new int[3]));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "geometric(p=1e-9)",
        "poisson(mean=1e15)",
        "discrete-uniform(min=2^60, max=2^60+5)",
        "normal(mean=0, sd=1)"
      })
  void whatFitsNoTableIsRefused(String spec) {
    assertFalse(new AliasMethod().supports(Distribution.parse(spec)));
  }
}
