package org.sortes.kernels;

import org.jspecify.annotations.Nullable;

/**
 * 128 copies of xoshiro256++ (Blackman and Vigna 2021) that step together. A row is one output of
 * each lane, in order, and a batch is two rows. It belongs to one thread.
 *
 * <p>The Vector API would be content with 16 lanes. The shape is set by C2's own vectoriser: its
 * scalar loops before and after the vector loop take most of the time in a shorter row, two steps a
 * pass halve the traffic in state, and it declines a loop of more steps.
 */
public final class XoshiroLanes {
  /** The number of lanes, and so of words in a row. */
  static final int LANES = 128;

  /** The number of words that are made at a time. */
  public static final int BATCH = 2 * LANES;

  /** With its header an array then fills whole cache lines, so the next is aligned like it. */
  private static final int PADDING = 6;

  /** The Vector API writes rows in strides, so this many words must stay in the L1 cache. */
  private static final int STRIDED = 4 * BATCH;

  private final long[] s0;
  private final long[] s1;
  private final long[] s2;
  private final long[] s3;
  private final long[] batch;
  private @Nullable UnitConverter converter;

  /** Fills word j of the lanes' states with successive outputs of SplitMix64 from seed j. */
  public XoshiroLanes(long seed0, long seed1, long seed2, long seed3) {
    s0 = splitMix(seed0);
    s1 = splitMix(seed1);
    s2 = splitMix(seed2);
    s3 = splitMix(seed3);
    batch = new long[BATCH];
  }

  private static long[] splitMix(long seed) {
    long[] words = new long[LANES + PADDING];
    for (int i = 0; i < LANES; i++) {
      words[i] = Bits.mix(seed + (i + 1) * Bits.GAMMA);
    }
    return words;
  }

  /** The array that {@link #nextBatch} writes. The other methods may overwrite it. */
  public long[] batch() {
    return batch;
  }

  /** Makes the next batch in {@link #batch()}. */
  public void nextBatch() {
    if (VectorSupport.ENABLED) {
      VectorKernels.xoshiro(s0, s1, s2, s3, batch, 0, BATCH);
    } else {
      stepTwice(s0, s1, s2, s3, batch);
    }
  }

  /** Fills a range, whose length is a multiple of {@link #BATCH}, with the next words. */
  public void nextWords(long[] words, int from, int to) {
    for (int at = from; at < to; ) {
      if (VectorSupport.ENABLED) {
        int end = at + Math.min(STRIDED, to - at);
        VectorKernels.xoshiro(s0, s1, s2, s3, words, at, end);
        at = end;
      } else {
        nextBatch();
        System.arraycopy(batch, 0, words, at, BATCH);
        at += BATCH;
      }
    }
  }

  /** As {@link #nextWords}, but writes {@link Bits#unit} of each word. */
  public void nextUnits(double[] values, int from, int to) {
    if (converter == null) {
      converter = new UnitConverter();
    }
    for (int at = from; at < to; ) {
      int count = Math.min(UnitConverter.CAPACITY, to - at);
      if (VectorSupport.ENABLED) {
        nextWords(converter.words, 0, count);
        VectorKernels.units(converter.words, values, at, count);
      } else {
        for (int offset = 0; offset < count; offset += BATCH) {
          nextBatch();
          converter.put(batch, offset);
        }
        converter.get(values, at, count);
      }
      at += count;
    }
  }

  /** C2 vectorises this only while the bound is constant and all indices move together. */
  private static void stepTwice(long[] s0, long[] s1, long[] s2, long[] s3, long[] words) {
    for (int i = 0; i < LANES; i++) {
      long a = s0[i];
      long b = s1[i];
      long c = s2[i] ^ a;
      long d = s3[i];
      words[i] = Long.rotateLeft(a + d, 23) + a;
      d ^= b;
      a ^= d;
      long shifted = b << 17;
      b ^= c;
      c ^= shifted ^ a;
      d = Long.rotateLeft(d, 45);
      words[i + LANES] = Long.rotateLeft(a + d, 23) + a;
      d ^= b;
      s0[i] = a ^ d;
      s1[i] = b ^ c;
      s2[i] = c ^ (b << 17);
      s3[i] = Long.rotateLeft(d, 45);
    }
  }

  /**
   * Replaces each lane's state s by p(B)s, where B is the linear map of one batch. Over GF(2) a map
   * and its square have the same characteristic polynomial, so the polynomial that jumps n steps of
   * xoshiro256++ jumps n batches here.
   *
   * @param polynomial the 256 coefficients of p over GF(2), the constant term in the lowest bit
   */
  public void jump(long[] polynomial) {
    long[][] state = {s0, s1, s2, s3};
    long[][] sum = new long[state.length][LANES];
    for (int power = 0; power < 256; power++) {
      if ((polynomial[power / Long.SIZE] >>> power & 1) != 0) {
        for (int j = 0; j < state.length; j++) {
          for (int i = 0; i < LANES; i++) {
            sum[j][i] ^= state[j][i];
          }
        }
      }
      nextBatch();
    }
    for (int j = 0; j < state.length; j++) {
      System.arraycopy(sum[j], 0, state[j], 0, LANES);
    }
  }
}
