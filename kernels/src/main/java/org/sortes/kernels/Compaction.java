package org.sortes.kernels;

/**
 * Moves the values of a range that lie in [lower, upper] to its front, in order, without a branch
 * to mispredict. Each method returns the index after the last that is kept.
 */
public final class Compaction {
  private Compaction() {}

  /** For finite doubles, or infinite ones between finite limits. */
  public static int keep(double[] values, int from, int to, double lower, double upper) {
    int next = from;
    for (int i = from; i < to; i++) {
      double x = values[i];
      values[next] = x;
      next += inside(x, lower, upper);
    }
    return next;
  }

  /** For longs, which are compared as doubles. */
  public static int keep(long[] values, int from, int to, double lower, double upper) {
    int next = from;
    for (int i = from; i < to; i++) {
      long k = values[i];
      values[next] = k;
      next += inside((double) k, lower, upper);
    }
    return next;
  }

  private static int inside(double x, double lower, double upper) {
    // Adding zero keeps -0 - 0 from counting as negative.
    long signs =
        Double.doubleToRawLongBits(x - lower + 0.0) | Double.doubleToRawLongBits(upper - x + 0.0);
    return (int) (~signs >>> 63);
  }
}
