package org.sortes.distributions;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sortes.distributions.family.Masses;
import org.sortes.distributions.internal.discrete.MassCurve;
import org.sortes.distributions.internal.discrete.RoundedProbabilities;
import org.sortes.kernels.Elementary;
import org.sortes.numerics.special.StandardNormal;

/** A family whose functions come from a smooth curve through its masses, made on first use. */
public abstract class CurveBased extends IntegerDistribution {
  /** Up to this probability, one minus a tail loses at most a digit. */
  private static final double LOG_SAFE_TO_COMPLEMENT = Elementary.log(0.9);

  private static final int NEWTON_STEPS = 10;

  // A curve is immutable, so threads that race here only make equal ones.
  private @Nullable MassCurve curve;

  CurveBased() {}

  abstract MassCurve newCurve();

  /** The third central moment over the second, where that improves a guess at a quantile. */
  double skew() {
    return 0;
  }

  /** Every probability correctly rounded, if the support is small enough. */
  @Nullable RoundedProbabilities table() {
    return null;
  }

  final MassCurve curve() {
    MassCurve made = curve;
    if (made == null) {
      made = newCurve();
      curve = made;
    }
    return made;
  }

  @Override
  final boolean isBelow(double k) {
    return compare(k, curve().first()) < 0;
  }

  @Override
  final boolean isBeyond(double x, boolean inclusive) {
    MassCurve masses = curve();
    return masses.isBounded()
        ? compare(x, masses.last()) >= (inclusive ? 0 : 1)
        : x == Double.POSITIVE_INFINITY;
  }

  @Override
  protected final double logMassAt(double k) {
    return curve().logMass(k);
  }

  @Override
  protected double massAt(double k) {
    RoundedProbabilities table = table();
    return table == null ? Elementary.exp(logMassAt(k)) : table.mass((long) k);
  }

  @Override
  protected double tail(double k, boolean upper) {
    RoundedProbabilities table = table();
    if (table != null) {
      return table.tail((long) k, upper);
    }
    if (upper == isAboveMean(k)) {
      double log = summed(k, upper);
      return log < LOG_SAFE_TO_COMPLEMENT
          ? Elementary.exp(log)
          : -Elementary.expm1(summed(k, !upper));
    }
    double logOther = summed(k, !upper);
    return logOther < LOG_SAFE_TO_COMPLEMENT
        ? -Elementary.expm1(logOther)
        : Elementary.exp(summed(k, upper));
  }

  @Override
  protected final double logTail(double k, boolean upper) {
    boolean outer = isAboveMean(k);
    double log = summed(k, outer);
    if (log >= LOG_SAFE_TO_COMPLEMENT) {
      outer = !outer;
      log = summed(k, outer);
    }
    return outer == upper ? log : Elementary.log1p(-Elementary.exp(log));
  }

  /** The tail that points away from the mean is the quicker to sum, and as a rule the smaller. */
  private boolean isAboveMean(double k) {
    return curve().excess(k) >= 0;
  }

  private double summed(double k, boolean upper) {
    return upper ? curve().logUpperTail(k) : curve().logLowerTail(k);
  }

  /**
   * Cornish and Fisher's expansion; for a wide distribution, then Newton's method on the log tail.
   */
  @Override
  protected double guess(double p, boolean upper) {
    double z = (upper ? -1 : 1) * StandardNormal.quantile(p);
    double sd = Math.sqrt(variance());
    double k = mean() + sd * z + skew() * (z * z - 1) / 6 - 0.5;
    if (sd < 16) {
      return k;
    }
    double lower = lowerBound();
    double highest = Math.floor(Math.nextDown(upperBound()));
    k = Math.floor(Math.min(highest, k >= lower ? k : mean()));
    boolean side = upper == (p < 0.5);
    double target = Elementary.log(Math.min(p, 1 - p));
    for (int i = 0; i < NEWTON_STEPS && isInside(k); i++) {
      double log = logTail(k, side);
      double step = (side ? log - target : target - log) * Elementary.exp(log - logMassAt(k));
      if (!(Math.abs(step) > 2 + Math.ulp(k))) {
        break;
      }
      // A step past an end goes most of the way there instead.
      double next = Math.max(lower + (k - lower) / 64, k + step);
      k = Math.floor(Math.min(highest - (highest - k) / 64, next));
    }
    return k;
  }

  private boolean isInside(double k) {
    return Double.isFinite(k) && !isBelow(k) && !isBeyond(k, true);
  }

  @Override
  public double upperBound() {
    return curve().isBounded() ? roundedUp(curve().last()) : Double.POSITIVE_INFINITY;
  }

  @Override
  public double lowerBound() {
    return roundedDown(curve().first());
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt((double) curve().turningPoint());
  }

  @Override
  public Optional<Masses> masses() {
    return Optional.of(curve());
  }

  @Override
  public String defaultMethod() {
    return "table-rejection";
  }
}
