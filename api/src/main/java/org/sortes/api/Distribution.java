package org.sortes.api;

import java.util.Optional;
import java.util.OptionalDouble;
import org.sortes.api.internal.Require;

/**
 * A probability distribution on the real line. It is immutable and thread-safe, and does no
 * sampling: that is the job of a {@link Sampler}.
 *
 * <pre>{@code
 * Distribution gamma = Distribution.parse("gamma(shape=3, rate=0.2)");
 * double p99 = gamma.quantile(0.99);
 * }</pre>
 *
 * <p>Every function refuses NaN, and a probability outside [0, 1], with an {@link
 * IllegalArgumentException}.
 */
public interface Distribution {
  /** Where a distribution puts its probability. */
  enum Kind {
    /** No single point has positive probability. */
    CONTINUOUS,
    /** All of it is on whole numbers. */
    INTEGER,
    /** All of it is on separate points, which need not be whole numbers. */
    DISCRETE,
    /** Some is on separate points and some is spread out. */
    MIXED
  }

  /**
   * Finds a distribution by its spec.
   *
   * @param spec such as {@code gamma(shape=3, rate=0.2)}
   * @return the distribution
   */
  static Distribution parse(String spec) {
    return of(Spec.parse(spec));
  }

  /**
   * Finds a distribution by a spec that is already parsed.
   *
   * @param spec the family and its parameters
   * @return the distribution
   */
  static Distribution of(Spec spec) {
    return Providers.families().resolve(spec).create(spec);
  }

  /**
   * The density; for a discrete distribution the mass, and for a mixed one the density of its
   * continuous part.
   *
   * @param x any point
   * @return zero outside the support
   */
  double density(double x);

  /**
   * The logarithm of {@link #density}. In the built-in families it stays finite where the density
   * underflows.
   *
   * @param x any point
   * @return negative infinity outside the support
   */
  default double logDensity(double x) {
    return StrictMath.log(density(x));
  }

  /**
   * The probability of a single point.
   *
   * @param x any point
   * @return P(X = x), which is zero for a continuous distribution
   */
  default double mass(double x) {
    Require.notNaN("x", x);
    return isDiscrete() ? density(x) : 0;
  }

  /**
   * The cumulative distribution function.
   *
   * @param x any point
   * @return P(X &le; x)
   */
  double cdf(double x);

  /**
   * The logarithm of {@link #cdf}.
   *
   * @param x any point
   * @return ln P(X &le; x)
   */
  default double logCdf(double x) {
    double p = cdf(x);
    return p < 0.5 ? StrictMath.log(p) : StrictMath.log1p(-survival(x));
  }

  /**
   * The probability of a value above x. The built-in families keep it accurate where 1 &minus; cdf
   * would round to zero.
   *
   * @param x any point
   * @return P(X &gt; x)
   */
  default double survival(double x) {
    return 1 - cdf(x);
  }

  /**
   * The logarithm of {@link #survival}.
   *
   * @param x any point
   * @return ln P(X &gt; x)
   */
  default double logSurvival(double x) {
    double q = survival(x);
    return q < 0.5 ? StrictMath.log(q) : StrictMath.log1p(-cdf(x));
  }

  /**
   * The quantile function. In the built-in discrete distributions, a round probability such as 0.8
   * counts as reached by a cdf that misses it only by rounding.
   *
   * @param p a probability; 0 and 1 give the ends of the support
   * @return the least x with cdf(x) &ge; p
   */
  double quantile(double p);

  /**
   * The value that is exceeded with probability q. The built-in families keep it accurate for tiny
   * q.
   *
   * @param q a probability; 1 and 0 give the ends of the support
   * @return the least x with survival(x) &le; q
   */
  default double inverseSurvival(double q) {
    return quantile(1 - Require.probability("q", q));
  }

  /**
   * The lower end of the support.
   *
   * @return a number or negative infinity
   */
  double lowerBound();

  /**
   * The upper end of the support.
   *
   * @return a number or positive infinity
   */
  double upperBound();

  /**
   * The mean.
   *
   * @return an infinity if the mean diverges, and NaN if it is undefined, as Cauchy's is
   */
  double mean();

  /**
   * The variance.
   *
   * @return infinity if it diverges, and NaN if the mean is undefined
   */
  double variance();

  /**
   * The points strictly inside the support at which the density peaks, dips, jumps or is infinite.
   * Between two neighbouring points, and between a bound and the nearest point, the density is
   * monotone and continuous. For an integer distribution they are the whole numbers at which the
   * masses turn from rising to falling, or back.
   *
   * @return the points in ascending order, in a new array that is empty for a monotone density; or
   *     nothing if they are not known
   * @since 0.2.0
   */
  default Optional<double[]> turningPoints() {
    return Optional.empty();
  }

  /**
   * The length of one whole turn, if this is the distribution of an angle or a time of day. Its
   * functions are still those of a number within its support, but estimators and tests take data
   * that differ by whole turns as the same.
   *
   * @return the period; nothing, unless overridden
   * @since 0.2.0
   */
  default OptionalDouble circularPeriod() {
    return OptionalDouble.empty();
  }

  /**
   * How far {@link #cdf} may be from the truth, where it is derived numerically. Numerical
   * inversion counts this in its own error.
   *
   * @return an estimate of the greatest absolute error; 0, unless overridden, for mere rounding
   */
  default double cdfError() {
    return 0;
  }

  /**
   * Whether the distribution is continuous, discrete or a mix of both.
   *
   * @return {@link Kind#CONTINUOUS} unless overridden
   */
  default Kind kind() {
    return Kind.CONTINUOUS;
  }

  /**
   * Tells whether all the probability is on separate points.
   *
   * @return true for {@link Kind#INTEGER} and {@link Kind#DISCRETE}
   */
  default boolean isDiscrete() {
    return kind() == Kind.INTEGER || kind() == Kind.DISCRETE;
  }

  /**
   * The spec that gives an equal distribution. Where there is one, {@code toString()} is its text.
   *
   * @return the spec, or nothing for a distribution made from a lambda or from data
   */
  default Optional<Spec> spec() {
    return Optional.empty();
  }

  /**
   * The method that {@link Sampler#of(Distribution, UniformSource)} uses. It is a property of the
   * distribution, so installing another jar never changes a value.
   *
   * @return a method's spec
   */
  default String defaultMethod() {
    return kind() == Kind.CONTINUOUS ? "numerical-inversion" : "inversion";
  }
}
