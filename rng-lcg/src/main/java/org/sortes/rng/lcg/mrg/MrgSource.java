package org.sortes.rng.lcg.mrg;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.LongFunction;
import org.sortes.api.EngineState;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.rng.lcg.modular.Modulus;
import org.sortes.rng.lcg.philox.Philox;

/**
 * MRG32k3a (L'Ecuyer 1999), with streams 2<sup>127</sup> steps apart and substreams 2<sup>76</sup>
 * apart (L'Ecuyer, Simard, Chen and Kelton 2002). A saved state is the six present values, oldest
 * first in each component, the six at which the stream began, and its depth.
 */
final class MrgSource implements UniformSource {
  static final String ID = "mrg32k3a";

  // The paper's constants.
  static final long M1 = (1L << 32) - 209;
  static final long M2 = (1L << 32) - 22853;
  private static final long A12 = 1403580;
  private static final long A13 = -810728;
  private static final long A21 = 527612;
  private static final long A23 = -1370589;

  private static final Component FIRST = new Component(M1, A13, A12, 0);
  private static final Component SECOND = new Component(M2, A23, 0, A21);
  private static final Modulus TWO_STEPS = new Modulus(BigInteger.valueOf(M1).pow(2));

  private static final int STREAM_BITS = 127;
  private static final int SUBSTREAM_BITS = 76;
  private static final int MAX_DEPTH = 2;

  private final long[] origin;
  private final int depth;
  private final long[] x;

  MrgSource(long[] origin, int depth) {
    this.origin = origin;
    this.depth = depth;
    this.x = origin.clone();
  }

  /** Starts at a point of the period that three random words choose. */
  static MrgSource at(long[] words) {
    long[] origin = new long[6];
    for (int i = 0; i < origin.length; i++) {
      origin[i] = 1 + (words[i % 3] >>> (i / 3 * 32) & 0xFFFFFFFFL) % (M2 - 1);
    }
    return new MrgSource(origin, 0);
  }

  static MrgSource restore(long[] words) {
    Require.whole("the number of words in a state of " + ID, words.length, 13, 13);
    for (int at = 0; at < 12; at += 3) {
      for (int i = at; i < at + 3; i++) {
        long modulus = at % 6 == 0 ? M1 : M2;
        Require.whole("word " + (i + 1) + " of a state of " + ID, words[i], 0, modulus - 1);
      }
      if ((words[at] | words[at + 1] | words[at + 2]) == 0) {
        throw new IllegalArgumentException(
            "a component of this state of " + ID + " is all zero, which is a fixed point");
      }
    }
    int depth = (int) Require.whole("the depth in a state of " + ID, words[12], 0, MAX_DEPTH);
    MrgSource source = new MrgSource(Arrays.copyOfRange(words, 6, 12), depth);
    System.arraycopy(words, 0, source.x, 0, 6);
    return source;
  }

  /** The next output, from 1 to M1. */
  private long step() {
    long first = Math.floorMod(A12 * x[1] + A13 * x[0], M1);
    long second = Math.floorMod(A21 * x[5] + A23 * x[3], M2);
    x[0] = x[1];
    x[1] = x[2];
    x[2] = first;
    x[3] = x[4];
    x[4] = x[5];
    x[5] = second;
    return first > second ? first - second : first - second + M1;
  }

  @Override
  public double nextUniform() {
    return (double) step() * (1.0 / (M1 + 1));
  }

  @Override
  public double nextDouble() {
    return nextUniform();
  }

  /** Two outputs as the digits of a fraction; joining their bits would never give the top words. */
  @Override
  public long nextLong() {
    long leading = step() - 1;
    return TWO_STEPS.fraction(leading * M1 + step() - 1);
  }

  @Override
  public void skip(long steps) {
    jump(x, Require.whole("steps", steps, 0, Long.MAX_VALUE), 0);
  }

  private static void jump(long[] state, long count, int shift) {
    FIRST.jump(state, 0, count, shift);
    SECOND.jump(state, 3, count, shift);
  }

  @Override
  public boolean hasStreams() {
    return depth < MAX_DEPTH;
  }

  /** This source is itself the first stream or substream, so index 0 is the one after it. */
  @Override
  public UniformSource stream(long index) {
    if (!hasStreams()) {
      throw new UnsupportedOperationException(
          ID + " has streams and substreams and nothing deeper; the default engine has any depth");
    }
    long last = depth == 0 ? Long.MAX_VALUE : (1L << (STREAM_BITS - SUBSTREAM_BITS)) - 2;
    long[] start = origin.clone();
    jump(
        start,
        Require.whole("index", index, 0, last) + 1,
        depth == 0 ? STREAM_BITS : SUBSTREAM_BITS);
    return new MrgSource(start, depth + 1);
  }

  @Override
  public Optional<LongFunction<UniformSource>> blockSources() {
    Philox position = new Philox(x[0] | x[3] << 32, x[1] | x[4] << 32);
    long newest = x[2] | x[5] << 32;
    return Optional.of(block -> at(position.hash(newest, block, 0, 0)));
  }

  @Override
  public EngineState state() {
    long[] words = Arrays.copyOf(x, 13);
    System.arraycopy(origin, 0, words, 6, 6);
    words[12] = depth;
    return EngineState.of(Spec.of(ID), words);
  }

  @Override
  public String toString() {
    return ID;
  }
}
