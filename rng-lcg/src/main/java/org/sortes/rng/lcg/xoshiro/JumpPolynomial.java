package org.sortes.rng.lcg.xoshiro;

import java.math.BigInteger;

/**
 * Skipping ahead in xoshiro256. Its step T is linear over GF(2) and is a root of its characteristic
 * polynomial P, so T<sup>n</sup> = p(T) for p = x<sup>n</sup> mod P (Haramoto and others 2008).
 */
final class JumpPolynomial {
  private static final int DEGREE = 256;

  /** P without its leading term, lowest coefficients first. A test checks jumps against steps. */
  private static final long[] CHARACTERISTIC = {
    0x9D116F2BB0F0F001L, 0x0280002BCEFD1A5EL, 0x04B4EDCF26259F85L, 0x0003C03C3F3ECB19L
  };

  private JumpPolynomial() {}

  /** x<sup>steps</sup> mod P, by repeated squaring. */
  static long[] forSteps(BigInteger steps) {
    long[] power = {1, 0, 0, 0};
    for (int bit = steps.bitLength() - 1; bit >= 0; bit--) {
      power = square(power);
      if (steps.testBit(bit)) {
        timesX(power);
      }
    }
    return power;
  }

  private static long[] square(long[] p) {
    long[] product = new long[p.length];
    for (int bit = DEGREE - 1; bit >= 0; bit--) {
      timesX(product);
      addIf(p[bit / Long.SIZE] >>> bit & 1, p, product);
    }
    return product;
  }

  private static void timesX(long[] p) {
    long carry = 0;
    for (int i = 0; i < p.length; i++) {
      long next = p[i] >>> 63;
      p[i] = p[i] << 1 | carry;
      carry = next;
    }
    addIf(carry, CHARACTERISTIC, p);
  }

  private static void addIf(long bit, long[] term, long[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] ^= term[i] & -bit;
    }
  }
}
