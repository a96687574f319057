package org.sortes.distributions;

import org.sortes.api.internal.Require;

/**
 * A family on consecutive whole numbers. This class checks arguments and deals with the points
 * outside the support; a family gives its functions at the whole numbers inside.
 */
public abstract class IntegerDistribution extends ParametricDistribution {
  IntegerDistribution() {}

  /** The least value. */
  abstract long first();

  /** Whether x is above every value, or equal to the greatest if {@code inclusive}. */
  abstract boolean isBeyond(double x, boolean inclusive);

  abstract double logMassAt(double k);

  abstract double massAt(double k);

  /** P(X &gt; k) if {@code upper}, else P(X &le; k), for k before the last value. */
  abstract double tail(double k, boolean upper);

  /** The logarithm of {@link #tail}. */
  abstract double logTail(double k, boolean upper);

  /** Where to start the search for the point whose {@link #tail} is p. */
  abstract double guess(double p, boolean upper);

  /** The sign of k - n, exactly, for a whole or infinite k. */
  static int compare(double k, long n) {
    return k >= 0x1p63 ? 1 : k < -0x1p63 ? -1 : Long.compare((long) k, n);
  }

  /** The least double that is not below n. */
  static double roundedUp(long n) {
    double nearest = (double) n;
    return compare(nearest, n) < 0 ? Math.nextUp(nearest) : nearest;
  }

  private boolean isValue(double x) {
    return Require.notNaN("x", x) == Math.floor(x)
        && compare(x, first()) >= 0
        && !isBeyond(x, false);
  }

  @Override
  public double density(double x) {
    return isValue(x) ? massAt(x) : 0;
  }

  @Override
  public double logDensity(double x) {
    return isValue(x) ? logMassAt(x) : Double.NEGATIVE_INFINITY;
  }

  @Override
  public double cdf(double x) {
    double k = Math.floor(Require.notNaN("x", x));
    return compare(k, first()) < 0 ? 0 : isBeyond(k, true) ? 1 : tail(k, false);
  }

  @Override
  public double survival(double x) {
    double k = Math.floor(Require.notNaN("x", x));
    return compare(k, first()) < 0 ? 1 : isBeyond(k, true) ? 0 : tail(k, true);
  }

  @Override
  public double logCdf(double x) {
    double k = Math.floor(Require.notNaN("x", x));
    if (compare(k, first()) < 0) {
      return Double.NEGATIVE_INFINITY;
    }
    return isBeyond(k, true) ? 0 : logTail(k, false);
  }

  @Override
  public double logSurvival(double x) {
    double k = Math.floor(Require.notNaN("x", x));
    if (compare(k, first()) < 0) {
      return 0;
    }
    return isBeyond(k, true) ? Double.NEGATIVE_INFINITY : logTail(k, true);
  }

  @Override
  public double quantile(double p) {
    if (Require.probability("p", p) == 0 || p == 1) {
      return p == 0 ? lowerBound() : upperBound();
    }
    return WholeSearch.least(k -> cdf(k) >= p, lowerBound(), upperBound(), guess(p, false));
  }

  @Override
  public double inverseSurvival(double q) {
    if (Require.probability("q", q) == 0 || q == 1) {
      return q == 1 ? lowerBound() : upperBound();
    }
    return WholeSearch.least(k -> survival(k) <= q, lowerBound(), upperBound(), guess(q, true));
  }

  @Override
  public double lowerBound() {
    double nearest = (double) first();
    return compare(nearest, first()) > 0 ? Math.nextDown(nearest) : nearest;
  }

  @Override
  public Kind kind() {
    return Kind.INTEGER;
  }
}
