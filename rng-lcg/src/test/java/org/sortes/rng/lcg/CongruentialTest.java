package org.sortes.rng.lcg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortes.api.Providers;
import org.sortes.api.UniformSource;

class CongruentialTest {
  private static long z(UniformSource source) {
    return source.state().words()[0];
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lcg(a=5, c=3, m=8)|0|3 2 5 4 7 6 1 0",
        "lcg(a=5, c=1, m=7)|1|6 3 2 4 0 1", // has been printed as 6 3 2 4 6
        "minstd|10000000|566275534 1892860081 476634709",
        "randu|1|65539 393225 1769499 7077969 26542323" // OEIS A096555
      })
  void workedStates(String engine, long seed, String states) {
    UniformSource source = UniformSource.of(engine, seed);
    for (String state : states.split(" ", -1)) {
      source.nextUniform();
      assertEquals(Long.parseLong(state), z(source));
    }
  }

  @Test
  void theSix() {
    assertArrayEquals(
        new double[] {
          0.2636925942561089, 0.8814316624223402, 0.22195033227184338,
          0.31923449287155387, 0.3741216922058359, 0.8632809034843375
        },
        DoubleStream.generate(UniformSource.of("minstd", 10_000_000)::nextUniform)
            .limit(6)
            .toArray());
  }

  @Test
  void minstdEqualsSchragesSplitAndParkAndMillersCheck() {
    UniformSource source = UniformSource.of("minstd", 1);
    int z = 1;
    for (int i = 0; i < 10_000; i++) {
      z = Math.subtractExact(Math.multiplyExact(16807, z % 127773), 2836 * (z / 127773));
      z += z < 0 ? Integer.MAX_VALUE : 0;
      assertEquals(z / 2147483647.0, source.nextDouble());
    }
    assertEquals(1043618065, z(source));
  }

  @Test
  void zeroAndOneNeverReachASampler() {
    assertEquals(0, UniformSource.of("lcg(a=5, c=3, m=8)", 1).nextDouble());
    assertEquals(0.5 / 8, UniformSource.of("lcg(a=5, c=3, m=8)", 1).nextUniform());
    UniformSource top = UniformSource.of("lcg(a=1, c=1, m=2^64)", -2);
    assertEquals(Math.nextDown(1.0), top.nextUniform());
    assertEquals(0x1p-65, top.nextUniform());
  }

  @Test
  void aFixedPointCanBeListedButNotSampled() {
    UniformSource stuck = UniformSource.of("lcg(a=5, c=1, m=7)", 5);
    stuck.skip(3);
    assertEquals(5, z(stuck));
    String message = assertThrows(IllegalArgumentException.class, stuck::nextUniform).getMessage();
    assertTrue(message.contains("fixed point 5"), message);
    assertThrows(IllegalArgumentException.class, stuck::nextLong);
    UniformSource falling = UniformSource.of("lcg(a=2, m=8)", 2);
    assertEquals(0.5, falling.nextDouble());
    assertEquals(0, falling.nextDouble());
    assertThrows(IllegalArgumentException.class, falling::nextDouble);
  }

  @Test
  void aLongSkipEqualsAModularPower() {
    BigInteger m = BigInteger.ONE.shiftLeft(64).subtract(BigInteger.valueOf(59));
    BigInteger a = new BigInteger("13891176665706064842");
    UniformSource source = UniformSource.of("lcg(a=" + a + ", m=2^64-59)", 1);
    source.skip(Long.MAX_VALUE);
    assertEquals(a.modPow(BigInteger.valueOf(Long.MAX_VALUE), m).longValue(), z(source));
  }

  @Test
  void wordsLeaveOutTheWeakLowBits() {
    // Numerical Recipes lists 3C6EF35F, 47502932, D1CCF6E9, AAF95334 for this generator.
    assertEquals(
        0x3C6E4750D1CCAAF9L,
        UniformSource.of("lcg(a=1664525, c=1013904223, m=2^32)", 0).nextLong());
  }

  @Test
  void javaRandomEqualsTheJdksInEveryMethod() {
    List<Function<RandomGenerator, Object>> draws =
        List.of(
            RandomGenerator::nextInt,
            RandomGenerator::nextLong,
            RandomGenerator::nextDouble,
            RandomGenerator::nextFloat,
            RandomGenerator::nextBoolean,
            RandomGenerator::nextGaussian,
            g -> g.nextInt(1000),
            g -> g.nextInt(64),
            g -> g.nextLong(5, 99),
            g -> g.doubles(3).sum());
    for (long seed : new long[] {0, 42, -1, Long.MIN_VALUE}) {
      Random jdk = new Random(seed);
      UniformSource ours = UniformSource.of("java-random", seed);
      for (int i = 0; i < 200; i++) {
        assertEquals(draws.get(i % 10).apply(jdk), draws.get(i % 10).apply(ours));
        ours = UniformSource.restore(ours.state());
      }
      assertEquals(Integer.toUnsignedLong(jdk.nextInt()), (long) (ours.nextUniform() * 0x1p32));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "minstd|0|[1, 2147483646]",
        "minstd|2147483647|[1, 2147483646]",
        "randu|-1|but is -1",
        "lcg(a=5, c=3, m=8)|8|[0, 7]",
        "lcg(a=8, c=3, m=8)|1|a must be",
        "lcg(a=5, c=-1, m=8)|1|c must be",
        "lcg(a=5, c=3, m=2^64+1)|1|m must be",
        "lcg(a=0, c=0, m=1)|0|m must be",
        "lcg(a=1.5, m=8)|1|whole number",
        "mrg32k3a(seeding=plain)|0|plain seed",
        "mrg32k3a(seeding=other)|1|r or plain"
      })
  void badArgumentsAreNamed(String engine, long seed, String phrase) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> UniformSource.of(engine, seed))
            .getMessage();
    assertTrue(message.contains(phrase), message);
  }

  @Test
  void shortCyclesOfferNoStreamsAndRanduIsMarked() {
    for (String engine : List.of("minstd", "randu", "java-random", "lcg(a=5, c=3, m=8)")) {
      UniformSource source = UniformSource.of(engine, 1);
      assertFalse(source.hasStreams() || source.blockSources().isPresent());
      assertThrows(UnsupportedOperationException.class, () -> source.stream(0));
    }
    assertTrue(Providers.engines().get("randu").description().contains("BAD"));
  }
}
