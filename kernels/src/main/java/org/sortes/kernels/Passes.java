package org.sortes.kernels;

import static org.sortes.kernels.Elementary.LN2_HIGH;
import static org.sortes.kernels.Elementary.LN2_LOW;
import static org.sortes.kernels.Elementary.LOG2_E;
import static org.sortes.kernels.Elementary.LOGS;
import static org.sortes.kernels.Elementary.LOG_ORIGIN;
import static org.sortes.kernels.Elementary.POWERS;
import static org.sortes.kernels.Elementary.ROUNDER;
import static org.sortes.kernels.Elementary.STEPS;
import static org.sortes.kernels.Elementary.STEP_SHIFT;

import java.util.Arrays;

/**
 * {@link Elementary#exp(double)} and {@link Elementary#log(double)} of many values, with the same
 * bits. A table look-up stops C2 from vectorising a loop, so it has a pass of its own, and the
 * arithmetic is cut into loops short enough for C2 to unroll. On JDK 17 all the arrays of such a
 * loop must have the same index, so the values must be at the start of theirs.
 */
final class Passes {
  /** The most values at a time. The buffers then stay in the L1 cache. */
  static final int CAPACITY = 512;

  /** Fewer values than this do not repay the copies. */
  static final int LEAST = 48;

  /** With its header an array then fills whole cache lines, so the next is aligned like it. */
  private static final int PADDING = 6;

  /** Arrays of the JDK's own type, so that a pooled thread keeps no class of ours alive. */
  private static final ThreadLocal<double[][]> ROOM =
      ThreadLocal.withInitial(() -> new double[4][CAPACITY + PADDING]);

  /** The passes of exp take up to this many steps either side of zero: |x| below 354. */
  private static final int EXP_REACH = 1 << 18;

  /** Rounds as ROUNDER does, and leaves a count of steps that is not negative. */
  private static final double BIASED_ROUNDER = ROUNDER + EXP_REACH;

  private static final long ROUNDER_BITS = Double.doubleToRawLongBits(ROUNDER);

  /** The passes of log take binary exponents from minus this on, and below it. */
  private static final int LOG_REACH = 512;

  private static final int LEAST_LOG_STEP = (int) (LOG_ORIGIN >> STEP_SHIFT) - LOG_REACH * STEPS;

  // Both tables take out the bias of their index.
  private static final long[] BIASED_POWERS = new long[STEPS];
  private static final double[] EXPONENTS = new double[2 * LOG_REACH];

  static {
    Arrays.setAll(BIASED_POWERS, j -> POWERS[j] - ((long) EXP_REACH << STEP_SHIFT));
    Arrays.setAll(EXPONENTS, i -> i - LOG_REACH);
  }

  private Passes() {}

  /** This thread's buffers. The first is the caller's, and the passes overwrite the others. */
  static double[][] room() {
    return ROOM.get();
  }

  /** Replaces each of the first {@code count} values x by exp(shift + scale x). */
  static void exp(double[] x, int count, double shift, double scale, double[][] room) {
    double[] powers = room[1];
    double[] remainders = room[2];
    reduce(x, powers, remainders, count, shift, scale);
    if (lookUpPowers(powers, count)) {
      finishExp(x, powers, remainders, count);
      return;
    }
    for (int i = 0; i < count; i++) {
      x[i] = Elementary.exp(shift + scale * x[i]);
    }
  }

  private static void reduce(
      double[] x, double[] steps, double[] remainders, int count, double shift, double scale) {
    for (int i = 0; i < count; i++) {
      double y = shift + scale * x[i];
      double rounded = y * (STEPS * LOG2_E) + BIASED_ROUNDER;
      double k = rounded - BIASED_ROUNDER;
      steps[i] = rounded;
      remainders[i] = y - k * (LN2_HIGH / STEPS) - k * (LN2_LOW / STEPS);
    }
  }

  /** Replaces counts of steps by their powers of two, and tells whether all were in reach. */
  private static boolean lookUpPowers(double[] steps, int count) {
    long all = 0;
    for (int i = 0; i < count; i++) {
      long k = Double.doubleToRawLongBits(steps[i]) ^ ROUNDER_BITS;
      all |= k;
      steps[i] = Double.longBitsToDouble(BIASED_POWERS[(int) k & (STEPS - 1)] + (k << STEP_SHIFT));
    }
    return (all & -2L * EXP_REACH) == 0;
  }

  private static void finishExp(double[] x, double[] powers, double[] remainders, int count) {
    for (int i = 0; i < count; i++) {
      x[i] = Elementary.timesExp(powers[i], remainders[i]);
    }
  }

  /** Replaces each of the first {@code count} values by its logarithm. */
  static void log(double[] x, int count, double[][] room) {
    double[] nearest = room[1];
    double[] logs = room[2];
    double[] exponents = room[3];
    if (!lookUpLogs(x, nearest, logs, exponents, count)) {
      for (int i = 0; i < count; i++) {
        x[i] = Elementary.log(x[i]);
      }
      return;
    }
    expand(x, nearest, count);
    finishLog(x, nearest, logs, exponents, count);
  }

  /** Writes the nearest step 2^k c, ln c and k for each value, and tells if all were in reach. */
  private static boolean lookUpLogs(
      double[] x, double[] nearest, double[] logs, double[] exponents, int count) {
    int all = 0;
    for (int i = 0; i < count; i++) {
      long bits = Double.doubleToRawLongBits(x[i]) + (1L << (STEP_SHIFT - 1));
      int steps = (int) (bits >> STEP_SHIFT) - LEAST_LOG_STEP;
      all |= steps;
      nearest[i] = Double.longBitsToDouble(bits & -1L << STEP_SHIFT);
      logs[i] = LOGS[steps & (STEPS - 1)];
      exponents[i] = EXPONENTS[steps >> 9 & (2 * LOG_REACH - 1)];
    }
    return (all & -2 * LOG_REACH * STEPS) == 0;
  }

  /** The quotient is the scalar code's tabulated 1/c, but for a power of two that cancels. */
  private static void expand(double[] x, double[] nearest, int count) {
    for (int i = 0; i < count; i++) {
      double r = (x[i] - nearest[i]) * (1 / nearest[i]);
      x[i] = r;
      nearest[i] = Elementary.log1pExcess(r);
    }
  }

  private static void finishLog(double[] r, double[] excess, double[] logs, double[] k, int count) {
    for (int i = 0; i < count; i++) {
      r[i] = (k[i] * LN2_HIGH + logs[i]) + (excess[i] + k[i] * LN2_LOW + r[i]);
    }
  }
}
