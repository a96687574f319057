package org.sortes.distributions.internal.discrete;

import java.util.function.DoublePredicate;

/** Finds where a monotone condition starts to hold, among the doubles that are whole numbers. */
public final class WholeSearch {
  private static final long EXACT = 1L << 53;
  private static final long EXACT_BITS = Double.doubleToRawLongBits(0x1p53);

  private WholeSearch() {}

  /**
   * The least whole double in [lower, upper] that passes, given that {@code upper} does. It gallops
   * from the guess and then bisects: two tests for a right guess, and never more than 100.
   */
  public static double least(DoublePredicate passes, double lower, double upper, double guess) {
    long failing = rank(lower) - 1;
    long passing = rank(upper);
    long probe = guess > lower ? rank(Math.ceil(guess)) : failing + 1;
    for (long step = 1; failing + 1 < passing; step = Math.min(step, 1L << 58) * 4) {
      probe = Math.max(failing + 1, Math.min(passing - 1, probe));
      if (passes.test(value(probe))) {
        passing = probe;
        probe -= Math.min(step, (passing - failing) >>> 1);
      } else {
        failing = probe;
        probe += Math.min(step, (passing - failing) >>> 1);
      }
    }
    return value(passing);
  }

  /** Numbers the whole doubles consecutively, the infinities included. */
  private static long rank(double whole) {
    double size = Math.abs(whole);
    long rank =
        size <= 0x1p53 ? (long) size : Double.doubleToRawLongBits(size) - EXACT_BITS + EXACT;
    return whole < 0 ? -rank : rank;
  }

  private static double value(long rank) {
    long size = Math.abs(rank);
    return size <= EXACT
        ? (double) rank
        : Math.copySign(Double.longBitsToDouble(size - EXACT + EXACT_BITS), (double) rank);
  }
}
