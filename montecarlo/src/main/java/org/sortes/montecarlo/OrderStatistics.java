package org.sortes.montecarlo;

import java.util.Arrays;
import org.sortes.api.Distribution;
import org.sortes.api.internal.Text;
import org.sortes.distributions.Binomial;
import org.sortes.distributions.estimation.Interval;

/**
 * The exact order statistics near one quantile of values that come in random order, in memory that
 * grows as the square root of their number (Munro and Paterson 1980).
 *
 * <p>It keeps the values inside a window and only counts those below it. From time to time the
 * window is narrowed to the ranks within 13 standard deviations of the quantile so far. The chance
 * that a rank in the final interval has fallen outside is below 1e-10.
 */
final class OrderStatistics {
  private static final double MARGIN = 13;

  /** Far in a tail the ranks are Poisson, with a longer reach than the margin gives. */
  private static final int LEAST_RANKS = 128;

  private final double p;
  private final double[] fresh = new double[2048];
  private int freshCount;

  /** The distinct values in the window in order, and how often each came. */
  private double[] values = {};

  private long[] counts = {};
  private double low = Double.NEGATIVE_INFINITY;
  private double high = Double.POSITIVE_INFINITY;
  private long below;
  private long total;

  OrderStatistics(double p) {
    this.p = p;
  }

  void add(double[] block) {
    for (int from = 0; from < block.length; ) {
      int to = Math.min(block.length, from + fresh.length - freshCount);
      long under = 0;
      int kept = freshCount;
      // Without branches, since a value is as likely to be below a median as above it.
      for (int i = from; i < to; i++) {
        double value = block[i];
        under += value < low ? 1 : 0;
        fresh[kept] = value + 0.0;
        kept += (value >= low ? 1 : 0) & (value <= high ? 1 : 0);
      }
      below += under;
      total += to - from;
      freshCount = kept;
      from = to;
      if (freshCount > fresh.length / 2) {
        settle();
      }
    }
  }

  /** The least value that at least the share p of all do not exceed. */
  double quantile() {
    return at(rank());
  }

  private long rank() {
    // The product may be a rounding above a whole number, as 0.07 * 100 is.
    return Math.max(1, (long) Math.ceil(p * (double) total * (1 - 0x1p-50)));
  }

  /** Whether the quantile's value came more than once. */
  boolean isTied() {
    return at(rank() - 1) == quantile() || at(rank() + 1) == quantile();
  }

  /** The most bytes that the window takes among so many values. */
  static double bytes(double p, double total) {
    return (Double.BYTES + Long.BYTES) * 2 * reach(p, total);
  }

  private static double reach(double p, double total) {
    return MARGIN * Math.sqrt(p * total * (1 - p)) + LEAST_RANKS;
  }

  /** The quantile between the two order statistics that hold the true one, for any distribution. */
  ErrorBar errorBar(double confidence) {
    Distribution rank = Binomial.of(total, p);
    double tail = (1 - confidence) / 2;
    return new ErrorBar(
        quantile(),
        new Interval(at((long) rank.quantile(tail)), at((long) rank.inverseSurvival(tail) + 1)));
  }

  /** The value of a rank from 1; infinite if there is no such rank. */
  private double at(long rank) {
    if (rank < 1 || rank > total) {
      return rank < 1 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    settle();
    long passed = below;
    for (int i = 0; i < values.length && rank > below; i++) {
      passed += counts[i];
      if (passed >= rank) {
        return values[i];
      }
    }
    throw new IllegalArgumentException(
        "the quantile at "
            + Text.of(p)
            + " cannot be found, because later runs differ from earlier ones; a model must keep no state between runs");
  }

  /** Merges the fresh values into the window, and narrows it. */
  private void settle() {
    if (freshCount == 0) {
      return;
    }
    Arrays.sort(fresh, 0, freshCount);
    double centre = p * (double) total;
    double reach = reach(p, (double) total);
    double[] merged = new double[values.length + freshCount];
    long[] tallies = new long[merged.length];
    int size = 0;
    long passed = below;
    for (int old = 0, next = 0; old < values.length || next < freshCount; ) {
      boolean isOld = next == freshCount || (old < values.length && values[old] <= fresh[next]);
      double value = isOld ? values[old] : fresh[next];
      long count = isOld ? counts[old++] : 0;
      for (; next < freshCount && fresh[next] == value; next++) {
        count++;
      }
      if ((double) passed > centre + reach) {
        high = Math.nextDown(value);
        break;
      }
      passed += count;
      if ((double) passed < centre - reach) {
        low = Math.nextUp(value);
        below = passed;
      } else {
        merged[size] = value;
        tallies[size++] = count;
      }
    }
    values = Arrays.copyOf(merged, size);
    counts = Arrays.copyOf(tallies, size);
    freshCount = 0;
  }
}
