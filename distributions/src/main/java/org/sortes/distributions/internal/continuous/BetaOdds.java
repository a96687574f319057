package org.sortes.distributions.internal.continuous;

import static org.sortes.numerics.special.Logarithms.logRatio;

import org.sortes.numerics.special.IncompleteBeta;

/**
 * A point in the range of the odds X / (1 &minus; X) of a beta variable. It carries its logarithm,
 * which serves where the odds are too small or too large for a double.
 */
public record BetaOdds(double odds, double logOdds) {
  /** The point x / unit, for x &ge; 0 and a positive unit. */
  public static BetaOdds of(double x, double unit) {
    return new BetaOdds(x / unit, logRatio(x, unit));
  }

  private boolean isNormal() {
    return odds >= Double.MIN_NORMAL && odds <= 1 / Double.MIN_NORMAL;
  }

  /** The log density of the odds, for the shapes a and b. */
  public double logDensity(IncompleteBeta beta, double a, double b) {
    if (isNormal()) {
      return beta.logKernel(odds / (1 + odds), 1 / (1 + odds)) - logOdds;
    }
    double power = odds < 1 ? a - 1 : -b - 1;
    return (power == 0 ? 0 : power * logOdds) - beta.logBeta();
  }

  /** A tail of the beta variable, or its logarithm. */
  public double tail(IncompleteBeta beta, boolean upper, boolean logarithm) {
    if (!isNormal()) {
      return beta.tailNearEnd(logOdds, upper, logarithm);
    }
    double y = 1 / (1 + odds);
    return logarithm ? beta.logTail(odds * y, y, upper) : beta.tail(odds * y, y, upper);
  }
}
