package org.sortes.rng.lcg.pcg;

import java.util.Optional;
import java.util.function.LongFunction;
import org.sortes.api.EngineState;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.rng.lcg.modular.Unsigned;
import org.sortes.rng.lcg.philox.Philox;

/**
 * PCG XSL RR 128/64 (O'Neill 2014): a congruential generator modulo 2<sup>128</sup>, whose halves
 * are folded together and rotated by its top six bits. It is seeded as NumPy seeds it. A saved
 * state is the state and the increment, high words first, then the seed sequence's three words.
 */
final class PcgSource implements UniformSource {
  static final String ID = "pcg64";

  /** PCG's default 128-bit multiplier. */
  private static final Wide MULTIPLIER = new Wide(0x2360ED051FC65DA4L, 0x4385DF649FCCF645L);

  /** A number modulo 2^128. */
  private record Wide(long high, long low) {
    Wide plus(Wide that) {
      long sum = low + that.low;
      return new Wide(high + that.high + Unsigned.carry(sum, low), sum);
    }

    Wide times(Wide that) {
      long cross = high * that.low + low * that.high;
      return new Wide(Unsigned.multiplyHigh(low, that.low) + cross, low * that.low);
    }
  }

  private final SeedSequence seeds;
  private final Wide increment;
  private long high;
  private long low;

  PcgSource(SeedSequence seeds) {
    long[] words = seeds.generate();
    this.seeds = seeds;
    increment = new Wide(words[2] << 1 | words[3] >>> 63, words[3] << 1 | 1);
    moveTo(increment.plus(new Wide(words[0], words[1])).times(MULTIPLIER).plus(increment));
  }

  private PcgSource(SeedSequence seeds, Wide increment, Wide state) {
    this.seeds = seeds;
    this.increment = increment;
    moveTo(state);
  }

  static PcgSource restore(long[] words) {
    Require.whole("the number of words in a state of " + ID, words.length, 7, 7);
    if ((words[3] & words[6] & 1) == 0 || words[6] >>> 32 != 0) {
      throw new IllegalArgumentException(
          "in a state of " + ID + ", word 4 must be odd, and word 7 odd and below 2^32");
    }
    return new PcgSource(
        new SeedSequence(words[4], words[5], words[6]),
        new Wide(words[2], words[3]),
        new Wide(words[0], words[1]));
  }

  private void moveTo(Wide state) {
    high = state.high();
    low = state.low();
  }

  @Override
  public long nextLong() {
    // Wide's arithmetic, written out so that no draw allocates.
    long product = low * MULTIPLIER.low();
    high =
        high * MULTIPLIER.low()
            + low * MULTIPLIER.high()
            + Unsigned.multiplyHigh(low, MULTIPLIER.low());
    low = product + increment.low();
    high += increment.high() + Unsigned.carry(low, product);
    return Long.rotateRight(high ^ low, (int) (high >>> 58));
  }

  /** NumPy's double, or half a step where that is 0. */
  @Override
  public double nextUniform() {
    double u = nextDouble();
    return u > 0 ? u : 0x1p-54;
  }

  @Override
  public void skip(long steps) {
    Wide a = MULTIPLIER;
    Wide c = increment;
    for (long left = Require.whole("steps", steps, 0, Long.MAX_VALUE); left > 0; left >>= 1) {
      if ((left & 1) == 1) {
        moveTo(new Wide(high, low).times(a).plus(c));
      }
      c = c.times(a).plus(c);
      a = a.times(a);
    }
  }

  @Override
  public boolean hasStreams() {
    return true;
  }

  @Override
  public UniformSource stream(long index) {
    return new PcgSource(seeds.child(Require.whole("index", index, 0, Long.MAX_VALUE)));
  }

  @Override
  public Optional<LongFunction<UniformSource>> blockSources() {
    Philox position = new Philox(high, low);
    return Optional.of(
        block -> {
          long[] hash = position.hash(increment.high(), increment.low(), block, 0);
          return new PcgSource(new SeedSequence(hash[0], hash[1], hash[2]));
        });
  }

  @Override
  public EngineState state() {
    long[] pool = seeds.words();
    return EngineState.of(
        Spec.of(ID), high, low, increment.high(), increment.low(), pool[0], pool[1], pool[2]);
  }

  @Override
  public String toString() {
    return ID;
  }
}
