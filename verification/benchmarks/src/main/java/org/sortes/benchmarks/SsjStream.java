package org.sortes.benchmarks;

import org.apache.commons.rng.UniformRandomProvider;
import umontreal.ssj.rng.RandomStream;

/** Commons' xoshiro256++ as an SSJ stream, since it is faster than any of SSJ's own engines. */
final class SsjStream implements RandomStream {
  private final UniformRandomProvider engine = Peers.engine();

  @Override
  public double nextDouble() {
    return Double.longBitsToDouble(engine.nextLong() >>> 12 | 0x3FF0000000000000L) - (1 - 0x1p-53);
  }

  @Override
  public int nextInt(int low, int high) {
    return (int) engine.nextLong(low, high + 1L);
  }

  @Override
  public void nextArrayOfDouble(double[] values, int start, int count) {
    throw unused();
  }

  @Override
  public void nextArrayOfInt(int low, int high, int[] values, int start, int count) {
    throw unused();
  }

  @Override
  public void resetStartStream() {
    throw unused();
  }

  @Override
  public void resetStartSubstream() {
    throw unused();
  }

  @Override
  public void resetNextSubstream() {
    throw unused();
  }

  private static UnsupportedOperationException unused() {
    return new UnsupportedOperationException("SSJ's generators draw one value at a time");
  }
}
