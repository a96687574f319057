package org.sortes.variates.rejection.discrete;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.distributions.BetaBinomial;
import org.sortes.distributions.Binomial;
import org.sortes.distributions.Geometric;
import org.sortes.distributions.Hypergeometric;
import org.sortes.distributions.Logarithmic;
import org.sortes.distributions.NegativeBinomial;
import org.sortes.distributions.Poisson;
import org.sortes.distributions.Zipf;

/**
 * The default and the table-free sampler of every integer family. Each test of fit has a
 * false-alarm rate of 1e-5, and each moment is held within five standard errors.
 */
class DiscreteSamplersTest {
  private static final double ALARM = 1e-5;
  private static final int DRAWS = Integer.getInteger("draws", 100_000);

  static Stream<Distribution> laws() {
    return Stream.of(
            "bernoulli(p=0.3)",
            "poisson(mean=0)",
            "poisson(mean=0.01)",
            "poisson(mean=3)",
            "poisson(mean=9.99)",
            "poisson(mean=10)",
            "poisson(mean=100.5)",
            "poisson(mean=604800)",
            "poisson(mean=1e12)",
            "poisson(mean=4e18)",
            "poisson(mean=1e22)",
            "binomial(n=0, p=0.5)",
            "binomial(n=9, p=1)",
            "binomial(n=3, p=0.5)",
            "binomial(n=20, p=0.5)",
            "binomial(n=100, p=0.3)",
            "binomial(n=100, p=0.97)",
            "binomial(n=16000000, p=3.1444753148558566e-10)",
            "binomial(n=10^18, p=1e-18)",
            "binomial(n=10^9, p=0.7)",
            "binomial(n=2^63-1, p=0.5)",
            "geometric(p=1)",
            "geometric(p=0.2)",
            "geometric(p=1e-4)",
            "geometric(p=1e-9)",
            "geometric(p=1e-17)",
            "geometric(p=1e-20)",
            "geometric(p=1e-300)",
            "negative-binomial(r=2, p=1)",
            "negative-binomial(r=3, p=0.4)",
            "negative-binomial(r=0.01, p=1e-9)",
            "negative-binomial(r=40, p=1e-15)",
            "negative-binomial(r=1e21, p=0.1)",
            "hypergeometric(population=9, successes=9, draws=4)",
            "hypergeometric(population=50, successes=45, draws=40)",
            "hypergeometric(population=1000, successes=3, draws=20)",
            "hypergeometric(population=20000, successes=8000, draws=9000)",
            "hypergeometric(population=2^56, successes=2^55, draws=10)",
            "hypergeometric(population=2^62, successes=2^60, draws=2^59)",
            "discrete-uniform(min=-3, max=3)",
            "discrete-uniform(min=1, max=4190000)",
            "discrete-uniform(min=0, max=10^9)",
            "discrete-uniform(min=-4000000000000000000, max=2^63-1)",
            "discrete-uniform(min=-9223372036854775808, max=2^63-1)",
            "zipf(n=1, exponent=2)",
            "zipf(n=1000, exponent=1.0000000000001)",
            "zipf(n=1000, exponent=10000)",
            "zipf(n=1000000, exponent=0)",
            "zipf(n=10^9, exponent=2.5)",
            "zipf(n=2^63-1, exponent=1)",
            "zipf(n=10^18, exponent=0.3)",
            "logarithmic(p=1e-300)",
            "logarithmic(p=0.6)",
            "logarithmic(p=0.9999999999999999)",
            "beta-binomial(n=20, alpha=2, beta=3)",
            "beta-binomial(n=1000, alpha=1e-40, beta=3e-40)",
            "beta-binomial(n=10^6, alpha=0.3, beta=0.6)",
            "beta-binomial(n=10^9, alpha=200, beta=0.01)",
            "beta-binomial(n=2^62, alpha=3, beta=7)",
            "beta-binomial(n=10^12, alpha=1e15, beta=1e14)")
        .map(Distribution::parse);
  }

  private static List<Sampler> samplers(Distribution law) {
    return List.of(
        Sampler.of(law, UniformSource.seeded(11)),
        Sampler.of(law, UniformSource.seeded(12), "table-free"));
  }

  @ParameterizedTest
  @MethodSource("laws")
  void samplesFitTheirLaw(Distribution law) {
    for (Sampler sampler : samplers(law)) {
      double p = CountFit.pValue(sampler.sample(DRAWS), law);
      assertTrue(p > ALARM, sampler + ": p = " + p);
    }
  }

  @Test
  void theTestOfFitCanFail() {
    double[] values = samplers(Poisson.of(100)).get(0).sample(DRAWS);
    assertTrue(CountFit.pValue(values, Poisson.of(100.5)) < ALARM);
    double[] clipped = Arrays.stream(values).map(k -> Math.min(k, 131)).toArray();
    assertTrue(CountFit.pValue(clipped, Poisson.of(100)) < ALARM);
  }

  @ParameterizedTest
  @MethodSource("laws")
  void everyWayOfDrawingGivesTheSameValues(Distribution law) {
    int count = 1300;
    for (Sampler made : samplers(law)) {
      Sampler single = made.withSource(UniformSource.seeded(4));
      double[] expected = single.doubles().limit(count).toArray();
      Sampler chunked = made.withSource(UniformSource.seeded(4));
      double[] filled = new double[count];
      chunked.fill(filled, 0, 7);
      chunked.fill(filled, 7, count);
      assertArrayEquals(expected, filled);
      assertEquals(single.source().nextLong(), chunked.source().nextLong());
      assertEquals(
          expected[0], SamplingMethod.of(made.method()).draw(law, UniformSource.seeded(4)));
      if (law.mean() < 0x1p63) {
        long[] longs = new long[count];
        made.withSource(UniformSource.seeded(4)).fill(longs);
        assertArrayEquals(expected, Arrays.stream(longs).asDoubleStream().toArray());
        assertArrayEquals(
            longs, made.withSource(UniformSource.seeded(4)).longs().limit(count).toArray());
      }
      if (Arrays.stream(expected).allMatch(value -> value == (int) value)) {
        int[] ints = new int[count];
        made.withSource(UniformSource.seeded(4)).fill(ints);
        assertArrayEquals(expected, Arrays.stream(ints).asDoubleStream().toArray());
      } else {
        assertThrows(
            ArithmeticException.class,
            () -> made.withSource(UniformSource.seeded(4)).fill(new int[count]));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("laws")
  void aStuckSourceGivesAValueOrAnException(Distribution law) {
    for (Sampler made : samplers(law)) {
      for (long word : new long[] {0, -1}) {
        try {
          double value = made.withSource(() -> word).sample();
          // A greatest value such as 2^63 - 1 rounds up to the upper bound.
          assertTrue(
              law.logDensity(value) > Double.NEGATIVE_INFINITY || value == law.upperBound(),
              made + " gave " + value);
          assertTrue(Double.isFinite(value));
        } catch (IllegalStateException stuck) {
          assertTrue(stuck.getMessage().contains("not random"));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "poisson(mean=4e18)",
        "binomial(n=2^63-1, p=0.75)",
        "geometric(p=1e-17)",
        "negative-binomial(r=40, p=1e-16)",
        "hypergeometric(population=2^62, successes=2^60, draws=2^59)",
        "zipf(n=10^18, exponent=0.3)",
        "beta-binomial(n=2^62, alpha=3, beta=7)",
        "discrete-uniform(min=2^60+1, max=2^60+256)"
      })
  void theLastDigitsOfLargeLongsAreUniform(String spec) {
    for (Sampler sampler : samplers(Distribution.parse(spec))) {
      double[] digits = sampler.longs().limit(20_000).map(k -> k & 63).asDoubleStream().toArray();
      assertTrue(
          CountFit.pValue(digits, Distribution.parse("discrete-uniform(min=0, max=63)")) > ALARM,
          sampler.toString());
    }
  }

  @Test
  void aNarrowLawNearAHugeBoundIsExact() {
    long n = (1L << 60) + 1;
    for (Sampler sampler : samplers(Binomial.of(n, 1 - 0x1p-53))) {
      double[] failures = sampler.longs().limit(DRAWS).map(k -> n - k).asDoubleStream().toArray();
      assertTrue(CountFit.pValue(failures, Binomial.of(n, 0x1p-53)) > ALARM);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "geometric(p=1e-20)",
        "negative-binomial(r=1e21, p=0.1)",
        "poisson(mean=1e19)",
        "negative-binomial(r=1e-6, p=1e-20)"
      })
  void lawsBeyondALongAreRefusedAsLongs(String spec) {
    for (Sampler sampler : samplers(Distribution.parse(spec))) {
      assertTrue(
          assertThrows(ArithmeticException.class, sampler::sampleLong)
              .getMessage()
              .contains("do not fit a long"));
      assertThrows(ArithmeticException.class, () -> sampler.fill(new long[1]));
    }
  }

  /** Cases on which other libraries have hung or gone wrong, with answers in closed form. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      poisson(mean=0); 0; 1
      binomial(n=16000000, p=3.1444753148558566e-10); 0; 0.99498147
      binomial(n=10^18, p=1e-18); 0; 0.36787944
      zipf(n=1000, exponent=1.0000000000001); 1; 0.13359213
      zipf(n=1000, exponent=10000); 1; 1
      geometric(p=1e-17); 6.9314718e16; 0.5
      """)
  void knownShares(String spec, double upTo, double share) {
    for (Sampler sampler : samplers(Distribution.parse(spec))) {
      long count = Arrays.stream(sampler.sample(DRAWS)).filter(k -> k <= upTo).count();
      assertEquals(share, (double) count / DRAWS, 5 * Math.sqrt(share * (1 - share) / DRAWS));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      poisson(mean=604800); 604800; 604800
      hypergeometric(population=2^56, successes=2^55, draws=10); 5; 2.5
      """)
  void knownMoments(String spec, double mean, double variance) {
    for (Sampler sampler : samplers(Distribution.parse(spec))) {
      double[] values = sampler.sample(DRAWS);
      assertEquals(mean, Arrays.stream(values).sum() / DRAWS, 5 * Math.sqrt(variance / DRAWS));
      double squares = Arrays.stream(values).map(k -> (k - mean) * (k - mean)).sum();
      assertEquals(variance, squares / DRAWS, 5 * variance * Math.sqrt(2.0 / DRAWS));
    }
  }

  @Test
  void theLargestUniformEndsABinomialSearch() {
    for (Sampler made : samplers(Binomial.of(16_000_000, 3.1444753148558566e-10))) {
      long value = made.withSource(() -> -1L).sampleLong();
      assertTrue(value >= 0 && value <= 6);
    }
  }

  /** Each value must lie between the quantiles of 1e-12, which fails falsely once in 1e7 runs. */
  @Test
  void valuesArePlausibleAcrossTheParameterRange() {
    SplittableRandom random = new SplittableRandom(6);
    for (int i = 0; i < Integer.getInteger("sweep", 25); i++) {
      long n = random.nextLong() >>> random.nextInt(1, 64);
      double a = Math.pow(10, random.nextDouble(-1, 1) * (i % 5 == 0 ? 140 : 18));
      double b = Math.pow(10, random.nextDouble(-1, 1) * (i % 7 == 0 ? 140 : 15));
      double p = Math.min(b / (1 + b), Math.nextDown(1.0));
      for (Distribution law :
          List.of(
              Poisson.of(a),
              Binomial.of(n, p),
              Geometric.of(p),
              NegativeBinomial.of(a, p),
              Hypergeometric.of(n, (long) (n * p / 2), n >> random.nextInt(1, 9)),
              BetaBinomial.of(n, a, b),
              Logarithmic.of(p),
              Zipf.of(n + 1, i % 2 == 0 ? a : 2 * p))) {
        double low = Math.nextDown(law.quantile(1e-12));
        double high = law.inverseSurvival(1e-12);
        for (Sampler sampler : samplers(law)) {
          for (double value : sampler.sample(100)) {
            // A huge gamma mean is itself rounded, by a few ulps.
            assertTrue(
                value >= low * (1 - 1e-15) && value <= high * (1 + 1e-15),
                () -> sampler + " gave " + value);
          }
        }
      }
    }
  }
}
