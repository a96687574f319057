package org.sortes.distributions;

import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.SerialForm;
import org.sortes.distributions.internal.ScaledNumber;

/**
 * The distribution of min(max(X, lower), upper): the mass outside a limit moves onto it. Its spec
 * is {@code clamp(D, lower=..., upper=...)}, where either limit may be left out. {@link Truncated}
 * drops that mass instead.
 *
 * <p>A claim with a deductible of 500 and a cap of 10,000 is {@code clamp(affine(D, shift=-500),
 * lower=0, upper=10000)}. A continuous base gives a {@linkplain Distribution.Kind#MIXED mixed}
 * distribution, whose {@link #density} is that of the continuous part and whose atoms {@link #mass}
 * gives.
 *
 * @since 0.2.0
 */
public final class Clamped implements Distribution, Serializable {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Distribution base;
  private final double lower;
  private final double upper;

  // The probabilities that move onto the limits.
  private final double below;
  private final double above;

  /** Whether the base has any probability between the limits. */
  private final boolean hasInside;

  private final Kind kind;
  private volatile @Nullable Mixture mixture;

  private Clamped(Distribution base, double lower, double upper) {
    this.base = Objects.requireNonNull(base, "base");
    this.lower = Require.within("lower", lower, -INFINITY, Double.MAX_VALUE) + 0.0;
    this.upper = Require.within("upper", upper, Math.max(lower, -Double.MAX_VALUE), INFINITY) + 0.0;
    below = base.cdf(Intervals.below(base, lower));
    above = base.survival(upper);
    hasInside = !inside().isZero();
    boolean whole =
        (below == 0 || lower == Math.rint(lower)) && (above == 0 || upper == Math.rint(upper));
    Kind atoms = whole ? Kind.INTEGER : Kind.DISCRETE;
    kind =
        !hasInside ? atoms : below + above > 0 ? Mixture.together(base.kind(), atoms) : base.kind();
  }

  /**
   * Clamps a distribution.
   *
   * @param base any distribution
   * @param lower the least value, or negative infinity
   * @param upper the greatest value, or positive infinity
   * @return the distribution of the clamped values
   */
  public static Clamped of(Distribution base, double lower, double upper) {
    return new Clamped(base, lower, upper);
  }

  /**
   * The distribution before clamping.
   *
   * @return the base
   */
  public Distribution base() {
    return base;
  }

  /**
   * The lower limit as it was given; {@link #lowerBound()} is that of the support.
   *
   * @return a number or negative infinity
   */
  public double lower() {
    return lower;
  }

  /**
   * The upper limit as it was given; {@link #upperBound()} is that of the support.
   *
   * @return a number or positive infinity
   */
  public double upper() {
    return upper;
  }

  private ScaledNumber inside() {
    return Intervals.between(base, Intervals.below(base, lower), upper);
  }

  /** The truncated base and the atoms at the limits. */
  Mixture asMixture() {
    Mixture known = mixture;
    if (known == null) {
      // A weight of zero leaves out a part that does not exist, whatever stands for it.
      known =
          Mixture.of(
              new double[] {below, inside().plain(), above},
              below > 0 ? Parts.atom(lower) : base,
              hasInside ? new Truncated(base, lower, upper) : base,
              above > 0 ? Parts.atom(upper) : base);
      mixture = known;
    }
    return known;
  }

  private double clamp(double x) {
    return Math.min(Math.max(x, lower), upper);
  }

  private boolean isWithin(double x) {
    return Require.notNaN("x", x) >= lower && x <= upper;
  }

  private double movedTo(double x) {
    return (x == lower ? below : 0) + (x == upper ? above : 0);
  }

  private boolean hasDensity(double x) {
    return isWithin(x) && hasInside;
  }

  @Override
  public double density(double x) {
    return isDiscrete() ? mass(x) : hasDensity(x) ? base.density(x) : 0;
  }

  @Override
  public double logDensity(double x) {
    if (isDiscrete() && movedTo(x) > 0) {
      return StrictMath.log(mass(x));
    }
    return hasDensity(x) ? base.logDensity(x) : -INFINITY;
  }

  @Override
  public double mass(double x) {
    return isWithin(x) ? Math.min(1, movedTo(x) + base.mass(x)) : 0;
  }

  @Override
  public double cdf(double x) {
    return x < lower ? 0 : x >= upper ? 1 : base.cdf(x);
  }

  @Override
  public double logCdf(double x) {
    return x < lower ? -INFINITY : x >= upper ? 0 : base.logCdf(x);
  }

  @Override
  public double survival(double x) {
    return x < lower ? 1 : x >= upper ? 0 : base.survival(x);
  }

  @Override
  public double logSurvival(double x) {
    return x < lower ? 0 : x >= upper ? -INFINITY : base.logSurvival(x);
  }

  @Override
  public double quantile(double p) {
    return clamp(base.quantile(p));
  }

  @Override
  public double inverseSurvival(double q) {
    return clamp(base.inverseSurvival(q));
  }

  @Override
  public double lowerBound() {
    return clamp(base.lowerBound());
  }

  @Override
  public double upperBound() {
    return clamp(base.upperBound());
  }

  @Override
  public double mean() {
    return asMixture().mean();
  }

  @Override
  public double variance() {
    return asMixture().variance();
  }

  @Override
  public double cdfError() {
    return base.cdfError();
  }

  @Override
  public Kind kind() {
    return kind;
  }

  /** Returns {@code clamping}, which clamps the values of the base's default method. */
  @Override
  public String defaultMethod() {
    return "clamping";
  }

  @Override
  public Optional<Spec> spec() {
    return Truncated.limited("clamp", base, lower, upper);
  }

  private Object writeReplace() throws ObjectStreamException {
    return SerialForm.of(Distribution.class, spec(), this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Clamped that
        && base.equals(that.base)
        && lower == that.lower
        && upper == that.upper;
  }

  @Override
  public int hashCode() {
    return Objects.hash(base, lower, upper);
  }

  @Override
  public String toString() {
    return "clamp(" + base + Truncated.limits(lower, upper) + ")";
  }
}
