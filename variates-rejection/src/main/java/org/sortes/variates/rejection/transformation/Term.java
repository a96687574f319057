package org.sortes.variates.rejection.transformation;

import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.WordSampler;

/**
 * One node of a {@link org.sortes.distributions.family.Variable}, ready to run. Its value is a
 * function of a fixed number of words, and is the same from {@link #draw} as from {@link #fill}. It
 * has buffers, so it belongs to one sampler.
 */
abstract class Term {
  private static final double[] NONE = {};

  /** How many words a value takes. */
  final int words;

  private double[] scratch = NONE;
  private double[] secondScratch = NONE;

  Term(int words) {
    this.words = words;
  }

  /** The value of the next words. */
  abstract double draw(UniformSource source);

  /** Writes at most a chunk of values, whose words start at offset, offset + stride, and so on. */
  abstract void fill(long[] source, int offset, int stride, double[] values, int from, int count);

  /** Room for a chunk. It is made on first use, so a sampler for one draw stays cheap. */
  final double[] scratch() {
    if (scratch.length == 0) {
      scratch = new double[WordSampler.CHUNK];
    }
    return scratch;
  }

  /** Room for another. */
  final double[] secondScratch() {
    if (secondScratch.length == 0) {
      secondScratch = new double[WordSampler.CHUNK];
    }
    return secondScratch;
  }
}
