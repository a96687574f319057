package org.sortes.rng.lcg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortes.rng.lcg.PeriodAnalysis.Cycle;

class PeriodAnalysisTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lcg(a=5, c=3, m=8)|0|8|0|true",
        "lcg(a=5, c=1, m=7)|1|6|0|false",
        "lcg(a=5, c=1, m=7)|5|1|0|false",
        "minstd|1|2147483646|0|false",
        "randu|1|536870912|0|false",
        "randu|1024|524288|0|false",
        "java-random|-1|281474976710656|0|true",
        "lcg(a=6364136223846793005, c=1, m=2^64)|-1|18446744073709551616|0|true",
        "lcg(a=2, m=2^64)|1|1|64|false",
        // A primitive root from L'Ecuyer's tables (1999).
        "lcg(a=13891176665706064842, m=2^64-59)|1|18446744073709551556|0|false",
        // With p = 2^32 - 5, (1 + p)^k = 1 + kp modulo p².
        "lcg(a=4294967292, m=18446744030759878681)|1|4294967291|0|false"
      })
  void knownCycles(String engine, long seed, BigInteger period, int tail, boolean full) {
    PeriodAnalysis analysis = PeriodAnalysis.of(engine);
    assertEquals(new Cycle(period, tail), analysis.cycle(seed));
    assertEquals(full, analysis.hasFullPeriod());
  }

  private static Cycle walk(int a, int c, int m, int seed) {
    List<Integer> seen = new ArrayList<>();
    int z = seed;
    for (; !seen.contains(z); z = (a * z + c) % m) {
      seen.add(z);
    }
    return new Cycle(BigInteger.valueOf(seen.size() - seen.indexOf(z)), seen.indexOf(z));
  }

  @Test
  void agreesWithWalkingSmallGenerators() {
    Random random = new Random(2);
    for (int m : new int[] {2, 3, 4, 8, 9, 12, 16, 18, 25, 27, 30, 31, 48, 72}) {
      BigInteger greatest = BigInteger.ONE;
      for (int a = 0; a < m; a++) {
        int c = random.nextInt(m);
        int seed = random.nextInt(m);
        PeriodAnalysis analysis =
            PeriodAnalysis.of(BigInteger.valueOf(a), BigInteger.valueOf(c), BigInteger.valueOf(m));
        Cycle walked = walk(a, c, m, seed);
        assertEquals(walked, analysis.cycle(seed));
        assertEquals(walked.period().intValue() == m, analysis.hasFullPeriod());
        Optional<BigInteger> order =
            Optional.of(walk(a, 0, m, 1)).filter(cycle -> cycle.tail() == 0).map(Cycle::period);
        assertEquals(order, analysis.multiplicativeOrder());
        greatest = greatest.max(order.orElse(greatest));
      }
      assertEquals(greatest, PeriodAnalysis.of("lcg(a=1, m=" + m + ")").greatestOrder());
    }
  }

  @Test
  void namesEachFailedCondition() {
    assertEquals(
        List.of(
            "c and m are not coprime: both are divisible by 2",
            "the prime 3 divides m but not a - 1",
            "4 divides m but not a - 1"),
        PeriodAnalysis.of("lcg(a=3, c=2, m=12)").failedConditions());
  }

  /** From the table in Knuth's Seminumerical Algorithms, 3.3.4. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "minstd|282475250 408197 21682 4439 895",
        "lcg(a=65539, m=2^29)|536936458 118 116 116 116",
        "lcg(a=6364136223846793005, c=1, m=2^64)|8810664174654508192 6398304806574 4112636266 45662836 1846368"
      })
  void publishedSpectralTests(String engine, String values) {
    int dimension = 2;
    for (String value : values.split(" ", -1)) {
      assertEquals(
          new BigInteger(value), PeriodAnalysis.of(engine).spectralTest(dimension++).nuSquared());
    }
  }

  @Test
  void randuAndAPublishedMerit() {
    assertEquals(BigInteger.valueOf(118), PeriodAnalysis.of("randu").spectralTest(3).nuSquared());
    // Fishman and Moore (1986).
    assertEquals(0.3375, PeriodAnalysis.of("minstd").spectralTest(2).merit(), 5e-5);
    assertEquals(0.6454, PeriodAnalysis.of("minstd").spectralTest(6).merit(), 5e-5);
  }

  @Test
  void spectralTestAgreesWithExhaustiveSearch() {
    Random random = new Random(3);
    for (int i = 0; i < 40; i++) {
      int m = 2 + random.nextInt(20_000);
      int a = i < 2 ? i : random.nextInt(m);
      PeriodAnalysis analysis =
          PeriodAnalysis.of(BigInteger.valueOf(a), BigInteger.valueOf(0), BigInteger.valueOf(m));
      long least = (long) m * m; // A vector of one dimension serves the next.
      for (int dimension = 2; dimension <= 8; dimension++) {
        least = shortest(a, m, dimension - 1, 0, 0, least);
        assertEquals(BigInteger.valueOf(least), analysis.spectralTest(dimension).nuSquared());
      }
    }
  }

  /** Chooses the entries from the last to the second; the congruence then fixes the first. */
  private static long shortest(int a, int m, int left, long sum, long length, long best) {
    long shifted = Math.floorMod(sum * a, m);
    if (left == 0) {
      long first = Math.min(shifted, m - shifted);
      return length == 0 ? best : Math.min(best, length + first * first);
    }
    for (long s = 0; length + s * s < best; s = s > 0 ? -s : 1 - s) {
      best = shortest(a, m, left - 1, shifted + s, length + s * s, best);
    }
    return best;
  }

  @Test
  void refusesWhatItCannotAnalyse() {
    assertThrows(IllegalArgumentException.class, () -> PeriodAnalysis.of("pcg64"));
    assertThrows(IllegalArgumentException.class, () -> PeriodAnalysis.of("minstd").spectralTest(9));
    assertThrows(IllegalArgumentException.class, () -> PeriodAnalysis.of("minstd").cycle(-1));
  }
}
