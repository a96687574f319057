package org.sortes.variates.rejection.strips;

import org.sortes.api.Distribution;

/**
 * A continuous term of a distribution: with probability {@code weight} the value is shift + scale
 * &middot; T, where T has the distribution {@code base}. Strips are laid in the coordinate T, in
 * which a pole at zero stays at zero.
 */
record Part(Distribution base, double weight, double shift, double scale) {
  private static final double MASS_TOLERANCE = 1e-9;

  double image(double t) {
    return shift + scale * t;
  }

  /** The weight times P(a &lt; T &le; b), from the tail in which that keeps its digits. */
  double mass(double a, double b) {
    double below = base.cdf(a);
    double mass = below < 0.5 ? base.cdf(b) - below : base.survival(a) - base.survival(b);
    return weight * Math.max(0, mass);
  }

  /** Tells whether the {@link #mass} of an interval is between two bounds, as far as is known. */
  boolean holds(double a, double b, double least, double most) {
    double slack = weight * (MASS_TOLERANCE + 4 * base.cdfError());
    double mass = mass(a, b);
    return mass >= least - slack && mass <= most + slack;
  }

  /** The point of [a, b] below which lies the share u of the probability there. */
  double within(double a, double b, double u) {
    double below = base.cdf(a);
    double t;
    if (below < 0.5) {
      t = base.quantile(Math.min(1, below + u * (base.cdf(b) - below)));
    } else {
      double above = base.survival(b);
      t = base.inverseSurvival(Math.min(1, above + (1 - u) * (base.survival(a) - above)));
    }
    if (Double.isNaN(t)) {
      throw new IllegalArgumentException("a quantile of " + base + " is NaN");
    }
    return Math.max(a, Math.min(b, t));
  }
}
