package org.sortes.multivariate.vector;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;

import org.sortes.api.Distribution;
import org.sortes.distributions.Gamma;
import org.sortes.distributions.internal.portable.Tails;
import org.sortes.kernels.ExponentialZiggurat;
import org.sortes.kernels.GammaKernel;
import org.sortes.numerics.special.Stirling;

/**
 * The factor &radic;(df / W) that the variables of a multivariate t share, where W is chi-squared.
 * A W that would underflow is handled by its logarithm.
 */
public final class ChiScale {
  /** Below e to this power, the gamma cdf is the first term of its series. */
  private static final double NEAR_ZERO = -40;

  private final double shape;
  private final GammaKernel kernel;
  private final Distribution gamma;

  /** Prepares for finite degrees of freedom. */
  public ChiScale(double df) {
    shape = df / 2;
    kernel = new GammaKernel(shape);
    gamma = Gamma.withScale(shape, 1);
  }

  int words() {
    return GammaKernel.words(shape);
  }

  /** The factor of the {@link #words()} from index {@code first} on. */
  double of(long[] words, int first) {
    double scale = Math.sqrt(shape / kernel.of(words[first], words[first + 1]));
    return shape < 1
        ? Limits.finite(scale * exp(ExponentialZiggurat.of(words[first + 2]) / (2 * shape)))
        : scale;
  }

  /** The factor at the u quantile of W. */
  public double at(double u) {
    double logGamma = (log(u) + Stirling.logGamma(shape + 1)) / shape;
    if (logGamma < NEAR_ZERO) {
      return Limits.finite(exp((log(shape) - logGamma) / 2));
    }
    return Math.sqrt(shape / Tails.quantile(gamma, Math.min(u, 1 - u), u > 0.5));
  }
}
