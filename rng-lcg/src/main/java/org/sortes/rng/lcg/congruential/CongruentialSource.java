package org.sortes.rng.lcg.congruential;

import java.math.BigInteger;
import org.sortes.api.EngineState;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.rng.lcg.modular.Recurrence;

/** U = Z/m. A saved state is the one word Z. */
final class CongruentialSource implements UniformSource {
  private final Spec spec;
  private final Recurrence recurrence;
  private long z;

  CongruentialSource(Spec spec, Recurrence recurrence, long z) {
    this.spec = spec;
    this.recurrence = recurrence;
    this.z = z;
  }

  private long step() {
    long next = recurrence.next(z);
    if (next == z) {
      throw new IllegalArgumentException(
          spec
              + " is at the fixed point "
              + Long.toUnsignedString(z)
              + " and would repeat it for ever; choose another seed or other constants");
    }
    z = next;
    return next;
  }

  @Override
  public double nextDouble() {
    return recurrence.m().ratio(step());
  }

  @Override
  public double nextUniform() {
    double u = nextDouble();
    return u > 0 ? u : recurrence.m().ratio(1) / 2;
  }

  /**
   * Takes the upper half of each state: modulo a power of two, bit k has period 2^(k+1) at most.
   */
  @Override
  public long nextLong() {
    int width = (recurrence.m().bits() + 1) / 2;
    long word = 0;
    for (int filled = 0; filled < Long.SIZE; filled += width) {
      word |= (recurrence.m().fraction(step()) & ~(-1L >>> width)) >>> filled;
    }
    return word;
  }

  /** The bit k places down in Z/m has a period of at most m/gcd(m, 2^k). */
  @Override
  public boolean hasWeakLowBits() {
    return !recurrence.m().value().testBit(0);
  }

  @Override
  public void skip(long steps) {
    z = recurrence.jump(z, BigInteger.valueOf(Require.whole("steps", steps, 0, Long.MAX_VALUE)));
  }

  @Override
  public EngineState state() {
    return EngineState.of(spec, z);
  }

  @Override
  public String toString() {
    return spec.toString();
  }
}
