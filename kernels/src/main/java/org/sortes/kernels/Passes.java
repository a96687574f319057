package org.sortes.kernels;

import static org.sortes.kernels.Elementary.EXP_LIMIT;
import static org.sortes.kernels.Elementary.LN2_HIGH;
import static org.sortes.kernels.Elementary.LN2_LOW;
import static org.sortes.kernels.Elementary.LOG2_E;
import static org.sortes.kernels.Elementary.LOGS;
import static org.sortes.kernels.Elementary.LOG_ORIGIN;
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

  /** The passes of log take values between this and its reciprocal. */
  static final double LOG_LIMIT = 0x1p1000;

  private static final long HALF_STEP = 1L << (STEP_SHIFT - 1);

  /** Added to a value's bits, this rounds it to a step and leaves k + 1023 in its exponent. */
  private static final long LOG_OFFSET = HALF_STEP + Bits.ONE - LOG_ORIGIN;

  /** The numbers k, by that exponent. A table is quicker than a conversion. */
  private static final double[] EXPONENTS = new double[1 << 12];

  static {
    Arrays.setAll(EXPONENTS, i -> i - Double.MAX_EXPONENT);
  }

  private Passes() {}

  /** This thread's buffers. The first is the caller's, and the passes overwrite the others. */
  static double[][] room() {
    return ROOM.get();
  }

  /** Tells whether the passes of exp take shift + scale x for each of the first values. */
  static boolean takesExp(double[] x, int count, double shift, double scale) {
    for (int i = 0; i < count; i++) {
      if (!(Math.abs(shift + scale * x[i]) < EXP_LIMIT)) {
        return false;
      }
    }
    return true;
  }

  /** Replaces each of the first {@code count} values x by exp(shift + scale x). */
  static void exp(double[] x, int count, double shift, double scale, double[][] room) {
    double[] powers = room[1];
    double[] remainders = room[2];
    reduce(x, powers, remainders, count, shift, scale);
    lookUpPowers(powers, count);
    finishExp(x, powers, remainders, count);
  }

  private static void reduce(
      double[] x, double[] steps, double[] remainders, int count, double shift, double scale) {
    for (int i = 0; i < count; i++) {
      double y = shift + scale * x[i];
      double rounded = y * (STEPS * LOG2_E) + ROUNDER;
      double k = rounded - ROUNDER;
      steps[i] = rounded;
      remainders[i] = y - k * (LN2_HIGH / STEPS) - k * (LN2_LOW / STEPS);
    }
  }

  private static void lookUpPowers(double[] steps, int count) {
    for (int i = 0; i < count; i++) {
      steps[i] = Elementary.power(Double.doubleToRawLongBits(steps[i]));
    }
  }

  private static void finishExp(double[] x, double[] powers, double[] remainders, int count) {
    for (int i = 0; i < count; i++) {
      x[i] = Elementary.timesExp(powers[i], remainders[i]);
    }
  }

  /** Tells whether the passes of log take each of the first {@code count} values. */
  static boolean takesLog(double[] x, int count) {
    for (int i = 0; i < count; i++) {
      if (!(x[i] > 1 / LOG_LIMIT && x[i] < LOG_LIMIT)) {
        return false;
      }
    }
    return true;
  }

  /** Replaces each of the first {@code count} values by its logarithm. */
  static void log(double[] x, int count, double[][] room) {
    double[] nearest = room[1];
    double[] logs = room[2];
    double[] exponents = room[3];
    lookUpLogs(x, nearest, logs, exponents, count);
    expand(x, nearest, count);
    finishLog(x, nearest, logs, exponents, count);
  }

  /** Writes the nearest step 2^k c, ln c and k for each value. */
  private static void lookUpLogs(
      double[] x, double[] nearest, double[] logs, double[] exponents, int count) {
    for (int i = 0; i < count; i++) {
      long bits = Double.doubleToRawLongBits(x[i]);
      int steps = (int) ((bits + LOG_OFFSET) >>> STEP_SHIFT);
      nearest[i] = Double.longBitsToDouble((bits + HALF_STEP) & -1L << STEP_SHIFT);
      logs[i] = LOGS[steps & (STEPS - 1)];
      exponents[i] = EXPONENTS[steps >>> 9 & (EXPONENTS.length - 1)];
    }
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
