package org.sortes.checks;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.security.SecureRandom;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sortes.api.Distribution;
import org.sortes.api.RandomVector;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.Words;
import org.sortes.kernels.NormalZiggurat;
import org.sortes.multivariate.Shuffles;
import org.sortes.processes.PoissonProcess;
import org.sortes.variates.inverse.variance.Antithetic;
import org.sortes.variates.inverse.variance.Stratified;

/** No sampler passes on the short periods of a generator's low bits. */
class WeakBitsTest {
  private static final int PAIRS = 4096;

  /** Six standard deviations of a share of 4,096: a false alarm in 1e-6 of whole runs. */
  private static final double TOLERANCE = 6 * 0.5 / 64;

  private static final Map<String, Supplier<UniformSource>> WEAK =
      Map.of(
          "java-random", () -> UniformSource.of("java-random", 1),
          "a wrapped Random", () -> UniformSource.of(new Random(1)),
          "a subclass of Random", () -> UniformSource.of(new Random(1) {}),
          "a lambda on Random", () -> new Random(1)::nextLong,
          "a 48-bit lcg", () -> UniformSource.of("lcg(a=25214903917, c=11, m=2^48)", 1),
          "a 32-bit lcg", () -> UniformSource.of("lcg(a=1664525, c=1013904223, m=2^32)", 1),
          "the states of a 64-bit lcg", WeakBitsTest::rawStates,
          "padded doubles", WeakBitsTest::padded,
          "a mirror", () -> Antithetic.mirror(UniformSource.of("java-random", 1)));

  static Stream<String> weakSources() {
    return WEAK.keySet().stream().sorted();
  }

  private static UniformSource rawStates() {
    long[] state = {1};
    return () -> state[0] = state[0] * 6364136223846793005L + 1442695040888963407L;
  }

  private static UniformSource padded() {
    SplittableRandom random = new SplittableRandom(1);
    return () -> (long) (random.nextDouble() * 0x1p53) << 11;
  }

  /** The furthest from one half that values a power of two apart agree in parity. */
  private static double parityExcess(long[] values) {
    double worst = 0;
    for (int lag = 1; lag + PAIRS <= values.length; lag *= 2) {
      int same = 0;
      for (int i = 0; i < PAIRS; i++) {
        same += (int) (~(values[i] ^ values[i + lag]) & 1);
      }
      worst = Math.max(worst, Math.abs((double) same / PAIRS - 0.5));
    }
    return worst;
  }

  private static double parityExcess(String spec, String method, UniformSource source) {
    long[] values = new long[(1 << 16) + PAIRS];
    Sampler.of(Distribution.parse(spec), source, method).fill(values);
    return parityExcess(values);
  }

  @ParameterizedTest
  @MethodSource("weakSources")
  void wholeNumbersHaveNoPatternInTheirParity(String name) {
    for (List<String> row :
        List.of(
            List.of("poisson(mean=1e7)", "table-rejection"),
            List.of("discrete-uniform(min=0, max=4294967295)", "lemire"),
            List.of("geometric(p=1e-16)", "table-free"))) {
      assertEquals(
          0, parityExcess(row.get(0), row.get(1), WEAK.get(name).get()), TOLERANCE, row.get(0));
    }
  }

  @Test
  void theEnginesOwnWordsShowThePattern() {
    long[] words = UniformSource.of("java-random", 1).longs((1 << 16) + PAIRS).toArray();
    assertArrayEquals(
        LongStream.generate(new Random(1)::nextLong).limit(words.length).toArray(), words);
    assertEquals(0.5, parityExcess(words));
  }

  @Test
  void aDesignTakesSoundLowBitsFromAWeakEngine() {
    UniformSource strata = Stratified.uniforms(UniformSource.of("java-random", 1), 1000);
    assertEquals(0, parityExcess(strata.longs((1 << 17) + PAIRS).toArray()), TOLERANCE);
  }

  /** Words whose low bits repeat give the same layers again, and so magnitudes that correlate. */
  @ParameterizedTest
  @MethodSource("weakSources")
  void theZigguratsLayersDoNotRepeat(String name) {
    int count = 1 << 17;
    double[] z = normals(WEAK.get(name).get()).sample(2 * count);
    // The mean and the variance of a half-normal value.
    double mean = Math.sqrt(2 / Math.PI);
    double variance = 1 - 2 / Math.PI;
    for (int lag = 1; lag <= count; lag *= 2) {
      double sum = 0;
      for (int i = 0; i < count; i++) {
        sum += (Math.abs(z[i]) - mean) * (Math.abs(z[i + lag]) - mean);
      }
      assertEquals(0, sum / count / variance, 6 / Math.sqrt(count), "at the lag " + lag);
    }
  }

  private static Sampler normals(UniformSource source) {
    return Sampler.of(Distribution.parse("normal(mean=0, sd=1)"), source);
  }

  @ParameterizedTest
  @MethodSource("weakSources")
  void fillEqualsSample(String name) {
    Sampler one = normals(WEAK.get(name).get());
    Sampler many = normals(WEAK.get(name).get());
    assertArrayEquals(one.doubles().limit(50).toArray(), many.sample(50));
    assertArrayEquals(one.doubles().limit(999).toArray(), many.sample(999));
    assertEquals(one.source().nextLong(), many.source().nextLong());
  }

  /** A draw that went round the scrambling would differ on a source that has done it already. */
  private static void assertScrambles(String name, Function<UniformSource, double[]> draw) {
    assertArrayEquals(
        draw.apply(Words.of(UniformSource.of("java-random", 1))),
        draw.apply(UniformSource.of("java-random", 1)),
        name);
  }

  @Test
  void everyDefaultSamplerScrambles() {
    for (String spec : Examples.DISTRIBUTIONS) {
      Sampler sampler = Sampler.of(Distribution.parse(spec), UniformSource.seeded(1));
      assertScrambles(spec, source -> sampler.withSource(source).sample(100));
      assertScrambles(spec, source -> sampler.withSource(source).doubles().limit(5).toArray());
    }
    for (String spec : VectorExamples.pinned().toList()) {
      RandomVector vector = RandomVector.parse(spec);
      assertScrambles(
          spec,
          source -> {
            double[] values = new double[20 * vector.dimension()];
            vector.sampler(source).fill(values);
            return values;
          });
    }
  }

  @Test
  void soDoSingleDrawsEventsAndChoices() {
    for (List<String> row :
        List.of(
            List.of("gamma(shape=0.5, rate=1)", "marsaglia-tsang"),
            List.of("negative-binomial(r=2.5, p=0.001)", "table-free"))) {
      Distribution d = Distribution.parse(row.get(0));
      SamplingMethod method = SamplingMethod.of(row.get(1));
      assertScrambles(row.get(0), source -> new double[] {method.draw(d, source)});
    }
    assertScrambles("events", source -> PoissonProcess.withRate(2).sample(source, 0, 500));
    assertScrambles(
        "a shuffle",
        source -> Arrays.stream(Shuffles.permutation(source, 50)).asDoubleStream().toArray());
  }

  @Test
  void theWordsOfSoundGeneratorsAreUsedAsTheyAre() {
    for (int seed : IntStream.rangeClosed(1, 200).toArray()) {
      for (Supplier<UniformSource> source :
          List.<Supplier<UniformSource>>of(
              () -> new SplittableRandom(seed)::nextLong,
              () -> UniformSource.of(new SplittableRandom(seed)),
              () -> UniformSource.of("pcg64", seed),
              () -> UniformSource.of("mrg32k3a", seed),
              () -> UniformSource.of("minstd", seed))) {
        long[] words = source.get().longs(100).toArray();
        assertArrayEquals(
            Arrays.stream(words).mapToDouble(NormalZiggurat::of).toArray(),
            normals(source.get()).sample(100));
      }
    }
    assertFalse(UniformSource.of(new SecureRandom()).hasWeakLowBits());
    assertTrue(UniformSource.of("randu", 1).hasWeakLowBits());
  }
}
