package org.sortes.variates.rejection.discrete;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sortes.distributions.family.Masses;
import org.sortes.kernels.Elementary;

/**
 * The masses of a curve with few values. What it leaves out of each tail is below 2<sup>-66</sup>,
 * so of all 2<sup>64</sup> words not one would have gone there.
 */
final class NarrowTable {
  /** Beyond this a table outgrows the fast caches, and a staircase is as quick. */
  private static final int MAX_VALUES = 1 << 14;

  private static final double TAIL = 0x1p-66;

  /** Masses follow from their ratios, and are computed afresh this often lest rounding build up. */
  private static final int RUN = 32;

  final long first;
  final double[] masses;

  private NarrowTable(long first, double[] masses) {
    this.first = first;
    this.masses = masses;
  }

  /** The table, or null if the curve has too many values. */
  static @Nullable NarrowTable of(Masses curve) {
    long low = curve.first();
    long high = curve.last();
    if (high - low > RUN) {
      low = reach(curve, low);
      high = reach(curve, high);
    }
    if (high - low >= MAX_VALUES) {
      return null;
    }
    double[] masses = new double[(int) (high - low) + 1];
    for (int i = 0; i < masses.length; i++) {
      double ratio = i % RUN == 0 || masses[i - 1] < TAIL ? 0 : curve.ratio(low + i - 1);
      masses[i] = ratio > 0 ? masses[i - 1] * ratio : Elementary.exp(curve.logMass(low + i));
    }
    int from = 0;
    for (double tail = masses[0]; tail < TAIL / 2; tail += masses[from]) {
      from++;
    }
    int to = masses.length - 1;
    for (double tail = masses[to]; tail < TAIL / 2; tail += masses[to]) {
      to--;
    }
    return new NarrowTable(low + from, Arrays.copyOfRange(masses, from, to + 1));
  }

  /** A value towards one end beyond which the masses sum to less than half of {@link #TAIL}. */
  private static long reach(Masses curve, long end) {
    long turn = curve.turningPoint();
    long room = Math.abs(end - turn);
    double atEnd = curve.logMass(end);
    for (long step = 8; step < Math.min(room, MAX_VALUES); step += step / 4) {
      long k = end > turn ? turn + step : turn - step;
      // The masses are monotone from k to the end, so none is above both of those two.
      double bound = Elementary.exp(Math.max(curve.logMass(k), atEnd)) * (double) (room - step);
      if (bound < TAIL / 2) {
        return k;
      }
    }
    return end;
  }
}
