package org.sortes.distributions;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.expm1;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.timesLog;

import org.jspecify.annotations.Nullable;
import org.sortes.numerics.special.IncompleteGamma;

/**
 * A family in which Z = c X<sup>k</sup> is a gamma variable of unit scale. With a small shape much
 * of the probability lies where Z underflows, so that region is handled through ln Z.
 */
public abstract class GammaBased extends ContinuousDistribution {
  /** Made on first use. It is immutable, so a race is harmless. */
  private @Nullable IncompleteGamma standard;

  GammaBased() {}

  /** The shape of Z. */
  abstract double gammaShape();

  /** k. */
  abstract double power();

  /** ln c. */
  @Override
  abstract double computeLogConstant();

  /** Z(x). */
  abstract double standardize(double x);

  /** The x at which Z is z. */
  abstract double restore(double z);

  private IncompleteGamma standard() {
    IncompleteGamma known = standard;
    if (known == null) {
      known = new IncompleteGamma(gammaShape());
      standard = known;
    }
    return known;
  }

  @Override
  final double logPdf(double x) {
    double z = standardize(x);
    double k = power();
    if (z == INFINITY) {
      return -INFINITY;
    }
    if (z >= Double.MIN_NORMAL && k == 1) {
      return standard().logDensity(z) + logConstant();
    }
    double logPower = k == 2 ? log(2) : 0;
    if (z >= Double.MIN_NORMAL) {
      return standard().logKernel(z) - log(x) + logPower;
    }
    double a = gammaShape();
    return standard().logLowerNearZero(logConstant()) + log(a) + timesLog(a * k - 1, x) + logPower;
  }

  @Override
  final double tail(double x, boolean upper) {
    double z = standardize(x);
    boolean side = upper == (power() > 0);
    if (z >= Double.MIN_NORMAL) {
      return standard().tail(z, side);
    }
    return side ? -expm1(logLowerNearZero(x)) : exp(logLowerNearZero(x));
  }

  @Override
  final double logFarTail(double x, boolean upper) {
    double z = standardize(x);
    boolean side = upper == (power() > 0);
    if (z >= Double.MIN_NORMAL) {
      return standard().logTail(z, side);
    }
    return side ? log(-expm1(logLowerNearZero(x))) : logLowerNearZero(x);
  }

  private double logLowerNearZero(double x) {
    return standard().logLowerNearZero(logConstant() + power() * log(x));
  }

  @Override
  final double inverseTail(double p, boolean upper) {
    boolean side = upper == (power() > 0);
    double z = standard().inverse(p, side);
    if (z >= Double.MIN_NORMAL) {
      return restore(z);
    }
    return exp((standard().logInverseNearZero(p, side) - logConstant()) / power());
  }

  @Override
  public double lowerBound() {
    return 0;
  }

  @Override
  public String defaultMethod() {
    return "marsaglia-tsang";
  }
}
