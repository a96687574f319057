package org.sortes.gof.pvalue;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The standard normal distribution. */
public final class NormalScores {
  private NormalScores() {}

  /** P(Z &ge; z). */
  static double tail(double z) {
    return Erfc.value(z / Math.sqrt(2)) / 2;
  }

  /** The z with P(Z &le; z) = p. */
  public static double quantile(double p) {
    return -Math.sqrt(2) * InverseErfc.value(2 * p);
  }
}
