package org.sortes.rng.lcg.modular;

import java.math.BigInteger;

/** The map Z &larr; (aZ + c) mod m, on unsigned residues. */
public record Recurrence(long a, long c, Modulus m) {
  /** Checks the ranges. */
  public static Recurrence of(BigInteger a, BigInteger c, BigInteger m) {
    Modulus modulus = new Modulus(m);
    return new Recurrence(modulus.residue("a", a, 0), modulus.residue("c", c, 0), modulus);
  }

  /** The state after z. */
  public long next(long z) {
    return m.multiplyAdd(a, z, c);
  }

  /** The state {@code steps} after z. The map applied twice is Z &larr; a²Z + (ac + c). */
  public long jump(long z, BigInteger steps) {
    Recurrence power = this;
    long state = z;
    for (int bit = 0; bit < steps.bitLength(); bit++) {
      if (steps.testBit(bit)) {
        state = power.next(state);
      }
      power = new Recurrence(m.multiplyAdd(power.a, power.a, 0), power.next(power.c), m);
    }
    return state;
  }
}
