package org.sortes.kernels;

import org.jspecify.annotations.Nullable;

/**
 * 128 copies of xoshiro256++ (Blackman and Vigna 2021) that step together. A row is one output of
 * each lane, in order. It belongs to one thread.
 *
 * <p>The Vector API would be content with 16 lanes. The number is set by C2's own vectoriser, whose
 * scalar loops before and after the vector loop take most of the time in a shorter row.
 */
public final class XoshiroLanes {
  /** The number of lanes, and so of words in a row. */
  public static final int LANES = 128;

  /** Rows are written in strides, so a batch of them must stay in the L1 cache. */
  private static final int BATCH = 8 * LANES;

  private final long[] s0;
  private final long[] s1;
  private final long[] s2;
  private final long[] s3;
  private final long[] row = new long[LANES];
  private @Nullable UnitConverter converter;

  /** Fills word j of the lanes' states with successive outputs of SplitMix64 from seed j. */
  public XoshiroLanes(long seed0, long seed1, long seed2, long seed3) {
    s0 = splitMix(seed0);
    s1 = splitMix(seed1);
    s2 = splitMix(seed2);
    s3 = splitMix(seed3);
  }

  private static long[] splitMix(long seed) {
    long[] words = new long[LANES];
    for (int i = 0; i < LANES; i++) {
      words[i] = Bits.mix(seed + (i + 1) * Bits.GAMMA);
    }
    return words;
  }

  /** Writes the next row to an array of length {@link #LANES}. */
  public void nextRow(long[] words) {
    if (VectorSupport.ENABLED) {
      VectorKernels.xoshiro(s0, s1, s2, s3, words, 0, LANES);
    } else {
      step(s0, s1, s2, s3, words);
    }
  }

  /** Fills a range, whose length is a multiple of {@link #LANES}, with the next rows. */
  public void nextRows(long[] words, int from, int to) {
    for (int at = from; at < to; ) {
      if (VectorSupport.ENABLED) {
        int end = at + Math.min(BATCH, to - at);
        VectorKernels.xoshiro(s0, s1, s2, s3, words, at, end);
        at = end;
      } else {
        step(s0, s1, s2, s3, row);
        System.arraycopy(row, 0, words, at, LANES);
        at += LANES;
      }
    }
  }

  /** As {@link #nextRows}, but writes {@link Bits#unit} of each word. */
  public void nextUnitRows(double[] values, int from, int to) {
    if (converter == null) {
      converter = new UnitConverter();
    }
    for (int at = from; at < to; ) {
      int count = Math.min(UnitConverter.CAPACITY, to - at);
      nextRows(converter.words, 0, count);
      converter.convert(values, at, count);
      at += count;
    }
  }

  /** C2 vectorises this only while every array has the same index. */
  private static void step(long[] s0, long[] s1, long[] s2, long[] s3, long[] row) {
    for (int i = 0; i < row.length; i++) {
      long a = s0[i];
      long b = s1[i];
      long c = s2[i] ^ a;
      long d = s3[i];
      row[i] = Long.rotateLeft(a + d, 23) + a;
      d ^= b;
      s0[i] = a ^ d;
      s1[i] = b ^ c;
      s2[i] = c ^ (b << 17);
      s3[i] = Long.rotateLeft(d, 45);
    }
  }

  /**
   * Replaces each lane's state s by p(T)s, where T is the linear map of one step.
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
      nextRow(row);
    }
    for (int j = 0; j < state.length; j++) {
      System.arraycopy(sum[j], 0, state[j], 0, LANES);
    }
  }
}
