package org.sortes.multivariate.copula;

import static org.sortes.kernels.Elementary.exp;

import org.sortes.numerics.OrderedDoubles;

/**
 * Kendall's tau of the Frank copula: 1 &minus; 4/&theta; + 4/&theta;<sup>2</sup> times Debye's
 * integral of t / (e<sup>t</sup> &minus; 1) from 0 to &theta;.
 */
final class FrankTau {
  /** The Bernoulli numbers B(2), B(4), ..., which reach rounding for a theta below 1. */
  private static final double[] BERNOULLI = {
    1.0 / 6,
    -1.0 / 30,
    1.0 / 42,
    -1.0 / 30,
    5.0 / 66,
    -691.0 / 2730,
    7.0 / 6,
    -3617.0 / 510,
    43867.0 / 798
  };

  private FrankTau() {}

  /** Tau for a &theta; of zero or more. */
  static double of(double theta) {
    if (theta < 1) {
      double sum = 0;
      double term = 4 * theta / 6;
      for (int k = 1; k <= BERNOULLI.length; k++) {
        sum += BERNOULLI[k - 1] * term;
        term *= theta * theta / ((2 * k + 2) * (2 * k + 3));
      }
      return sum;
    }
    double beyond = 0;
    for (int k = (int) (40 / theta) + 1; k >= 1; k--) {
      beyond += exp(-k * theta) * (theta + 1.0 / k) / k;
    }
    return 1 - 4 / theta * (1 - (Math.PI * Math.PI / 6 - beyond) / theta);
  }

  /** The &theta; of a tau in [&minus;1, 1]. */
  static double theta(double tau) {
    double size = Math.abs(tau);
    return Math.copySign(
        OrderedDoubles.least(theta -> of(theta) >= size, 0, Archimedean.STRONGEST), tau);
  }
}
