package org.sortes.rng.lcg.modular;

import java.math.BigInteger;

/** A {@code long} read as a number from 0 to 2<sup>64</sup> &minus; 1. */
public final class Unsigned {
  private Unsigned() {}

  /** The upper half of the 128-bit product. The JDK has this from release 18 on. */
  public static long multiplyHigh(long x, long y) {
    return Math.multiplyHigh(x, y) + (x >> 63 & y) + (y >> 63 & x);
  }

  /** The carry, 0 or 1, of an addition that had this {@code sum} and this {@code term}. */
  public static long carry(long sum, long term) {
    return Long.compareUnsigned(sum, term) < 0 ? 1 : 0;
  }

  /** The same number. */
  public static BigInteger toBigInteger(long x) {
    BigInteger low = BigInteger.valueOf(x & Long.MAX_VALUE);
    return x < 0 ? low.setBit(63) : low;
  }

  /** The nearest double. */
  static double toDouble(long x) {
    // The bit that is shifted out still decides ties.
    return x >= 0 ? (double) x : 2 * (double) (x >>> 1 | (x & 1));
  }
}
