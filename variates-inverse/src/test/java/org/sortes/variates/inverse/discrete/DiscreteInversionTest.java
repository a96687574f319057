package org.sortes.variates.inverse.discrete;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Binomial;
import org.sortes.distributions.Categorical;
import org.sortes.distributions.DiscreteUniform;
import org.sortes.distributions.Geometric;
import org.sortes.distributions.Poisson;

class DiscreteInversionTest {
  /** The first uniforms of minstd from seed 10,000,000. */
  private static final double[] SIX = {
    0.2636925942561089, 0.8814316624223402, 0.22195033227184338,
    0.31923449287155387, 0.3741216922058359, 0.8632809034843375
  };

  private static UniformSource giving(double... uniforms) {
    PrimitiveIterator.OfDouble next = Arrays.stream(uniforms).iterator();
    return new UniformSource() {
      @Override
      public long nextLong() {
        throw new AssertionError("inversion takes uniforms");
      }

      @Override
      public double nextUniform() {
        return next.nextDouble();
      }
    };
  }

  private static double[] invert(Distribution law, double... uniforms) {
    return Sampler.of(law, giving(uniforms), "inversion").sample(uniforms.length);
  }

  @Test
  void workedValues() {
    assertArrayEquals(new double[] {2, 12, 2, 3, 3, 11}, invert(Geometric.of(1.0 / 6), SIX));
    assertArrayEquals(new double[] {2, 5, 2, 2, 2, 5}, invert(Poisson.of(3), SIX));
    assertArrayEquals(
        new double[] {2, 4, 2, 2, 3, 4},
        invert(Distribution.parse("categorical(1: 0.2, 2: 0.15, 3: 0.25, 4: 0.4)"), SIX));
  }

  @Test
  void poissonIsRightWhereItsFirstMassUnderflows() {
    // scipy.stats.poisson.ppf
    assertArrayEquals(new double[] {980, 1037, 976, 985, 990, 1035}, invert(Poisson.of(1000), SIX));
  }

  @Test
  void theLargestUniformStaysInTheSupport() {
    double[] largest = DoubleStream.generate(() -> 1 - 0x1p-53).limit(100).toArray();
    Distribution tenths =
        Categorical.ofIndices(0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0);
    assertTrue(Arrays.stream(invert(tenths, largest)).allMatch(x -> x == 9));
    // P(X > 5) is 2.2e-17 and P(X > 4) is 2.7e-14.
    Distribution rare = Binomial.of(16_000_000, 3.1444753148558566e-10);
    assertTrue(Arrays.stream(invert(rare, largest)).allMatch(x -> x == 5));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bernoulli(p=0.3)",
        "poisson(mean=0)",
        "poisson(mean=3)",
        "poisson(mean=20000)",
        "geometric(p=1e-17)",
        "binomial(n=10, p=0.5)",
        "zipf(n=1000000000, exponent=1.5)",
        "discrete-uniform(min=-3, max=6)",
        "discrete-uniform(min=1, max=49)",
        "beta-binomial(n=100, alpha=0.1, beta=0.2)",
        "categorical(-2.5: 1, 0.1: 1e-30, 0.3: 2, 1e9: 1)",
        "categorical(1: 1, 1e12: 3, 1e300: 1)"
      })
  void theGuideTableChangesNoValue(String spec) {
    assertInverts(Distribution.parse(spec));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.25, 1000})
  void pluginsAreInverted(double step) {
    assertInverts(PluginLaw.of("poisson(mean=12)", step));
  }

  private static void assertInverts(Distribution law) {
    double[] random = new double[3000];
    UniformSource.seeded(3).fillUniforms(random, 0, random.length);
    // The levels at the steps, and their neighbours, come once the table is there.
    DoubleStream steps =
        Arrays.stream(random, 0, 100)
            .map(u -> law.cdf(law.quantile(u)))
            .flatMap(u -> DoubleStream.of(Math.nextDown(u), u, Math.nextUp(u)))
            .filter(u -> u < 1);
    double[] uniforms =
        Arrays.stream(
                new DoubleStream[] {
                  Arrays.stream(random), steps, DoubleStream.of(0x1p-53, 1 - 0x1p-53)
                })
            .flatMapToDouble(s -> s)
            .toArray();
    double[] expected = Arrays.stream(uniforms).map(law::quantile).toArray();
    assertArrayEquals(expected, invert(law, uniforms));
    Sampler single = Sampler.of(law, giving(uniforms), "inversion");
    assertArrayEquals(expected, single.doubles().limit(uniforms.length).toArray());
  }

  @Test
  void theTableIsBuiltLateAndShared() {
    PluginLaw law = PluginLaw.of("poisson(mean=12)", 1);
    Sampler sampler = Sampler.of(law, UniformSource.seeded(1));
    sampler.sample();
    assertEquals(1, law.calls().get());
    sampler.sample(1000);
    int calls = law.calls().get();
    assertTrue(calls < 100);
    sampler.withSource(UniformSource.seeded(2)).sample(1000);
    assertEquals(calls, law.calls().get());
  }

  @Test
  void threadsThatShareAGrowingTableGetTheirOwnValues() {
    Distribution law = Geometric.of(1e-3);
    Sampler shared = Sampler.of(law, UniformSource.seeded(0), "inversion");
    IntStream.range(0, 8)
        .parallel()
        .forEach(
            seed -> {
              UniformSource source = UniformSource.seeded(seed);
              assertArrayEquals(
                  DoubleStream.generate(source::nextUniform)
                      .limit(3000)
                      .map(law::quantile)
                      .toArray(),
                  shared.withSource(UniformSource.seeded(seed)).sample(3000));
            });
  }

  @Test
  void aDiscreteUniformKeepsLargeBoundsExact() {
    long min = (1L << 60) + 1;
    long[] values = new long[3];
    Sampler.of(DiscreteUniform.of(min, min + 2), giving(0.1, 0.5, 0.9), "inversion").fill(values);
    assertArrayEquals(new long[] {min, min + 1, min + 2}, values);
    Distribution all = DiscreteUniform.of(Long.MIN_VALUE, Long.MAX_VALUE);
    Sampler.of(all, giving(0.25, 0.5, 0.75), "inversion").fill(values);
    assertArrayEquals(new long[] {-(1L << 62) - 1, -1, (1L << 62) - 1}, values);
  }

  /** The computed cdf at 2 is just below 0.8, which only the quantile function allows for. */
  @Test
  void aUniformOnAStepIsComparedExactlyWithAndWithoutTheTable() {
    UniformSource fourFifths =
        new UniformSource() {
          @Override
          public long nextLong() {
            throw new AssertionError("inversion takes uniforms");
          }

          @Override
          public double nextUniform() {
            return 0.8;
          }
        };
    Distribution tenths = Distribution.parse("categorical(1: 0.7, 2: 0.1, 3: 0.1, 4: 0.1)");
    for (double x : Sampler.of(tenths, fourFifths, "inversion").sample(100)) {
      assertEquals(3, x);
    }
  }
}
