package com.example;

import org.sortes.api.Engine;
import org.sortes.api.EngineState;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;

/** Doty-Humphrey's small fast chaotic generator. Saving and restoring its state are optional. */
public final class Sfc64 implements Engine {
  @Override
  public String id() {
    return "sfc64";
  }

  @Override
  public UniformSource create(Spec spec, long seed) {
    UniformSource source = new Source(seed, seed, seed, 1);
    source.skip(12);
    return source;
  }

  @Override
  public UniformSource restore(EngineState state) {
    long[] words = state.words();
    if (words.length != 4) {
      throw new IllegalArgumentException("a state of sfc64 has 4 words, not " + words.length);
    }
    return new Source(words[0], words[1], words[2], words[3]);
  }

  private static final class Source implements UniformSource {
    private long a;
    private long b;
    private long c;
    private long counter;

    Source(long a, long b, long c, long counter) {
      this.a = a;
      this.b = b;
      this.c = c;
      this.counter = counter;
    }

    @Override
    public long nextLong() {
      long result = a + b + counter++;
      a = b ^ (b >>> 11);
      b = 9 * c;
      c = Long.rotateLeft(c, 24) + result;
      return result;
    }

    @Override
    public EngineState state() {
      return EngineState.of(Spec.of("sfc64"), a, b, c, counter);
    }
  }
}
