package org.sortes.distributions;

import org.sortes.numerics.special.StandardNormal;

/** A family in which an increasing function Z(X) is a standard normal variable. */
public abstract class NormalBased extends ContinuousDistribution {
  NormalBased() {}

  /** Z(x). */
  abstract double standardize(double x);

  /** The x at which Z is z. */
  abstract double restore(double z);

  @Override
  final double tail(double x, boolean upper) {
    double z = standardize(x);
    return StandardNormal.cdf(upper ? -z : z);
  }

  @Override
  final double logFarTail(double x, boolean upper) {
    double z = standardize(x);
    return StandardNormal.logCdf(upper ? -z : z);
  }

  @Override
  final double inverseTail(double p, boolean upper) {
    double z = StandardNormal.quantile(p);
    return restore(upper ? -z : z);
  }
}
