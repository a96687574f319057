package org.sortes.distributions.internal.continuous;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;

/** The logistic distribution of location 0 and scale 1. Its bits are the same on every platform. */
public final class StandardLogistic {
  private StandardLogistic() {}

  public static double logDensity(double z) {
    return -Math.abs(z) - 2 * log1p(exp(-Math.abs(z)));
  }

  public static double cdf(double z) {
    double odds = exp(-Math.abs(z));
    return (z < 0 ? odds : 1) / (1 + odds);
  }

  /** ln(p / (1 - p)) for p in (0, 1/2]. */
  public static double quantile(double p) {
    return p < 0.25 ? log(p / (1 - p)) : log1p((2 * p - 1) / (1 - p));
  }
}
