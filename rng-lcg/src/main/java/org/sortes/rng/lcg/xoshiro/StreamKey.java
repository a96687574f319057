package org.sortes.rng.lcg.xoshiro;

/**
 * The 128 bits that name one stream. Each key is its parent's encryption of a purpose and an index,
 * by Threefry-2x64 with 20 rounds (Salmon, Moraes, Dror and Shaw 2011). So the children of one key
 * are all different, and keys on different paths are unrelated.
 */
record StreamKey(long first, long second) {
  private static final int[] ROTATIONS = {16, 42, 12, 31, 16, 32, 24, 21};

  /** The constant of Threefish's key schedule. */
  private static final long PARITY = 0x1BD11BDAA9FC1A22L;

  // The purposes. They are part of the engine's values and never change.
  static final long SEED = 0;
  static final long STREAM = 1;
  static final long LANES = 2;
  static final long RUN = 3;
  static final long BLOCK = 4;

  static StreamKey ofSeed(long seed) {
    return new StreamKey(0, 0).derive(SEED, seed);
  }

  StreamKey derive(long purpose, long index) {
    long k0 = first;
    long k1 = second;
    long k2 = PARITY ^ first ^ second;
    long x0 = purpose + k0;
    long x1 = index + k1;
    for (int injection = 1; injection <= 5; injection++) {
      for (int round = 4 * injection - 4; round < 4 * injection; round++) {
        x0 += x1;
        x1 = Long.rotateLeft(x1, ROTATIONS[round % 8]) ^ x0;
      }
      long used = k0;
      k0 = k1;
      k1 = k2;
      k2 = used;
      x0 += k0;
      x1 += k1 + injection;
    }
    return new StreamKey(x0, x1);
  }
}
