package org.sortes.distributions;

import java.util.Arrays;
import org.sortes.api.Distribution;

/** Finds a distribution that is proportional to another in an interval, and more accurate there. */
final class TruncatedShape {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private TruncatedShape() {}

  /** The base itself, unless a better one is known for [lower, upper]. */
  static Distribution of(Distribution base, double lower, double upper) {
    if (base instanceof Categorical table) {
      // Dropping the other values spares the differences of running sums.
      double[] values = table.values();
      double[] masses = table.probabilities();
      Arrays.setAll(masses, i -> values[i] >= lower && values[i] <= upper ? masses[i] : 0);
      return Arrays.stream(masses).anyMatch(m -> m > 0) ? Categorical.of(values, masses) : base;
    }
    return base instanceof Normal normal ? nearestTail(normal, lower, upper) : base;
  }

  private static Distribution nearestTail(Normal normal, double lower, double upper) {
    double right = (lower - normal.mean()) / normal.sd();
    double left = (normal.mean() - upper) / normal.sd();
    if (right >= NormalTail.FAR && right < INFINITY) {
      return new NormalTail(lower, right, normal.sd());
    } else if (left >= NormalTail.FAR && left < INFINITY) {
      return Affine.of(new NormalTail(-upper, left, normal.sd()), 0, -1);
    }
    return normal;
  }
}
