package org.sortes.distributions.internal.discrete;

import org.sortes.api.Distribution;

/**
 * The quantile of a probability that lies exactly on a step of a discrete cdf. The computed cdf may
 * fall short of it by rounding, as 0.7 + 0.1 does of 0.8, and a search then gives the next value.
 *
 * <p>Only a round probability is taken for such a tie. Allowing for rounding at every probability,
 * as R does, would move every step. Samplers make no allowance, since a uniform means no tie.
 */
public final class QuantileTies {
  /** A cdf that is within this share of a round probability is taken to equal it. */
  private static final double ROUNDING = 0x1p-46;

  /** The next step must be clear of the probability by this share, or the tie could be its own. */
  private static final double CLEAR = 0x1p-30;

  private QuantileTies() {}

  /** Whether p has at most 12 decimal places, or at most 40 binary ones. */
  private static boolean isRound(double p) {
    return Math.rint(p * 1e12) / 1e12 == p || Math.rint(p * 0x1p40) == p * 0x1p40;
  }

  private static double tail(Distribution d, double x, boolean upper) {
    return upper ? d.survival(x) : d.cdf(x);
  }

  /** Given the least x whose computed tail reaches p, the value before it if p is on its step. */
  public static double settle(Distribution d, double p, boolean upper, double x) {
    if (!d.isDiscrete() || !isRound(p) || !(x > d.lowerBound())) {
      return x;
    }
    double before = tail(d, Math.nextDown(x), upper);
    double shortfall = upper ? before - p : p - before;
    boolean tie =
        shortfall > 0 && shortfall <= ROUNDING * p && Math.abs(tail(d, x, upper) - p) > CLEAR * p;
    return !tie ? x : upper ? d.inverseSurvival(before) : d.quantile(before);
  }

  /** The least x whose computed tail reaches p, with no allowance for rounding. */
  public static double strict(Distribution d, double p, boolean upper) {
    double x = upper ? d.inverseSurvival(p) : d.quantile(p);
    if (!d.isDiscrete() || !isRound(p) || p == 0 || p == 1 || Double.isNaN(x)) {
      return x;
    }
    double reached = tail(d, x, upper);
    if (upper ? reached <= p : reached >= p) {
      return x;
    }
    return upper ? d.inverseSurvival(Math.nextDown(p)) : d.quantile(Math.nextUp(p));
  }
}
