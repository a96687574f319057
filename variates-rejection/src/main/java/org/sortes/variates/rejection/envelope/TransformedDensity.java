package org.sortes.variates.rejection.envelope;

import org.sortes.api.Distribution;
import org.sortes.api.internal.Text;
import org.sortes.kernels.Elementary;

/**
 * The function h = 1/sqrt(f), which is convex where f is T-concave. Lengths are in units of the
 * interquartile range, so that h is near 1 in the body whatever the scale of the distribution.
 */
record TransformedDensity(Distribution distribution, double unit) {
  static TransformedDensity of(Distribution distribution) {
    double range = distribution.quantile(0.75) - distribution.quantile(0.25);
    if (!(range >= Double.MIN_NORMAL && range <= Double.MAX_VALUE)) {
      throw new IllegalArgumentException(
          "tdr cannot sample " + distribution + ": its interquartile range is " + Text.of(range));
    }
    // A power of two divides without rounding.
    return new TransformedDensity(distribution, Math.scalb(1.0, Math.getExponent(range)));
  }

  /** The height at x = z units. It is infinite where the density is zero. */
  double at(double z) {
    double log = distribution.logDensity(z * unit);
    if (Double.isNaN(log)) {
      throw new IllegalArgumentException(
          "the density of " + distribution + " is negative or NaN at x = " + Text.of(z * unit));
    }
    return Elementary.exp(-0.5 * (log + Elementary.log(unit)));
  }

  IllegalArgumentException notConcave(double z) {
    return new IllegalArgumentException(
        "tdr cannot sample "
            + distribution
            + ": its density f is not T-concave, as -1/sqrt(f) is not concave near x = "
            + Text.of(z * unit)
            + ". That rules out several modes, poles, gaps and tails heavier than 1/x^2;"
            + " numerical-inversion takes them all");
  }
}
