package org.sortes.distributions.internal.custom;

import org.sortes.api.Distribution;

/**
 * The mathematics behind a custom distribution, which checks the arguments and deals with the ends:
 * a law sees no NaN, no point outside its bounds, and neither of the probabilities 0 and 1.
 */
public interface Law extends Distribution {
  /** The logarithm of the integral or sum of the user's function, if that is a density or mass. */
  default double logNormalizingConstant() {
    return 0;
  }

  /** Whether the density is a numerical derivative. */
  default boolean derivesDensity() {
    return false;
  }

  /** Points between which the density is known to be smooth, if any are known. */
  default double[] landmarks() {
    return new double[0];
  }

  /** An estimate of the absolute error of P(a &lt; X &le; b), for a &lt; b within the bounds. */
  default double errorWithin(double a, double b) {
    return cdfError() * Math.max(0, cdf(b) - cdf(a));
  }
}
