package org.sortes.rng.lcg.congruential;

import java.math.BigInteger;
import org.sortes.api.Engine;
import org.sortes.api.EngineState;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.rng.lcg.modular.Modulus;
import org.sortes.rng.lcg.modular.Recurrence;
import org.sortes.rng.lcg.modular.Unsigned;

/**
 * An engine Z &larr; (aZ + c) mod m. None has streams: pieces of so short a cycle overlap in a long
 * run, and equally spaced pieces are strongly correlated.
 */
public abstract class CongruentialEngine implements Engine {
  CongruentialEngine() {}

  /** The constants that {@code spec} names. */
  public abstract Recurrence recurrence(Spec spec);

  /** The least state that the engine accepts. */
  int leastState() {
    return 0;
  }

  /** Z₀, which is the seed itself. It is read as unsigned if the modulus needs all 64 bits. */
  public long initialState(Modulus m, long seed) {
    BigInteger z = m.bits() == Long.SIZE ? Unsigned.toBigInteger(seed) : BigInteger.valueOf(seed);
    return m.residue("the seed of " + id(), z, leastState());
  }

  @Override
  public UniformSource create(Spec spec, long seed) {
    Recurrence recurrence = recurrence(spec);
    return new CongruentialSource(spec, recurrence, initialState(recurrence.m(), seed));
  }

  @Override
  public UniformSource restore(EngineState state) {
    long[] words = state.words();
    Require.whole("the number of words in a state of " + id(), words.length, 1, 1);
    Recurrence recurrence = recurrence(state.engine());
    BigInteger z = Unsigned.toBigInteger(words[0]);
    return new CongruentialSource(
        state.engine(),
        recurrence,
        recurrence.m().residue("the state of " + id(), z, leastState()));
  }
}
