package org.sortes.api.internal.sampling;

import org.sortes.api.Distribution;

/** Steps through the values of any discrete distribution, knowing only its public functions. */
public final class Atoms {
  private Atoms() {}

  /** The next value after x, or x itself if there is none that the functions can tell from it. */
  public static double after(Distribution distribution, double x) {
    if (x >= distribution.upperBound()) {
      return x;
    }
    if (distribution.kind() == Distribution.Kind.INTEGER
        && x + 1 > x
        && distribution.mass(x + 1) > 0) {
      return x + 1;
    }
    // Ask for a level just past x's, in the tail that has the digits. A quantile function that
    // rounds its level may need a larger nudge.
    double below = distribution.cdf(x);
    double above = below < 0.5 ? 1 : distribution.survival(x);
    for (double nudge = 0x1p-52; nudge <= 1 && above > 0; nudge *= 4) {
      double next =
          below < 0.5
              ? distribution.quantile(Math.max(Double.MIN_VALUE, below * (1 + nudge)))
              : distribution.inverseSurvival(above * (1 - nudge));
      if (next > x) {
        return Double.isFinite(next) ? next : x;
      }
    }
    return x;
  }
}
