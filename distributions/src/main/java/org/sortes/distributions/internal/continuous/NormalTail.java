package org.sortes.distributions.internal.continuous;

import org.sortes.api.Distribution;

/**
 * A normal distribution beyond a point that is alpha standard deviations above its mean. Every
 * function is of the distance t from that point, so the huge term alpha^2/2 that they share never
 * appears, and nothing is lost however far out the point is.
 *
 * <p>The hazard at z is z + K(z), with Laplace's continued fraction K = 1/(z + 2/(z + 3/...)).
 */
public record NormalTail(double start, double alpha, double sd) implements Distribution {
  /** From here on, {@link #TERMS} terms of the fraction are exact to rounding. */
  public static final double FAR = 10;

  private static final int TERMS = 16;

  /** The fraction from its term {@code first} on. */
  private static double fraction(double z, int first) {
    double k = 0;
    for (int j = TERMS; j >= first; j--) {
      k = j / (z + k);
    }
    return k;
  }

  private double distance(double x) {
    return (x - start) / sd;
  }

  /** The cumulative hazard. K(alpha + t) - K(alpha) has a recurrence of its own, free of loss. */
  private double hazardUpTo(double t) {
    double k = 0;
    double change = 0;
    for (int j = TERMS; j >= 1; j--) {
      double next = j / (alpha + k);
      change = -next * ((t + change) / (alpha + k + t + change));
      k = next;
    }
    return t * (alpha + t / 2) + StrictMath.log1p((t + change) / (alpha + k));
  }

  @Override
  public double density(double x) {
    return StrictMath.exp(logDensity(x));
  }

  @Override
  public double logDensity(double x) {
    double t = distance(x);
    return t < 0
        ? Double.NEGATIVE_INFINITY
        : StrictMath.log(alpha + fraction(alpha, 1)) - StrictMath.log(sd) - t * (alpha + t / 2);
  }

  @Override
  public double cdf(double x) {
    return 0 - StrictMath.expm1(logSurvival(x));
  }

  @Override
  public double survival(double x) {
    return StrictMath.exp(logSurvival(x));
  }

  @Override
  public double logSurvival(double x) {
    double t = distance(x);
    return t <= 0 ? 0 : Double.isInfinite(t) ? -t : -hazardUpTo(t);
  }

  @Override
  public double quantile(double p) {
    return atHazard(-StrictMath.log1p(-p));
  }

  @Override
  public double inverseSurvival(double q) {
    return atHazard(-StrictMath.log(q));
  }

  /** The root of the quadratic part is within 1%, so four of Newton's steps reach rounding. */
  private double atHazard(double total) {
    if (Double.isInfinite(total)) {
      return total;
    }
    double t = 2 * total / alpha / (1 + Math.sqrt(1 + 2 * total / alpha / alpha));
    for (int step = 0; step < 4; step++) {
      t -= (hazardUpTo(t) - total) / (alpha + t + fraction(alpha + t, 1));
    }
    return start + sd * t;
  }

  @Override
  public double lowerBound() {
    return start;
  }

  @Override
  public double upperBound() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double mean() {
    return start + sd * fraction(alpha, 1);
  }

  @Override
  public double variance() {
    double k = fraction(alpha, 1);
    return (sd * k) * (sd * (fraction(alpha, 2) - k));
  }
}
