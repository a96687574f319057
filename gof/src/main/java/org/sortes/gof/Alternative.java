package org.sortes.gof;

import org.sortes.gof.pvalue.Side;

/**
 * Which departures a Kolmogorov-Smirnov test looks for. As in R and SciPy, the words describe the
 * distribution function of the data (or of the first sample), not the values.
 */
public enum Alternative {
  /** Any departure: the statistic is D. */
  TWO_SIDED,
  /** The data's distribution function is higher, so the values are smaller: D<sup>+</sup>. */
  GREATER,
  /** The data's distribution function is lower, so the values are larger: D<sup>&minus;</sup>. */
  LESS;

  Side side() {
    return switch (this) {
      case TWO_SIDED -> Side.BOTH;
      case GREATER -> Side.ABOVE;
      case LESS -> Side.BELOW;
    };
  }
}
