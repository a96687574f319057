package org.sortes.distributions;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.sortes.api.Distribution;
import org.sortes.api.internal.Require;
import org.sortes.distributions.internal.ScaledNumber;

/**
 * The numbers that describe a distribution: any distribution, your own included.
 *
 * <pre>{@code
 * Summary loss = Summary.of(Distribution.parse("lognormal(meanlog=8, sdlog=1.5)"));
 * loss.median();
 * loss.expectedShortfall(0.99);
 * loss.expectation(x -> Math.min(x, 1e5));
 * }</pre>
 *
 * <p>Each is computed when it is asked for: in closed form if the distribution is {@link
 * Summarized} and has one, and otherwise by an integral or a sum, to about 11 digits. One that
 * diverges is infinite, and one that is undefined is NaN, as {@link Distribution#mean} is.
 *
 * @since 0.2.0
 */
public final class Summary {
  /** Below this the difference of the logarithms of density and tail has fewer than 11 digits. */
  private static final double LEAST_LOG_TAIL = -1e5;

  private final Distribution distribution;

  private Summary(Distribution distribution) {
    this.distribution = distribution;
  }

  /**
   * Summarizes a distribution.
   *
   * @param distribution any distribution
   * @return its summaries
   */
  public static Summary of(Distribution distribution) {
    return new Summary(Objects.requireNonNull(distribution, "distribution"));
  }

  /**
   * What is summarized.
   *
   * @return the distribution
   */
  public Distribution distribution() {
    return distribution;
  }

  /**
   * The mean.
   *
   * @return {@link Distribution#mean}
   */
  public double mean() {
    return distribution.mean();
  }

  /**
   * The variance.
   *
   * @return {@link Distribution#variance}
   */
  public double variance() {
    return distribution.variance();
  }

  /**
   * The standard deviation.
   *
   * @return the square root of the variance
   */
  public double sd() {
    return Math.sqrt(variance());
  }

  /**
   * The median.
   *
   * @return the least x with cdf(x) &ge; 1/2
   */
  public double median() {
    return distribution.quantile(0.5);
  }

  /**
   * The third central moment over the cube of the standard deviation.
   *
   * @return infinite if one tail makes it diverge; NaN if both do, or the variance is 0 or infinite
   */
  public double skewness() {
    return StandardMoments.of(distribution, 3);
  }

  /**
   * The fourth central moment over the square of the variance, less the normal's 3.
   *
   * @return infinite if it diverges; NaN if the variance is 0 or infinite
   */
  public double excessKurtosis() {
    return distribution instanceof Summarized known
        ? known.excessKurtosis()
        : StandardMoments.of(distribution, 4) - 3;
  }

  /**
   * The mean of &minus;ln density(X): Shannon's entropy for a discrete distribution, and the
   * differential entropy for a continuous one.
   *
   * @return the entropy in nats; NaN for a mixed distribution, which has neither
   */
  public double entropy() {
    if (distribution instanceof Affine affine) {
      double stretch = affine.isDiscrete() ? 0 : StrictMath.log(Math.abs(affine.scale()));
      return of(affine.base()).entropy() + stretch;
    }
    return distribution instanceof Summarized known
        ? known.entropy()
        : integratedEntropy(distribution);
  }

  static double integratedEntropy(Distribution d) {
    if (d.kind() == Distribution.Kind.MIXED) {
      return Double.NaN;
    }
    // Mass that lies nearer to an end than doubles resolve would pass for an infinite entropy.
    double entropy = Expectation.orNaN(d, x -> -d.logDensity(x)) + 0.0;
    return Double.isFinite(entropy) ? entropy : Double.NaN;
  }

  /**
   * The failure rate at x, given survival so far.
   *
   * @param x any point
   * @return density(x) / P(X &gt; x); at an atom P(X = x) / P(X &ge; x); NaN above the support
   */
  public double hazard(double x) {
    Distribution d = distribution;
    if (Require.notNaN("x", x) > d.upperBound() || x == Double.POSITIVE_INFINITY) {
      return Double.NaN;
    }
    ScaledNumber beyond = ScaledNumber.of(d.survival(x), () -> d.logSurvival(x));
    ScaledNumber here =
        d.isDiscrete() || d.mass(x) == 0 ? Intervals.density(d, x) : ScaledNumber.of(d.mass(x));
    boolean far = !beyond.isZero() && beyond.log() < LEAST_LOG_TAIL;
    if (far
        && d.kind() == Distribution.Kind.INTEGER
        && !here.isZero()
        && d.upperBound() - x > 1e5) {
      return -StrictMath.expm1(-farHazard(x - 0.5, (beyond.log() + d.logSurvival(x - 1)) / 2));
    } else if (d.isDiscrete() || d.mass(x) > 0) {
      return here.isZero() ? 0 : here.over(here.plus(beyond)).plain();
    } else if (beyond.isZero()) {
      return x == d.upperBound() ? Double.POSITIVE_INFINITY : Double.NaN;
    }
    return far ? farHazard(x, beyond.log()) : here.over(beyond).plain();
  }

  /** The slope of -ln P(X &gt; x), from that of its logarithm, which is nearly straight. */
  private double farHazard(double x, double logTail) {
    double step = 1e-5 * Math.min(x - median(), distribution.upperBound() - x);
    step = distribution.isDiscrete() ? Math.floor(step) + 0.5 : step;
    double before = Math.min(x - step, Math.nextDown(x));
    double after = Math.max(x + step, Math.nextUp(x));
    double growth = distribution.logSurvival(after) / distribution.logSurvival(before);
    return -logTail * (StrictMath.log(growth) / (after - before));
  }

  /**
   * The expectation of a function.
   *
   * @param function called only within the bounds; it may have jumps, kinks and integrable poles
   * @return E[function(X)]; infinite if it diverges, and NaN if it does so with both signs
   * @throws IllegalArgumentException if the function is NaN where there is mass, or neither the
   *     value nor its divergence can be shown
   */
  public double expectation(DoubleUnaryOperator function) {
    return Expectation.of(distribution, Objects.requireNonNull(function, "function"));
  }

  /**
   * The mean of the values beyond a quantile, also called the conditional value at risk. An atom at
   * the quantile counts in part, so that the share is exactly 1 &minus; p. For the lower tail,
   * mirror the distribution with {@link Affine}.
   *
   * @param p a probability below 1, such as 0.99
   * @return the mean of the highest share 1 &minus; p of the values
   */
  public double expectedShortfall(double p) {
    requireBelowOne(p);
    if (distribution instanceof Affine affine && affine.scale() > 0) {
      return affine.shift() + affine.scale() * of(affine.base()).expectedShortfall(p);
    }
    return distribution instanceof Summarized known
        ? known.expectedShortfall(p)
        : integratedShortfall(distribution, p);
  }

  private static void requireBelowOne(double p) {
    if (!(p >= 0 && p < 1)) {
      throw Require.outside("p", p, "in [0, 1)");
    }
  }

  /** q + E[max(X - q, 0)] / (1 - p) at the quantile q, after Rockafellar and Uryasev. */
  static double integratedShortfall(Distribution d, double p) {
    requireBelowOne(p);
    if (p == 0) {
      return d.mean();
    }
    double q = d.quantile(p);
    double beyond = d.survival(q);
    if (beyond == 0 || Double.isInfinite(q)) {
      return q;
    }
    double from = d.kind() == Distribution.Kind.CONTINUOUS ? q : Math.nextUp(q);
    Distribution tail = new Truncated(d, from, Double.POSITIVE_INFINITY);
    return q + Expectation.orNaN(tail, x -> x - q) * (beyond / (1 - p));
  }
}
