package org.sortes.distributions;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.expm1;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;

/** A family in which a monotone function H(X) is a standard exponential variable. */
public abstract class ExponentialBased extends ContinuousDistribution {
  ExponentialBased() {}

  /** H(x). */
  abstract double standardize(double x);

  /** ln H(x); overridden where H can underflow. */
  double logStandardize(double x) {
    return log(standardize(x));
  }

  /** The x at which H is h. */
  abstract double restore(double h);

  /** Whether exp(-H) is the survival function, and not the cdf. */
  boolean increases() {
    return true;
  }

  @Override
  final double tail(double x, boolean upper) {
    double h = standardize(x);
    return upper == increases() ? exp(-h) : -expm1(-h);
  }

  @Override
  final double logFarTail(double x, boolean upper) {
    return upper == increases() ? -standardize(x) : logStandardize(x);
  }

  @Override
  final double inverseTail(double p, boolean upper) {
    return restore(upper == increases() ? -log(p) : -log1p(-p));
  }
}
