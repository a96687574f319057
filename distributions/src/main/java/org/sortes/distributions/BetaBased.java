package org.sortes.distributions;

import org.jspecify.annotations.Nullable;
import org.sortes.numerics.special.IncompleteBeta;

/** A family whose tails are those of a beta variable. */
public abstract class BetaBased extends ContinuousDistribution {
  /** Made on first use. It is safe to publish by a race. */
  private @Nullable IncompleteBeta standard;

  BetaBased() {}

  abstract IncompleteBeta createStandard();

  final IncompleteBeta standard() {
    IncompleteBeta known = standard;
    if (known == null) {
      known = createStandard();
      standard = known;
    }
    return known;
  }

  /** Whether odds and their reciprocal both have all their digits. */
  static boolean isNormal(double odds) {
    return odds >= Double.MIN_NORMAL && odds <= 1 / Double.MIN_NORMAL;
  }

  /** A tail of the beta variable, or its logarithm, at odds that are {@link #isNormal}. */
  final double tailAtOdds(double odds, boolean upper, boolean logarithm) {
    double y = 1 / (1 + odds);
    return logarithm ? standard().logTail(odds * y, y, upper) : standard().tail(odds * y, y, upper);
  }
}
