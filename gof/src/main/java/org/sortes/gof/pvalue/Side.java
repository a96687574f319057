package org.sortes.gof.pvalue;

/** Which deviations of an empirical distribution function count. */
public enum Side {
  BOTH,
  ABOVE,
  BELOW;

  /** The statistic, from the largest deviations upward and downward. */
  public double of(double above, double below) {
    return switch (this) {
      case BOTH -> Math.max(above, below);
      case ABOVE -> above;
      case BELOW -> below;
    };
  }
}
