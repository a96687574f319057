package org.sortes.variates.rejection.transformation;

import org.sortes.api.UniformSource;
import org.sortes.kernels.Bits;

/**
 * A SplitMix64 generator that starts afresh from a word of the real source. With it a draw that
 * takes a varying number of words takes exactly one.
 */
final class SeededWords implements UniformSource {
  private long state;

  /** Starts from a word. */
  UniformSource from(long word) {
    state = word;
    return this;
  }

  @Override
  public long nextLong() {
    return Bits.mix(state += Bits.GAMMA);
  }
}
