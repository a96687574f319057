package org.sortes.rng.lcg.modular;

import java.math.BigInteger;
import java.util.SortedSet;
import java.util.TreeSet;

/** The prime factors of a number up to 2<sup>64</sup>. */
public final class Primes {
  private static final int TRIAL_LIMIT = 1 << 14;
  private static final int STEPS_PER_GCD = 8;

  /** A factor below 2^32 is expected in some 2^16 steps; 2^20 fail about once in e^128. */
  private static final int MAX_STEPS = 1 << 20;

  private static final int MAX_WALKS = 100;

  private Primes() {}

  /** The distinct primes that divide n, in order. */
  public static SortedSet<BigInteger> dividing(BigInteger n) {
    SortedSet<BigInteger> primes = new TreeSet<>();
    int twos = n.getLowestSetBit();
    if (twos > 0) {
      primes.add(BigInteger.TWO);
    }
    long rest = n.shiftRight(twos).longValue();
    for (int p = 3; p < TRIAL_LIMIT; p += 2) {
      for (; Long.remainderUnsigned(rest, p) == 0; rest = Long.divideUnsigned(rest, p)) {
        primes.add(BigInteger.valueOf(p));
      }
    }
    split(Unsigned.toBigInteger(rest), primes);
    return primes;
  }

  private static void split(BigInteger n, SortedSet<BigInteger> primes) {
    if (n.isProbablePrime(128)) {
      primes.add(n);
    } else if (!n.equals(BigInteger.ONE)) {
      BigInteger factor = properFactor(n);
      split(factor, primes);
      split(n.divide(factor), primes);
    }
  }

  /** Pollard's rho method (1975): x &larr; x² + c meets itself modulo a factor before modulo n. */
  private static BigInteger properFactor(BigInteger n) {
    Modulus m = new Modulus(n);
    for (long c = 1; c <= MAX_WALKS; c++) {
      long slow = 2;
      long fast = 2;
      long product = 1;
      BigInteger common = BigInteger.ONE;
      for (int step = 1; step <= MAX_STEPS && common.equals(BigInteger.ONE); step++) {
        slow = m.multiplyAdd(slow, slow, c);
        fast = m.multiplyAdd(fast, fast, c);
        fast = m.multiplyAdd(fast, fast, c);
        long distance = Long.compareUnsigned(slow, fast) < 0 ? fast - slow : slow - fast;
        product = m.multiplyAdd(product, distance, 0);
        if (step % STEPS_PER_GCD == 0) {
          common = n.gcd(Unsigned.toBigInteger(product));
        }
      }
      if (!common.equals(BigInteger.ONE) && !common.equals(n)) {
        return common;
      }
    }
    throw new IllegalStateException("found no factor of the composite number " + n);
  }
}
