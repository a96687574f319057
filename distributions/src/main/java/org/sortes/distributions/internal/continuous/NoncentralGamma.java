package org.sortes.distributions.internal.continuous;

import static org.sortes.numerics.special.Logarithms.log1mExp;
import static org.sortes.numerics.special.Logarithms.logRatio;

import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.discrete.PoissonMixture;
import org.sortes.numerics.special.IncompleteGamma;
import org.sortes.numerics.special.Stirling;

/**
 * A gamma variable of scale 1 whose shape is {@code shape} plus a Poisson count of mean {@code
 * mean}: half a noncentral &chi;<sup>2</sup> variable. A point z comes with its logarithm, which
 * serves where z underflows.
 */
public record NoncentralGamma(double shape, double mean) {
  /** Below this only the count 0 matters, for a shape from 1e-100 and a mean up to 1e12. */
  private static final double NEAR_ZERO = 1e-290;

  /** The log density. */
  public double logDensity(double z, double logZ) {
    if (z < NEAR_ZERO) {
      return -mean + (shape == 1 ? 0 : (shape - 1) * logZ) - Stirling.logGamma(shape);
    }
    if (z == Double.POSITIVE_INFINITY) {
      return -z;
    }
    return PoissonMixture.logExpectation(
        mean, peak(z), j -> PoissonMixture.logMass(shape + j, z) + logRatio(shape + j, z));
  }

  /** The logarithm of P(Z &gt; z) if {@code upper}, else of P(Z &le; z). */
  public double logTail(double z, double logZ, boolean upper) {
    if (z < NEAR_ZERO) {
      double lower = -mean + new IncompleteGamma(shape).logLowerNearZero(logZ);
      return upper ? log1mExp(lower) : lower;
    }
    if (z == Double.POSITIVE_INFINITY) {
      return upper ? -z : 0;
    }
    double peak = upper ? Math.max(mean, peak(z)) : Math.min(mean, peak(z));
    return PoissonMixture.logExpectation(
        mean, peak, j -> new IncompleteGamma(shape + j).logTail(z, upper));
  }

  private double peak(double z) {
    return PoissonMixture.besselPeak(shape, Math.sqrt(mean) * Math.sqrt(z));
  }

  /** A point near a quantile, from Patnaik's gamma variable of the same mean and variance. */
  public double guess(double p, boolean upper) {
    double scale = (shape + 2 * mean) / (shape + mean);
    return scale * new IncompleteGamma((shape + mean) / scale).inverse(p, upper);
  }

  /** This variable, from a shifted normal value if the shape has room for one. */
  public Variable variable() {
    if (mean == 0) {
      return Variable.gamma(shape, 1);
    }
    if (shape < 0.5) {
      return Variable.gamma(
          Variable.poisson(Variable.listed(1, i -> mean, i -> 1)).affine(shape, 1));
    }
    Variable normal = Variable.normal(Math.sqrt(mean), Math.sqrt(0.5));
    return shape == 0.5
        ? normal.map(x -> x * x)
        : normal.combine(Variable.gamma(shape - 0.5, 1), (x, rest) -> x * x + rest);
  }
}
