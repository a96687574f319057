package org.sortes.variates.inverse.discrete;

import java.util.Arrays;
import org.sortes.api.Distribution;
import org.sortes.api.internal.sampling.Atoms;

/**
 * Chen and Asau's (1974) guide table over a run of a distribution's values. It holds the
 * distribution's own cdf, so it finds what {@link Distribution#quantile} does. It is immutable.
 */
final class GuideTable {
  /** A table that covers nothing. */
  static final GuideTable EMPTY = new GuideTable(new double[0], new double[0], false);

  /** Each tail of this probability is left to the quantile function. */
  private static final double TAIL = 0x1p-30;

  /** With this many cells for each value, a search seldom takes a step, which would mispredict. */
  private static final int CELLS_PER_VALUE = 32;

  private static final int MIN_CELLS = 1 << 10;
  private static final int MAX_SPARE_CELLS = 1 << 16;

  private final double[] values;
  private final double[] levels;
  private final int[] guide;
  private final double cells;
  private final double lowest;
  private final double highest;
  private final boolean complete;

  private GuideTable(double[] values, double[] levels, boolean complete) {
    this.values = values;
    this.levels = levels;
    this.complete = complete;
    int size = values.length;
    lowest = size == 0 ? 1 : TAIL;
    highest = size == 0 ? 0 : levels[size - 1];
    int wanted = Math.max(size, Math.min(MAX_SPARE_CELLS, CELLS_PER_VALUE * size));
    // A power of two, so that u times the number of cells is exact.
    guide = new int[size == 0 ? 0 : Integer.highestOneBit(2 * Math.max(MIN_CELLS, wanted) - 1)];
    cells = guide.length;
    for (int cell = 0, index = 0; cell < guide.length; cell++) {
      while (index < size - 1 && levels[index] * cells < cell) {
        index++;
      }
      guide[cell] = index;
    }
  }

  /** Tabulates at most {@code capacity} values, from the lower tail up. */
  static GuideTable of(Distribution distribution, int capacity) {
    double[] values = new double[capacity];
    double[] levels = new double[capacity];
    double x = distribution.quantile(TAIL);
    double level = 0;
    int size = 0;
    while (size < capacity && level < 1 - TAIL && Double.isFinite(x)) {
      // Rounding may make a cdf dip, and a search needs ascending levels.
      level = Math.max(level, DiscreteInversion.checkedCdf(distribution, x));
      values[size] = x;
      levels[size++] = level;
      double next = Atoms.after(distribution, x);
      if (next == x) {
        break;
      }
      x = next;
    }
    return new GuideTable(
        Arrays.copyOf(values, size), Arrays.copyOf(levels, size), size < capacity);
  }

  /** The number of values. */
  int size() {
    return values.length;
  }

  /** Whether a greater capacity would add nothing. */
  boolean isComplete() {
    return complete;
  }

  boolean covers(double u) {
    return u >= lowest && u <= highest;
  }

  /** The first value whose cdf reaches a u that this table {@link #covers}. */
  double find(double u) {
    int index = guide[(int) (u * cells) & (guide.length - 1)];
    while (levels[index] < u) {
      index++;
    }
    return values[index];
  }
}
