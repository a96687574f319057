package org.sortes.rng.lcg.philox;

import java.util.Objects;
import java.util.Optional;
import java.util.function.LongFunction;
import org.sortes.api.EngineState;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.rng.lcg.modular.Unsigned;

/**
 * The words of the counters 1, 2, 3, ... under one key, as from NumPy's {@code Philox(key=seed)}.
 * The keys of streams and blocks come from counters whose last word is not 0, which the sequence
 * never reaches. A saved state is the key, the counter (low word first) and how many of that
 * counter's words have been used.
 */
final class PhiloxSource implements UniformSource {
  static final String ID = "philox";

  private static final int WORDS = 4;

  /** A stream's last counter word. A block's is this plus {@link #used}. */
  private static final long STREAM = 1;

  private final Philox key;
  private final long[] buffer = new long[WORDS];
  private long low;
  private long high;

  /** From 1 to 4. The buffer is current unless this is 4. */
  private int used = WORDS;

  PhiloxSource(Philox key) {
    this.key = key;
  }

  static PhiloxSource restore(long[] words) {
    Require.whole("the number of words in a state of " + ID, words.length, 5, 5);
    PhiloxSource source = new PhiloxSource(new Philox(words[0], words[1]));
    source.low = words[2];
    source.high = words[3];
    source.used = (int) Require.whole("the last word in a state of " + ID, words[4], 1, WORDS);
    source.advance(0, source.buffer, 0);
    return source;
  }

  private void advance(long counters, long[] words, int at) {
    low += counters;
    high += Unsigned.carry(low, counters);
    key.hash(low, high, 0, 0, words, at);
  }

  @Override
  public long nextLong() {
    if (used == WORDS) {
      advance(1, buffer, 0);
      used = 0;
    }
    return buffer[used++];
  }

  /** NumPy's double, or half a step where that is 0. */
  @Override
  public double nextUniform() {
    double u = nextDouble();
    return u > 0 ? u : 0x1p-54;
  }

  @Override
  public void fillLongs(long[] words, int from, int to) {
    Objects.checkFromToIndex(from, to, words.length);
    for (int at = from; at < to; ) {
      if (used == WORDS && to - at >= WORDS) {
        advance(1, words, at);
        at += WORDS;
      } else {
        words[at++] = nextLong();
      }
    }
  }

  @Override
  public void skip(long steps) {
    long last = Require.whole("steps", steps, 0, Long.MAX_VALUE) + (used - 1); // unsigned
    advance(last >>> 2, buffer, 0);
    used = (int) (last & 3) + 1;
  }

  @Override
  public boolean hasStreams() {
    return true;
  }

  @Override
  public UniformSource stream(long index) {
    return keyedBy(key.hash(0, 0, Require.whole("index", index, 0, Long.MAX_VALUE), STREAM));
  }

  @Override
  public Optional<LongFunction<UniformSource>> blockSources() {
    long nowLow = low;
    long nowHigh = high;
    long purpose = STREAM + used;
    return Optional.of(block -> keyedBy(key.hash(nowLow, nowHigh, block, purpose)));
  }

  private static PhiloxSource keyedBy(long[] hash) {
    return new PhiloxSource(new Philox(hash[0], hash[1]));
  }

  @Override
  public EngineState state() {
    return EngineState.of(Spec.of(ID), key.key0(), key.key1(), low, high, used);
  }

  @Override
  public String toString() {
    return ID;
  }
}
