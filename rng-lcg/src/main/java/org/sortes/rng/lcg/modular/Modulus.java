package org.sortes.rng.lcg.modular;

import java.math.BigInteger;

/**
 * A modulus m from 2 to 2<sup>64</sup>. Residues are unsigned longs below it. Division is by a
 * precomputed reciprocal (Möller and Granlund 2011, algorithm 4).
 */
public final class Modulus {
  /** The greatest modulus. */
  public static final BigInteger MAX = BigInteger.ONE.shiftLeft(Long.SIZE);

  private final BigInteger value;

  /** m - 1, which unlike m always fits. */
  private final long greatest;

  private final boolean powerOfTwo;

  /** The leading zeros of every residue. */
  private final int shift;

  // Unless m is a power of two: d = m 2^shift, and floor((2^128 - 1) / d) - 2^64.
  private final long divisor;
  private final long reciprocal;

  /** Refuses a number outside [2, 2<sup>64</sup>]. */
  public Modulus(BigInteger value) {
    if (value.compareTo(BigInteger.TWO) < 0 || value.compareTo(MAX) > 0) {
      throw new IllegalArgumentException("m must be in [2, 2^64], but is " + value);
    }
    this.value = value;
    greatest = value.longValue() - 1;
    powerOfTwo = value.bitCount() == 1;
    shift = Long.numberOfLeadingZeros(greatest);
    BigInteger normalised = value.shiftLeft(shift);
    divisor = normalised.longValue();
    reciprocal = MAX.multiply(MAX).subtract(BigInteger.ONE).divide(normalised).longValue();
  }

  /** The number m. */
  public BigInteger value() {
    return value;
  }

  /** The number of bits in the greatest residue. */
  public int bits() {
    return Long.SIZE - shift;
  }

  /** Requires {@code number} to be in [least, m - 1], and returns it as a residue. */
  public long residue(String name, BigInteger number, int least) {
    if (number.compareTo(BigInteger.valueOf(least)) < 0 || number.compareTo(value) >= 0) {
      throw new IllegalArgumentException(
          name
              + " must be in ["
              + least
              + ", "
              + Long.toUnsignedString(greatest)
              + "], but is "
              + number);
    }
    return number.longValue();
  }

  /** (a z + c) mod m. */
  public long multiplyAdd(long a, long z, long c) {
    if (powerOfTwo) {
      return (a * z + c) & greatest;
    }
    long scaledA = a << shift;
    long scaledC = c << shift;
    long low = scaledA * z + scaledC;
    long high = Unsigned.multiplyHigh(scaledA, z) + Unsigned.carry(low, scaledC);
    return (low - quotient(high, low) * divisor) >>> shift;
  }

  /** The first 64 binary digits of z / m. */
  public long fraction(long z) {
    return powerOfTwo ? z << shift : quotient(z << shift, 0);
  }

  /** The double nearest to z / m, or the one below 1 if that is 1. */
  public double ratio(long z) {
    if (bits() <= 53) {
      return (double) z / (double) (greatest + 1);
    }
    double nearest;
    if (powerOfTwo) {
      nearest = Unsigned.toDouble(z << shift) * 0x1p-64;
    } else {
      // Scaled so that the quotient has 62 bits or more; the lowest records a remainder.
      int scale = Math.max(0, Long.numberOfLeadingZeros(z) - shift - 1);
      long digits = fraction(z << scale);
      long inexact = digits * divisor == 0 ? 0 : 1;
      nearest = Math.scalb(Unsigned.toDouble(digits | inexact), -Long.SIZE - scale);
    }
    return Math.min(nearest, 1 - 0x1p-53);
  }

  /** floor((high 2^64 + low) / d), for high below d. */
  private long quotient(long high, long low) {
    long guessLow = reciprocal * high + low;
    long guess = Unsigned.multiplyHigh(reciprocal, high) + high + Unsigned.carry(guessLow, low) + 1;
    long remainder = low - guess * divisor;
    if (Long.compareUnsigned(remainder, guessLow) > 0) {
      guess--;
      remainder += divisor;
    }
    return Long.compareUnsigned(remainder, divisor) >= 0 ? guess + 1 : guess;
  }
}
