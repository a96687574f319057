package org.sortes.distributions;

import java.util.Optional;
import org.sortes.distributions.family.Variable;
import org.sortes.numerics.special.StandardNormal;

/**
 * A family in which an increasing function Z(X) is a standard normal variable. It writes Z, its
 * inverse and {@link #logPdf}, and gets accurate tails, quantiles and the ziggurat sampler.
 */
public abstract class NormalBased extends ContinuousDistribution {
  /** For a family's class. */
  protected NormalBased() {}

  /**
   * The function Z.
   *
   * @param x a point strictly inside the support
   * @return Z(x)
   */
  protected abstract double standardize(double x);

  /**
   * The inverse of Z.
   *
   * @param z any finite number
   * @return the x at which Z is z
   */
  protected abstract double restore(double z);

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

  /** Returns {@link #restore} of a normal value. The same in named steps is faster. */
  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.normal(0, 1).map(this::restore));
  }
}
