package org.sortes.distributions;

import java.util.Optional;
import org.sortes.api.internal.Require;
import org.sortes.distributions.family.Variable;
import org.sortes.numerics.special.StandardNormal;

/**
 * A family in which an increasing function Z(X) is a standard normal variable. Implement Z, its
 * inverse and {@link #logPdf} to get accurate tails, quantiles and the ziggurat sampler.
 */
public abstract class NormalBased extends ContinuousDistribution {
  /**
   * For subclasses.
   *
   * @since 0.2.0
   */
  protected NormalBased() {}

  /**
   * The function Z.
   *
   * @param x a point strictly inside the support
   * @return Z(x)
   * @since 0.2.0
   */
  protected abstract double standardize(double x);

  /**
   * The inverse of Z.
   *
   * @param z any finite number
   * @return the x at which Z is z
   * @since 0.2.0
   */
  protected abstract double restore(double z);

  /**
   * The standard normal value that has the same tails as a point.
   *
   * @param x any point
   * @return Z(x), which is infinite from the ends of the support on
   * @since 0.2.0
   */
  public final double normalScore(double x) {
    if (Require.notNaN("x", x) > lowerBound() && x < upperBound()) {
      return standardize(x);
    }
    return x <= lowerBound() ? -INFINITY : INFINITY;
  }

  /**
   * The inverse of {@link #normalScore}.
   *
   * @param z any finite number
   * @return the point that has the same tails as the standard normal value z
   * @since 0.2.0
   */
  public final double fromNormalScore(double z) {
    return Math.min(Math.max(restore(Require.finite("z", z)), lowerBound()), upperBound());
  }

  @Override
  protected final double tail(double x, boolean upper) {
    double z = standardize(x);
    return StandardNormal.cdf(upper ? -z : z);
  }

  @Override
  protected final double logFarTail(double x, boolean upper) {
    double z = standardize(x);
    return StandardNormal.logCdf(upper ? -z : z);
  }

  @Override
  protected final double inverseTail(double p, boolean upper) {
    double z = StandardNormal.quantile(p);
    return restore(upper ? -z : z);
  }

  /**
   * Returns {@link #restore} of a normal value. An override that uses the named steps of {@code
   * Variable} is faster.
   */
  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.normal(0, 1).map(this::restore));
  }
}
