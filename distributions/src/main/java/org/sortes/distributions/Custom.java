package org.sortes.distributions;

import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.SerialForm;
import org.sortes.distributions.Definition.Given;
import org.sortes.distributions.internal.custom.Law;
import org.sortes.distributions.internal.discrete.QuantileTies;

/**
 * A distribution made from one function: a density, a mass function, their logarithms, a cdf or a
 * quantile function. All the others are derived, so it can be sampled, truncated, mixed and tested
 * like a built-in one. A density or mass function need not be normalised.
 *
 * <pre>{@code
 * Distribution beta = Custom.fromDensity(x -> x * Math.pow(1 - x, 3)).on(0, 1).build();
 * Distribution zeta = Custom.fromMass(k -> 1 / (k * k)).on(1, Double.POSITIVE_INFINITY).build();
 * }</pre>
 *
 * <p>The function must be thread-safe and always give the same value for the same argument. It is
 * known only where it has been evaluated, so a peak much narrower than its distance from zero can
 * be missed: name it in {@link Definition#modes}.
 *
 * <p>Two custom distributions are equal if they have equal {@linkplain Definition#spec specs}.
 */
public final class Custom implements Distribution, Serializable {
  private final Law law;
  private final double lower;
  private final double upper;
  private final @Nullable Spec spec;
  private final String description;

  Custom(Law law, @Nullable Spec spec, String description) {
    this.law = law;
    this.lower = law.lowerBound();
    this.upper = law.upperBound();
    this.spec = spec;
    this.description = description;
  }

  /**
   * Starts from a density.
   *
   * @param density any positive multiple of it; it may have jumps, gaps and integrable poles
   * @return the definition, to be given a range and built
   */
  public static Definition fromDensity(DoubleUnaryOperator density) {
    return new Definition(Given.DENSITY, density);
  }

  /**
   * Starts from the logarithm of a density. It cannot overflow, and its slope leads to a distant
   * peak, so this is the safer form.
   *
   * @param logDensity the logarithm plus any constant; negative infinity where the density is zero
   * @return the definition, to be given a range and built
   */
  public static Definition fromLogDensity(DoubleUnaryOperator logDensity) {
    return new Definition(Given.LOG_DENSITY, logDensity);
  }

  /**
   * Starts from a continuous cdf. The survival function is 1 &minus; cdf, so upper tails below
   * 1e-16 are lost.
   *
   * @param cdf a function that rises from 0 to 1 over the range
   * @return the definition, to be given a range and built
   */
  public static Definition fromCdf(DoubleUnaryOperator cdf) {
    return new Definition(Given.CDF, cdf);
  }

  /**
   * Starts from a continuous cdf and its complement, which keeps the upper tail accurate.
   *
   * @param cdf a function that rises from 0 to 1 over the range
   * @param survival 1 &minus; cdf, written so that it does not cancel
   * @return the definition, to be given a range and built
   */
  public static Definition fromCdf(DoubleUnaryOperator cdf, DoubleUnaryOperator survival) {
    return fromCdf(cdf).survival(Objects.requireNonNull(survival, "survival"));
  }

  /**
   * Starts from a quantile function, which sets its own range and is sampled exactly.
   *
   * @param quantile an increasing function on (0, 1)
   * @return the definition, to be built
   */
  public static Definition fromQuantile(DoubleUnaryOperator quantile) {
    return new Definition(Given.QUANTILE, quantile);
  }

  /**
   * Starts from a mass function on whole numbers.
   *
   * @param mass any positive multiple of it; its argument is always a whole number
   * @return the definition, to be given a range and built
   */
  public static Definition fromMass(DoubleUnaryOperator mass) {
    return new Definition(Given.MASS, mass);
  }

  /**
   * Starts from the logarithm of a mass function on whole numbers.
   *
   * @param logMass the logarithm plus any constant; its argument is always a whole number
   * @return the definition, to be given a range and built
   */
  public static Definition fromLogMass(DoubleUnaryOperator logMass) {
    return new Definition(Given.LOG_MASS, logMass);
  }

  /**
   * What the given density or mass function is divided by to give {@link #density}.
   *
   * @return its integral or sum, which may overflow; 1 for a cdf or a quantile function
   */
  public double normalizingConstant() {
    return StrictMath.exp(logNormalizingConstant());
  }

  /**
   * The logarithm of {@link #normalizingConstant}.
   *
   * @return a finite number
   */
  public double logNormalizingConstant() {
    return law.logNormalizingConstant();
  }

  /**
   * How well the cdf could be derived. It is about 1e-14 unless the function is noisy or oscillates
   * without end. It cannot count a peak that was never seen.
   *
   * @return an estimate of the greatest absolute error of {@link #cdf}
   */
  @Override
  public double cdfError() {
    return law.cdfError();
  }

  /** The error of P(a &lt; X &le; b), which in a tail is far below {@link #cdfError}. */
  double errorWithin(double a, double b) {
    double from = Math.max(a, lower);
    double to = Math.min(b, upper);
    return from < to ? law.errorWithin(from, to) : 0;
  }

  /** Whether the density is only a numerical derivative, which is blind to the far tails. */
  boolean derivesDensity() {
    return law.derivesDensity();
  }

  /** Points that mark every feature of the density that has been found. */
  double[] landmarks() {
    return law.landmarks();
  }

  private boolean isOutside(double x) {
    return Require.notNaN("x", x) < lower || x > upper || Double.isInfinite(x);
  }

  /** Whether the cdf is 0 or 1 at {@code x} by the bounds alone. */
  private boolean isAtEnd(double x) {
    return isOutside(x) || x == upper || (x == lower && !isDiscrete());
  }

  @Override
  public double density(double x) {
    return isOutside(x) ? 0 : law.density(x);
  }

  @Override
  public double logDensity(double x) {
    return isOutside(x) ? Double.NEGATIVE_INFINITY : law.logDensity(x);
  }

  @Override
  public double cdf(double x) {
    return isAtEnd(x) ? (x < upper ? 0 : 1) : law.cdf(x);
  }

  @Override
  public double logCdf(double x) {
    return isAtEnd(x) ? StrictMath.log(cdf(x)) : law.logCdf(x);
  }

  @Override
  public double survival(double x) {
    return isAtEnd(x) ? 1 - cdf(x) : law.survival(x);
  }

  @Override
  public double logSurvival(double x) {
    return isAtEnd(x) ? StrictMath.log(survival(x)) : law.logSurvival(x);
  }

  @Override
  public double quantile(double p) {
    return Require.probability("p", p) == 0
        ? lower
        : p == 1 ? upper : QuantileTies.settle(this, p, false, law.quantile(p));
  }

  @Override
  public double inverseSurvival(double q) {
    return Require.probability("q", q) == 0
        ? upper
        : q == 1 ? lower : QuantileTies.settle(this, q, true, law.inverseSurvival(q));
  }

  @Override
  public double lowerBound() {
    return lower;
  }

  @Override
  public double upperBound() {
    return upper;
  }

  @Override
  public double mean() {
    return law.mean();
  }

  @Override
  public double variance() {
    return law.variance();
  }

  @Override
  public Kind kind() {
    return law.kind();
  }

  @Override
  public String defaultMethod() {
    return law.defaultMethod();
  }

  @Override
  public Optional<Spec> spec() {
    return Optional.ofNullable(spec);
  }

  private Object writeReplace() throws ObjectStreamException {
    return SerialForm.of(Distribution.class, spec(), this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (spec != null && other instanceof Custom that && spec.equals(that.spec));
  }

  @Override
  public int hashCode() {
    return spec == null ? System.identityHashCode(this) : spec.hashCode();
  }

  /** Returns the spec if there is one, and otherwise the description. */
  @Override
  public String toString() {
    return spec == null ? description : spec.toString();
  }
}
