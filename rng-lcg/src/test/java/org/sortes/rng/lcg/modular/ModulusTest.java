package org.sortes.rng.lcg.modular;

import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ModulusTest {
  @Test
  void agreesWithBigIntegersAtEveryWidth() {
    Random random = new Random(1);
    for (int bits = 2; bits <= 64; bits++) {
      BigInteger power = ONE.shiftLeft(bits);
      BigInteger half = power.shiftRight(1);
      for (BigInteger m :
          List.of(
              power,
              power.subtract(ONE),
              half.add(ONE),
              half.add(new BigInteger(bits - 1, random)))) {
        Modulus modulus = new Modulus(m);
        for (int i = 0; i < 60; i++) {
          BigInteger a = residue(m, random);
          BigInteger z = residue(m, random);
          BigInteger c = residue(m, random);
          assertEquals(
              a.multiply(z).add(c).mod(m).longValue(),
              modulus.multiplyAdd(a.longValue(), z.longValue(), c.longValue()));
          assertEquals(z.shiftLeft(64).divide(m).longValue(), modulus.fraction(z.longValue()));
          BigDecimal ratio = new BigDecimal(z).divide(new BigDecimal(m), new MathContext(70));
          assertEquals(
              Math.min(Double.parseDouble(ratio.toString()), Math.nextDown(1.0)),
              modulus.ratio(z.longValue()),
              () -> z + "/" + m);
        }
      }
    }
  }

  /** Of any size, and often next to 0 or to m. */
  private static BigInteger residue(BigInteger m, Random random) {
    BigInteger x = new BigInteger(random.nextInt(m.bitLength() + 8), random);
    return (random.nextBoolean() ? x : x.negate()).mod(m);
  }

  @Test
  void factorsTheHardCases() {
    // 2^32 - 5 and 2^32 - 17 are the largest primes of 32 bits, and 2^64 - 59 of 64.
    long[][] cases = {
      {4294967279L, 4294967291L},
      {4294967291L, 4294967291L},
      {65537, 65537, 65537},
      {16411, 16417, 16421, 16427},
      {3, 5, 17, 257, 641, 65537, 6700417},
      {-59},
      {}
    };
    for (long[] factors : cases) {
      List<BigInteger> primes = Arrays.stream(factors).mapToObj(Unsigned::toBigInteger).toList();
      assertEquals(
          primes.stream().distinct().toList(),
          List.copyOf(Primes.dividing(primes.stream().reduce(ONE, BigInteger::multiply))));
    }
  }
}
