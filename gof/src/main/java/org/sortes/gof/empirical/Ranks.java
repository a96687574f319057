package org.sortes.gof.empirical;

/** Counts the values of a sorted array on one side of a point, by bisection. */
public final class Ranks {
  private Ranks() {}

  /** How many values are less than x. */
  public static int below(double[] sorted, double x) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** How many values are at most x. */
  public static int atMost(double[] sorted, double x) {
    return x == Double.POSITIVE_INFINITY ? sorted.length : below(sorted, Math.nextUp(x));
  }
}
