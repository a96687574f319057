package org.sortes.multivariate;

import java.util.Arrays;
import org.sortes.api.internal.Require;

/** One column by the order of its values. Equal values share a level; the least has level 0. */
final class Ranks {
  private final int[] levels;

  /** The number of rows below each level, and last the number of all rows. */
  private final int[] below;

  /** The rows from the least value up. */
  private final int[] order;

  Ranks(double[] values) {
    double[] sorted = Arrays.stream(values).map(x -> Require.notNaN("a value", x) + 0.0).toArray();
    Arrays.sort(sorted);
    int[] starts = new int[sorted.length + 1];
    int distinct = 0;
    for (int i = 0; i < sorted.length; i++) {
      if (i == 0 || sorted[i] != sorted[distinct - 1]) {
        starts[distinct] = i;
        sorted[distinct++] = sorted[i];
      }
    }
    starts[distinct] = sorted.length;
    below = Arrays.copyOf(starts, distinct + 1);
    levels = new int[values.length];
    order = new int[values.length];
    for (int row = 0; row < values.length; row++) {
      levels[row] = Arrays.binarySearch(sorted, 0, distinct, values[row] + 0.0);
      order[starts[levels[row]]++] = row;
    }
  }

  static Ranks[] of(double[][] columns) {
    return Arrays.stream(columns).map(Ranks::new).toArray(Ranks[]::new);
  }

  int size() {
    return levels.length;
  }

  boolean isConstant() {
    return below.length <= 2;
  }

  /** The number of rows with a smaller value than this row's. */
  int countBelow(int row) {
    return below[levels[row]];
  }

  /** The number of rows with this row's value or a smaller one. */
  int countUpTo(int row) {
    return below[levels[row] + 1];
  }

  /** The row's rank over n + 1, where tied rows share the mean of their ranks. */
  double uniform(int row) {
    return (countBelow(row) + 1.0 + countUpTo(row)) / (2 * (size() + 1.0));
  }

  /** The share of all pairs of rows that are tied. */
  double tiedShare() {
    return 1 - untiedPairs() / (size() * (size() - 1.0) / 2);
  }

  private double untiedPairs() {
    long pairs = 0;
    for (int level = 0; level + 1 < below.length; level++) {
      pairs += (long) below[level] * (below[level + 1] - below[level]);
    }
    return (double) pairs;
  }

  /**
   * Kendall's tau-b in n log n steps. The rows are visited in this column's order, and a Fenwick
   * tree counts the other column's levels among the rows of lower levels.
   */
  double kendall(Ranks other) {
    int[] tree = new int[other.below.length];
    int[] seen = new int[other.below.length];
    long balance = 0;
    for (int level = 0; level + 1 < below.length; level++) {
      for (int at = below[level]; at < below[level + 1]; at++) {
        int own = other.levels[order[at]];
        long lower = 0;
        for (int node = own; node > 0; node &= node - 1) {
          lower += tree[node];
        }
        balance += lower - (below[level] - lower - seen[own]);
      }
      for (int at = below[level]; at < below[level + 1]; at++) {
        int own = other.levels[order[at]];
        seen[own]++;
        for (int node = own + 1; node < tree.length; node += node & -node) {
          tree[node]++;
        }
      }
    }
    return (double) balance / Math.sqrt(untiedPairs() * other.untiedPairs());
  }

  /** Spearman's rho: the correlation of the ranks. */
  double spearman(Ranks other) {
    double both = 0;
    double own = 0;
    double others = 0;
    for (int row = 0; row < levels.length; row++) {
      double x = uniform(row) - 0.5;
      double y = other.uniform(row) - 0.5;
      both += x * y;
      own += x * x;
      others += y * y;
    }
    return both / Math.sqrt(own * others);
  }
}
