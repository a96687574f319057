package org.sortes.gof.pvalue;

import java.util.BitSet;

/**
 * The permutation distribution of the two-sample Kolmogorov-Smirnov statistic. Every order of the
 * pooled values is a lattice path, and the chance of each point on it is carried forward one value
 * at a time. With ties, a path is judged only where a run of equal values ends.
 */
public final class SmirnovDistribution {
  /** The most lattice points visited for one answer. */
  private static final double MAX_WORK = 1.5e8;

  private static final double NEGLIGIBLE = 1e-300;

  private SmirnovDistribution() {}

  /**
   * The chance of a gap at least as wide as the one observed.
   *
   * @param m the size of the first sample
   * @param n the size of the second
   * @param gap the statistic times mn, which is whole
   * @param side ABOVE if it counts where the first sample's distribution function is the higher
   * @param runEnds has k set if the k smallest pooled values are all less than the rest
   */
  public static PValue tail(int m, int n, long gap, Side side, BitSet runEnds) {
    if (gap == 0) {
      return PValue.exact(1);
    }
    int total = m + n;
    // Without ties the band is 2 gap/total points wide, which foretells the work.
    double exact =
        Math.min(2.0 * gap, (double) m * n) > MAX_WORK
            ? Double.NaN
            : walk(m, n, gap, side, runEnds);
    if (!Double.isNaN(exact)) {
      return PValue.exact(exact);
    }
    long effective = Math.round((double) m * n / total);
    double p = KolmogorovDistribution.tail(effective, gap / ((double) m * n), side).value();
    boolean ties = runEnds.cardinality() < total;
    return new PValue(p, ties ? "asymptotic, conservative with ties" : "asymptotic");
  }

  /** The chance of leaving the band, or NaN if that takes too long. */
  private static double walk(int m, int n, long gap, Side side, BitSet runEnds) {
    int total = m + n;
    // chance[i]: i of the first k values are from the first sample, and the path is still inside.
    double[] chance = new double[m + 2];
    chance[0] = 1;
    int low = 0;
    int high = 0;
    double left = 0;
    double work = 0;
    for (int k = 0; k < total && low <= high; k++) {
      work += high - low + 1;
      if (work > MAX_WORK) {
        return Double.NaN;
      }
      double share = 1.0 / (total - k);
      double firstLeft = m - low;
      double secondLeft = n - (k - low);
      double carried = 0;
      for (int i = low; i <= high; i++) {
        double each = chance[i] * share;
        chance[i] = each * secondLeft++ + carried;
        carried = each * firstLeft--;
      }
      chance[++high] = carried;
      // At point i the scaled gap is i n - (k + 1 - i) m.
      long level = (k + 1L) * m;
      boolean judgeAbove = side != Side.BELOW && runEnds.get(k + 1);
      boolean judgeBelow = side != Side.ABOVE && runEnds.get(k + 1);
      for (; low <= high && judgeAbove && (long) high * total - level >= gap; high--) {
        left += chance[high];
      }
      for (; low <= high && judgeBelow && level - (long) low * total >= gap; low++) {
        left += chance[low];
      }
      // What is dropped is too little to change what has left already.
      double floor = Math.max(NEGLIGIBLE, left * 1e-22);
      while (low <= high && chance[high] < floor) {
        high--;
      }
      while (low <= high && chance[low] < floor) {
        low++;
      }
    }
    return left;
  }
}
