package org.sortes.variates.rejection.gamma;

import org.sortes.api.Distribution;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.WordSampler;

/** A sampler that combines two arrays of values, and so needs room for them. */
abstract class ScratchSampler extends WordSampler {
  private static final double[] NONE = {};

  private double[] scratch = NONE;
  private double[] secondScratch = NONE;

  ScratchSampler(Distribution distribution, UniformSource source, int wordsPerValue) {
    super(distribution, source, MarsagliaTsang.ID, wordsPerValue);
  }

  /** Room for a chunk. It is made on first use, so a sampler for one draw stays cheap. */
  final double[] scratch() {
    if (scratch.length == 0) {
      scratch = new double[CHUNK];
    }
    return scratch;
  }

  /** Room for another. */
  final double[] secondScratch() {
    if (secondScratch.length == 0) {
      secondScratch = new double[CHUNK];
    }
    return secondScratch;
  }
}
