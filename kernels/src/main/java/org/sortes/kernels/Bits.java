package org.sortes.kernels;

/** From random words to uniforms, and the small generator that serves a value's rare retries. */
public final class Bits {
  /** 2<sup>64</sup> over the golden ratio, made odd: the increment of SplitMix64. */
  public static final long GAMMA = 0x9E3779B97F4A7C15L;

  /** The bits of 1.0. */
  static final long ONE = 0x3FF0000000000000L;

  /** Takes a number in [1, 2) to the middle of its cell in (0, 1), exactly. */
  static final double UNIT_OFFSET = 1 - 0x1p-53;

  private Bits() {}

  /** The middle of one of 2<sup>52</sup> equal cells of (0, 1), chosen by the top bits. */
  public static double unit(long word) {
    // A cast from long costs several times as much on JDK 17.
    return Double.longBitsToDouble(word >>> 12 | ONE) - UNIT_OFFSET;
  }

  /**
   * Stafford's mixer 13, a bijection. With {@code mix(state += GAMMA)} it is SplitMix64 (Steele,
   * Lea and Flood 2014).
   */
  public static long mix(long word) {
    long z = (word ^ (word >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
