package org.sortes.distributions.family;

import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import org.sortes.api.Distribution;
import org.sortes.api.internal.Require;
import org.sortes.kernels.Elementary;

/**
 * A random variable, written as a function of simpler ones: a family's statement of how to draw it.
 *
 * <pre>{@code
 * Variable.exponential(1).power(1 / shape).times(scale)                    // Weibull
 * Variable.normal(0, 1).abs().times(a).plus(Variable.normal(0, b))         // skew-normal
 * Variable.gamma(Variable.of(Poisson.of(ncp / 2)).affine(df / 2, 1)).times(2) // noncentral chi2
 * }</pre>
 *
 * <p>A variable is an immutable description, and draws nothing itself. Sampling methods run each
 * named step as a tight loop over an array, with the same bits on every platform. A value takes a
 * fixed number of random words, so {@code fill} equals {@code sample}.
 *
 * <p>Every use of a variable is an independent draw: {@code z.times(z)} is the product of two
 * values. To use one value twice, write the function in {@link #map} or {@link #combine}.
 *
 * @since 0.2.0
 */
public sealed interface Variable permits Simple, Compound {
  /**
   * A value of any distribution.
   *
   * @param distribution the distribution
   * @return its {@linkplain Represented representation}, or else a {@link Simple.Drawn}
   */
  static Variable of(Distribution distribution) {
    Variable stated =
        distribution instanceof Represented family ? family.representation().orElse(null) : null;
    return stated != null ? stated : new Simple.Drawn(distribution);
  }

  /** {@return a uniform value on (0, 1)} */
  static Variable uniform() {
    return new Simple.Uniform(0, 1, false);
  }

  /**
   * {@return the uniform value of inversion} The steps that follow must be the family's quantile
   * function. The method {@code inversion} then runs them in bulk.
   */
  static Variable probability() {
    return new Simple.Uniform(0, 1, true);
  }

  /** {@return a normal value} */
  static Variable normal(double mean, double sd) {
    return new Simple.Normal(mean, sd);
  }

  /** {@return an exponential value whose mean is the scale} */
  static Variable exponential(double scale) {
    return new Simple.Exponential(scale);
  }

  /** {@return location &plusmn; scale &middot; E, for a standard exponential E and a fair sign} */
  static Variable signedExponential(double location, double scale) {
    return new Simple.SignedExponential(location, scale);
  }

  /** {@return a gamma value} */
  static Variable gamma(double shape, double scale) {
    return new Simple.GammaPower(shape, 1, scale);
  }

  /** {@return a gamma value of scale 1 whose shape is itself drawn} A shape of 0 gives 0. */
  static Variable gamma(Variable shape) {
    return new Compound.GammaOf(shape);
  }

  /**
   * {@return factor &middot; G<sup>power</sup>, for a gamma value G of scale 1} Unlike {@link
   * #power}, it is right where a small shape makes G itself underflow.
   */
  static Variable gammaPower(double shape, double power, double factor) {
    if (Simple.GammaPower.isDirect(power)) {
      return new Simple.GammaPower(shape, power, factor);
    }
    // Stuart (1962): G has the distribution of a gamma of shape + 1 times exp(-E / shape).
    Variable log =
        Require.positive("shape", shape) < 1
            ? gamma(shape + 1, 1).log().plus(exponential(1).times(-1 / shape))
            : gamma(shape, 1).log();
    return log.affine(Elementary.log(Require.positive("factor", factor)), power).exp();
  }

  /** {@return A / (A + B) for gamma values of shapes a and b: a beta value} */
  static Variable gammaShare(double a, double b) {
    return new Simple.GammaRatio(a, b, true);
  }

  /** {@return (A / a) / (B / b) for gamma values of shapes a and b, even if both underflow} */
  static Variable gammaRatio(double a, double b) {
    return new Simple.GammaRatio(a, b, false);
  }

  /** {@return a Poisson value whose mean is itself drawn} */
  static Variable poisson(Variable mean) {
    return new Compound.PoissonOf(mean);
  }

  /** {@return one of the whole numbers from min to max, all equally likely} */
  static Variable wholeNumber(long min, long max) {
    return new Simple.WholeNumber(min, max);
  }

  /** {@return value(i) with the chance probability(i), for i from 0 to size &minus; 1} */
  static Variable listed(int size, IntToDoubleFunction value, IntToDoubleFunction probability) {
    return new Simple.Listed(size, value, probability);
  }

  /** {@return shift + scale &middot; X} */
  default Variable affine(double shift, double scale) {
    Require.notNaN("shift", shift);
    return Steps.after(this, Steps.of(this).affine(shift, Require.notNaN("scale", scale)));
  }

  /** {@return scale &middot; X} */
  default Variable times(double scale) {
    return affine(0, scale);
  }

  /** {@return the product of X and an independent variable} */
  default Variable times(Variable other) {
    return new Compound.Product(this, other);
  }

  /** {@return the sum of X and an independent variable} */
  default Variable plus(Variable other) {
    return new Compound.Sum(this, other);
  }

  /** {@return any function of X and an independent variable} It is written as a {@link Mapping}. */
  default Variable combine(Variable other, DoubleBinaryOperator function) {
    return new Compound.Combined(this, other, function);
  }

  /** {@return any function of X} The named steps are faster. */
  default Variable map(Mapping function) {
    return new Compound.Mapped(this, function);
  }

  /** {@return exp X} */
  default Variable exp() {
    return Steps.exp(this);
  }

  /** {@return scale &middot; exp(slope &middot; X), also where the exponential alone overflows} */
  default Variable scaledExp(double scale, double slope) {
    Require.positive("scale", scale);
    Require.notNaN("slope", slope);
    return Steps.after(this, Steps.of(this).scaledExp(scale, slope, Steps.limit(this)));
  }

  /** {@return exp(X) &minus; 1, accurate near zero} */
  default Variable expm1() {
    return generalizedExp(1);
  }

  /** {@return (exp(shape &middot; X) &minus; 1) / shape, which is X at shape 0} */
  default Variable generalizedExp(double shape) {
    return Steps.after(this, Steps.of(this).generalisedExp(Require.notNaN("shape", shape)));
  }

  /** {@return ln X} */
  default Variable log() {
    return Steps.log(this);
  }

  /** {@return ln(1 + X), accurate near zero} */
  default Variable log1p() {
    return map(new Steps.Log1p());
  }

  /** {@return ln(X / (1 &minus; X))} */
  default Variable logit() {
    return Steps.logit(this);
  }

  /** {@return 1 / (1 + exp(&minus;X))} */
  default Variable logistic() {
    return times(-1).exp().affine(1, 1).reciprocal();
  }

  /** {@return X<sup>exponent</sup>, for an X that is not negative and an exponent other than 0} */
  default Variable power(double exponent) {
    return log().scaledExp(1, exponent);
  }

  /** {@return the square root of X} */
  default Variable sqrt() {
    return Steps.after(this, Steps.of(this).sqrt());
  }

  /** {@return |X|} */
  default Variable abs() {
    return Steps.after(this, Steps.of(this).abs());
  }

  /** {@return 1 / X} */
  default Variable reciprocal() {
    return Steps.after(this, Steps.of(this).reciprocal());
  }

  /** {@return 1 / X<sup>2</sup>} */
  default Variable inverseSquare() {
    return Steps.after(this, Steps.of(this).inverseSquare());
  }

  /** {@return sinh X} */
  default Variable sinh() {
    return Steps.after(this, Steps.of(this).sinh());
  }

  /**
   * {@return the standard Cauchy quantile tan(&pi;(X &minus; 1/2)), accurate at both ends of (0,
   * 1)}
   */
  default Variable cauchyQuantile() {
    return Steps.after(this, Steps.of(this).cauchy());
  }

  /** {@return the finite value in [lower, upper] nearest to X} It is X itself if that is sure. */
  default Variable clamp(double lower, double upper) {
    return Steps.clamp(this, lower, upper);
  }

  /** {@return whether a gamma value is among those that this variable is made from} */
  default boolean hasGamma() {
    return this instanceof Simple.GammaPower
        || this instanceof Simple.GammaRatio
        || this instanceof Compound.GammaOf
        || (this instanceof Compound compound
            && compound.parts().stream().anyMatch(Variable::hasGamma));
  }

  /** {@return the variable from which this one follows by functions of one value alone} */
  default Variable origin() {
    return this;
  }
}
