package org.sortes.rng.lcg.philox;

import org.sortes.rng.lcg.modular.Unsigned;

/**
 * A key of Philox-4x64-10, which maps four words one to one onto four others (Salmon, Moraes, Dror
 * and Shaw 2011).
 */
public record Philox(long key0, long key1) {
  private static final int ROUNDS = 10;

  // The paper's multipliers, and its key increments: the fractions of the golden ratio and of √3.
  private static final long M0 = 0xD2E7470EE14C6C93L;
  private static final long M1 = 0xCA5A826395121157L;
  private static final long W0 = 0x9E3779B97F4A7C15L;
  private static final long W1 = 0xBB67AE8584CAA73BL;

  /** The four words of a counter. */
  public long[] hash(long c0, long c1, long c2, long c3) {
    long[] words = new long[4];
    hash(c0, c1, c2, c3, words, 0);
    return words;
  }

  void hash(long c0, long c1, long c2, long c3, long[] words, int at) {
    long k0 = key0;
    long k1 = key1;
    for (int round = 0; round < ROUNDS; round++) {
      long next0 = Unsigned.multiplyHigh(M1, c2) ^ c1 ^ k0;
      long next2 = Unsigned.multiplyHigh(M0, c0) ^ c3 ^ k1;
      c1 = M1 * c2;
      c3 = M0 * c0;
      c0 = next0;
      c2 = next2;
      k0 += W0;
      k1 += W1;
    }
    words[at] = c0;
    words[at + 1] = c1;
    words[at + 2] = c2;
    words[at + 3] = c3;
  }
}
