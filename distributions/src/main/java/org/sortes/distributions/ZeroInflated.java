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
import org.sortes.api.internal.Text;
import org.sortes.distributions.internal.CdfSearch;

/**
 * Zero with probability p, and otherwise a value of the base, which may itself be zero. Its spec is
 * {@code zero-inflated(D, p=...)}.
 *
 * <p>A continuous base gives a {@linkplain Distribution.Kind#MIXED mixed} distribution, as for
 * daily rain or the claims of a policy. Its {@link #density} is that of the continuous part, and
 * {@link #mass} gives the atom.
 *
 * @since 0.2.0
 */
public final class ZeroInflated implements Distribution, Serializable {
  private static final Distribution ZERO = Parts.atom(0);

  private final Distribution base;
  private final double p;
  private final Mixture mixture;

  private ZeroInflated(Distribution base, double p) {
    this.base = Objects.requireNonNull(base, "base");
    this.p = Require.probability("p", p) + 0.0;
    mixture = Mixture.of(new double[] {p, 1 - p}, ZERO, base);
  }

  /**
   * Adds zeros to a distribution.
   *
   * @param base any distribution
   * @param p the probability of an added zero
   * @return the distribution with the zeros
   */
  public static ZeroInflated of(Distribution base, double p) {
    return new ZeroInflated(base, p);
  }

  /**
   * The distribution without the added zeros.
   *
   * @return the base
   */
  public Distribution base() {
    return base;
  }

  /**
   * The probability of an added zero; {@code mass(0)} also counts those of the base.
   *
   * @return p
   */
  public double p() {
    return p;
  }

  /**
   * This distribution as a mixture.
   *
   * @return the zero with weight p, then the base with weight 1 &minus; p
   */
  public Mixture asMixture() {
    return mixture;
  }

  @Override
  public double density(double x) {
    return mixture.density(x);
  }

  @Override
  public double logDensity(double x) {
    return mixture.logDensity(x);
  }

  @Override
  public double mass(double x) {
    return mixture.mass(x);
  }

  @Override
  public double cdf(double x) {
    return mixture.cdf(x);
  }

  @Override
  public double logCdf(double x) {
    return mixture.logCdf(x);
  }

  @Override
  public double survival(double x) {
    return mixture.survival(x);
  }

  @Override
  public double logSurvival(double x) {
    return mixture.logSurvival(x);
  }

  @Override
  public double quantile(double level) {
    if (Require.probability("p", level) == 0 || level == 1 || p == 1) {
      return mixture.quantile(level);
    }
    double below = level / (1 - p);
    double guess = below < 1 ? Math.min(0, base.quantile(below)) : 0;
    return search(false, level, level > cdf(0) ? base.quantile((level - p) / (1 - p)) : guess);
  }

  @Override
  public double inverseSurvival(double q) {
    if (Require.probability("q", q) == 0 || q == 1 || p == 1) {
      return mixture.inverseSurvival(q);
    }
    if (q < survival(0)) {
      return search(true, q, base.inverseSurvival(q / (1 - p)));
    }
    return search(true, q, q < p ? 0 : Math.min(0, base.inverseSurvival((q - p) / (1 - p))));
  }

  /** The base's quantile is right but for the rounding of the level, which an atom can show. */
  private double search(boolean upperTail, double level, double guess) {
    return base.kind() == Kind.CONTINUOUS && !(base instanceof Mixture)
        ? guess
        : CdfSearch.solve(this, upperTail, level, guess);
  }

  @Override
  public double lowerBound() {
    return mixture.lowerBound();
  }

  @Override
  public double upperBound() {
    return mixture.upperBound();
  }

  @Override
  public double mean() {
    return mixture.mean();
  }

  @Override
  public double variance() {
    return mixture.variance();
  }

  @Override
  public double cdfError() {
    return mixture.cdfError();
  }

  @Override
  public Kind kind() {
    return mixture.kind();
  }

  /** Returns {@code by-component}: one uniform decides whether the base is sampled. */
  @Override
  public String defaultMethod() {
    return mixture.defaultMethod();
  }

  @Override
  public Optional<Spec> spec() {
    return base.spec().map(spec -> Spec.of("zero-inflated").withOperand(spec).with("p", p));
  }

  private Object writeReplace() throws ObjectStreamException {
    return SerialForm.of(Distribution.class, spec(), this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ZeroInflated that && base.equals(that.base) && p == that.p;
  }

  @Override
  public int hashCode() {
    return Objects.hash(base, p);
  }

  @Override
  public String toString() {
    return "zero-inflated(" + base + ", p=" + Text.of(p) + ")";
  }
}
