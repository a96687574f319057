package org.sortes.variates.inverse.variance;

import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.Words;

/** A source that is defined by its uniforms, and makes its words from them. */
abstract class DesignedSource implements UniformSource {
  private static final double BELOW_ONE = Math.nextDown(1.0);

  final UniformSource base;

  DesignedSource(UniformSource base) {
    this.base = Words.of(base);
  }

  /** Keeps a uniform that has rounded up to 1 inside the open interval. */
  static double open(double u) {
    return Math.min(u, BELOW_ONE);
  }

  @Override
  public abstract double nextUniform();

  @Override
  public final double nextDouble() {
    return nextUniform();
  }

  /**
   * The top 32 bits are those of the next uniform. The rest are fresh, since a uniform has too few
   * and the ziggurats read the lowest.
   */
  @Override
  public final long nextLong() {
    return (long) (nextUniform() * 0x1p32) << 32 | base.nextLong() >>> 32;
  }
}
