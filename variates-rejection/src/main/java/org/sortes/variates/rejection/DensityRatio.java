package org.sortes.variates.rejection;

import org.sortes.api.Distribution;
import org.sortes.api.internal.Text;
import org.sortes.distributions.Custom;
import org.sortes.kernels.Elementary;

/** The ratio f/g of a target's density to a proposal's, both normalised. */
record DensityRatio(Distribution target, Distribution proposal) {
  DensityRatio {
    if (target.isDiscrete() != proposal.isDiscrete()
        || target.kind() == Distribution.Kind.MIXED
        || proposal.kind() == Distribution.Kind.MIXED) {
      throw new IllegalArgumentException(
          "rejection needs a target and a proposal that are both continuous or both discrete,"
              + " unlike "
              + target
              + " and "
              + proposal);
    }
  }

  /** f(x)/g(x), by logarithms where either is beyond the range of doubles. */
  double at(double x) {
    double f = target.density(x);
    double g = proposal.density(x);
    return isNormal(f) && isNormal(g) ? f / g : Elementary.exp(logAt(x));
  }

  private static boolean isNormal(double density) {
    return density >= Double.MIN_NORMAL && density <= Double.MAX_VALUE;
  }

  /**
   * ln(f(x)/g(x)). A pole that both share is a single point without a ratio, and counts as one
   * where f is zero.
   */
  double logAt(double x) {
    double logF = checked(target, x);
    double logG = checked(proposal, x);
    return logF == Double.NEGATIVE_INFINITY || logG == Double.POSITIVE_INFINITY
        ? Double.NEGATIVE_INFINITY
        : logF - logG;
  }

  private static double checked(Distribution distribution, double x) {
    double log = distribution.logDensity(x);
    if (Double.isNaN(log)) {
      throw new IllegalArgumentException(
          "the density of " + distribution + " is negative or NaN at x = " + Text.of(x));
    }
    return log;
  }

  /** The logarithm of the total mass of the target's function, as its user wrote it. */
  double logTotal() {
    return target instanceof Custom custom ? custom.logNormalizingConstant() : 0;
  }

  @Override
  public String toString() {
    return target + " from " + proposal;
  }
}
