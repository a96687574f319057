package org.sortes.multivariate.vector;

import org.sortes.api.internal.Require;

/** The ranges that the built-in vectors and copulas share. */
public final class Limits {
  /** A matrix of this size takes 34 MB, and about a second to factor. */
  public static final int MAX_DIMENSION = 2048;

  /** With fewer degrees of freedom, a t variable overflows more than once in 10^15 draws. */
  public static final double LEAST_DF = 0.05;

  /** The greatest location or parameter, which leaves room for sums. */
  public static final double HUGE = 1e300;

  private Limits() {}

  /** Requires a dimension from {@code least} up to the limit. */
  public static int dimension(long dimension, int least) {
    return (int) Require.whole("the dimension", dimension, least, MAX_DIMENSION);
  }

  /** The finite number that is nearest to x. */
  static double finite(double x) {
    return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, x));
  }
}
