package org.sortes.kernels;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sortes.kernels.XoshiroLanes.LANES;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.junit.jupiter.api.Test;

class XoshiroLanesTest {
  /** Commons RNG's generator for each lane, seeded by the JDK's SplitMix64. */
  private static XoShiRo256PlusPlus[] peers() {
    SplittableRandom[] seeds = new SplittableRandom[4];
    Arrays.setAll(seeds, j -> new SplittableRandom(j + 1));
    XoShiRo256PlusPlus[] peers = new XoShiRo256PlusPlus[LANES];
    Arrays.setAll(
        peers,
        i ->
            new XoShiRo256PlusPlus(
                Arrays.stream(seeds).mapToLong(SplittableRandom::nextLong).toArray()));
    return peers;
  }

  @Test
  void eachLaneIsXoshiro256PlusPlus() {
    XoShiRo256PlusPlus[] peers = peers();
    XoshiroLanes lanes = new XoshiroLanes(1, 2, 3, 4);
    long[] words = new long[5 + 22 * LANES];
    lanes.nextWords(words, 5, words.length);
    for (int i = 0; i < 22 * LANES; i++) {
      assertEquals(peers[i % LANES].nextLong(), words[5 + i]);
    }
    double[] units = new double[words.length];
    lanes.nextUnits(units, 5, units.length);
    for (int i = 0; i < 22 * LANES; i++) {
      assertEquals(((peers[i % LANES].nextLong() >>> 12) + 0.5) * 0x1p-52, units[5 + i]);
    }
  }

  @Test
  void theAuthorsJumpPolynomialJumpsAsInCommonsTwice() {
    XoShiRo256PlusPlus[] peers = peers();
    Arrays.stream(peers).forEach(XoShiRo256PlusPlus::jump);
    Arrays.stream(peers).forEach(XoShiRo256PlusPlus::jump);
    XoshiroLanes lanes = new XoshiroLanes(1, 2, 3, 4);
    lanes.jump(
        new long[] {
          0x180ec6d33cfd0abaL, 0xd5a61266f0c9392cL, 0xa9582618e03fc9aaL, 0x39abdc4529b1661cL
        });
    lanes.nextBatch();
    long[] row = Arrays.copyOf(lanes.batch(), LANES);
    assertArrayEquals(Arrays.stream(peers).mapToLong(XoShiRo256PlusPlus::nextLong).toArray(), row);
  }
}
