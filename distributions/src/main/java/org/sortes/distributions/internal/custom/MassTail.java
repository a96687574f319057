package org.sortes.distributions.internal.custom;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sortes.kernels.Elementary;

/**
 * The masses above an edge, too many to add one by one. Joined by straight lines they are a
 * density, whose integral from a whole number k on is exactly p(k)/2 plus the sum of those above.
 */
final class MassTail {
  private static final double WORST_ERROR = 1e-9;

  private final DoubleUnaryOperator mass;
  private final double edge;
  private final double last;
  private final @Nullable DensityLaw joined;
  private final double integral;

  /** The sum of the masses above the edge. */
  final double sum;

  /** The tail of {@code mass} on (edge, last], which may be empty. */
  MassTail(DoubleUnaryOperator mass, double edge, double last, double[] hints) {
    this.mass = mass;
    this.edge = edge;
    this.last = last;
    Scan scan =
        edge < last
            ? Scan.fine(new UserFunction(this::join, false, true, false, edge, last + 1), hints)
            : null;
    joined =
        scan == null || isNegligible(scan)
            ? null
            : DensityLaw.of(scan, new double[0], worstError(scan));
    integral = joined == null ? 0 : Elementary.exp(joined.logNormalizingConstant());
    sum = above(edge);
  }

  private static boolean isNegligible(Scan scan) {
    return Arrays.stream(scan.values).allMatch(value -> value < CdfTable.FLOOR);
  }

  /** The masses are scaled to a sum of about 1, so a slight tail may be as rough as it likes. */
  private static double worstError(Scan scan) {
    double size = 0;
    for (int i = 0; i < scan.points.length; i++) {
      size = Math.max(size, scan.values[i] * Math.abs(scan.points[i]));
    }
    return Math.max(WORST_ERROR, WORST_ERROR / size);
  }

  private double at(double k) {
    return k > last ? 0 : mass.applyAsDouble(k);
  }

  private double join(double x) {
    double k = Math.floor(x);
    return x == k ? at(k) : at(k) * (k + 1 - x) + at(k + 1) * (x - k);
  }

  /** The sum of the masses above a whole number that is not below the edge. */
  double above(double k) {
    if (joined == null || k >= last) {
      return 0;
    }
    return Math.max(0, integral * joined.survival(k) - at(k) / 2);
  }

  /** The sum of mass times (k - centre)^order, for order 1 or 2. */
  double moment(double centre, int order) {
    if (joined == null) {
      return 0;
    }
    // Each mass became a triangle of variance 1/6, and half of the edge's own was counted.
    double d = edge - centre;
    double halfTriangle = order == 1 ? d / 2 + 1.0 / 6 : d * d / 2 + d / 3 + 1.0 / 12;
    double smeared = integral * joined.table().moment(centre, order);
    return smeared - at(edge) * halfTriangle - (order == 1 ? 0 : sum / 6);
  }

  double error() {
    return joined == null ? 0 : integral * joined.cdfError();
  }
}
