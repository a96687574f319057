package org.sortes.distributions.internal.custom;

import java.util.Arrays;
import org.sortes.distributions.internal.quadrature.Partition;
import org.sortes.distributions.internal.quadrature.Piece;

/**
 * The cdf of a resolved density. Masses are summed from each end, so both tails are relatively
 * accurate, and reading the table never calls the density.
 */
final class CdfTable {
  /** Tail probabilities are resolved down to this; underflow blurs what lies much beyond. */
  static final double FLOOR = 1e-280;

  final double error;

  private final Partition partition;
  private final Piece[] pieces;
  private final double[] starts;

  /** The mass of the pieces before the i-th. */
  private final double[] before;

  /** The mass of the i-th piece and those after it. */
  private final double[] onwards;

  private final double total;
  private final double median;

  /** Takes over a partition. */
  CdfTable(Partition partition) {
    partition.sharpenTails(FLOOR);
    this.partition = partition;
    pieces = partition.pieces().toArray(new Piece[0]);
    int n = pieces.length;
    starts = new double[n];
    before = new double[n + 1];
    onwards = new double[n + 1];
    for (int i = 0; i < n; i++) {
      starts[i] = pieces[i].lower() + 0.0;
      before[i + 1] = before[i] + pieces[i].mass();
      onwards[n - 1 - i] = onwards[n - i] + pieces[n - 1 - i].mass();
    }
    total = before[n];
    error = partition.relativeError();
    median = quantile(0.5);
  }

  private int indexOf(double x) {
    int found = Arrays.binarySearch(starts, x + 0.0);
    return found >= 0 ? found : Math.max(-found - 2, 0);
  }

  private double cdf(int i, double x) {
    return (before[i] + pieces[i].below(x)) / total;
  }

  private double survival(int i, double x) {
    return (onwards[i + 1] + pieces[i].above(x)) / onwards[0];
  }

  double cdf(double x) {
    return cdf(indexOf(x), x);
  }

  double survival(double x) {
    return survival(indexOf(x), x);
  }

  double quantile(double p) {
    if (p > 0.75) {
      return inverseSurvival(1 - p);
    }
    int i = Bisection.leastIndex(k -> before[k + 1] / total >= p, pieces.length - 1);
    return Bisection.least(x -> cdf(i, x) >= p, pieces[i].lower(), pieces[i].upper());
  }

  double inverseSurvival(double q) {
    if (q > 0.75) {
      return quantile(1 - q);
    }
    int i = Bisection.leastIndex(k -> onwards[k + 1] / onwards[0] <= q, pieces.length - 1);
    return Bisection.least(x -> survival(i, x) <= q, pieces[i].lower(), pieces[i].upper());
  }

  double mean() {
    return median + moment(median, 1);
  }

  /** E[(X - centre)^order] for order 1 or 2. */
  double moment(double centre, int order) {
    return partition.moment(centre, order);
  }
}
