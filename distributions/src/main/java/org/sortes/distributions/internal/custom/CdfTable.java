package org.sortes.distributions.internal.custom;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.sortes.numerics.OrderedDoubles;
import org.sortes.numerics.quadrature.Partition;
import org.sortes.numerics.quadrature.Piece;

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

  /** Takes over a partition, and resolves its tails. */
  static CdfTable withTails(Partition partition) {
    partition.sharpenTails(FLOOR);
    return new CdfTable(partition);
  }

  /** Takes over a partition as it is, so that the error is small only beside the whole mass. */
  CdfTable(Partition partition) {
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
    int i = firstPiece(k -> before[k + 1] / total >= p);
    return firstPoint(pieces[i], x -> cdf(i, x) >= p);
  }

  double inverseSurvival(double q) {
    if (q > 0.75) {
      return quantile(1 - q);
    }
    int i = firstPiece(k -> onwards[k + 1] / onwards[0] <= q);
    return firstPoint(pieces[i], x -> survival(i, x) <= q);
  }

  /** The least index from which on a condition holds, or else the last. */
  private int firstPiece(IntPredicate holds) {
    int low = 0;
    int high = pieces.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (holds.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return high;
  }

  private static double firstPoint(Piece piece, DoublePredicate holds) {
    return OrderedDoubles.least(holds, Math.nextUp(piece.lower()), piece.upper());
  }

  /** The error of P(a &lt; X &le; b). That of a piece is spread over it as its mass is. */
  double errorWithin(double a, double b) {
    double sum = 0;
    for (int i = indexOf(a); i < pieces.length && starts[i] < b; i++) {
      Piece piece = pieces[i];
      double share = piece.mass() > 0 ? massWithin(piece, a, b) / piece.mass() : 0;
      sum = StrictMath.hypot(sum, share * piece.error());
    }
    return sum / total;
  }

  private static double massWithin(Piece piece, double a, double b) {
    double before = a > piece.lower() ? piece.below(a) : 0;
    double after = b < piece.upper() ? piece.above(b) : 0;
    return before < after
        ? piece.below(b) - before
        : (a > piece.lower() ? piece.above(a) : piece.mass()) - after;
  }

  /** The ends of the pieces that hold more than a trace of the mass. */
  double[] landmarks() {
    return Arrays.stream(pieces)
        .filter(piece -> piece.mass() > 1e-18 * total && piece.isPolynomial())
        .flatMapToDouble(piece -> DoubleStream.of(piece.lower(), piece.upper()))
        .toArray();
  }

  double mean() {
    return median + moment(median, 1);
  }

  /** E[(X - centre)^order] for order 1 or 2. */
  double moment(double centre, int order) {
    return partition.moment(centre, order);
  }
}
