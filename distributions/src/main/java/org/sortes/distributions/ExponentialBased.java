package org.sortes.distributions;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.expm1;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;

import java.util.Optional;
import org.sortes.distributions.family.Variable;

/**
 * A family in which a monotone function H(X) is a standard exponential variable: exp(&minus;H) is
 * the survival function, or else the cdf. Implement H, its inverse and {@link #logPdf} to get
 * accurate tails, quantiles and the ziggurat sampler.
 */
public abstract class ExponentialBased extends ContinuousDistribution {
  /**
   * For subclasses.
   *
   * @since 0.2.0
   */
  protected ExponentialBased() {}

  /**
   * The function H.
   *
   * @param x a point strictly inside the support
   * @return H(x)
   * @since 0.2.0
   */
  protected abstract double standardize(double x);

  /**
   * The logarithm of H, to be overridden where H can underflow.
   *
   * @param x a point strictly inside the support
   * @return ln H(x)
   * @since 0.2.0
   */
  protected double logStandardize(double x) {
    return log(standardize(x));
  }

  /**
   * The inverse of H.
   *
   * @param h a positive number
   * @return the x at which H is h
   * @since 0.2.0
   */
  protected abstract double restore(double h);

  /**
   * The direction of H.
   *
   * @return true, unless overridden, if exp(&minus;H) is the survival function and not the cdf
   * @since 0.2.0
   */
  protected boolean increases() {
    return true;
  }

  @Override
  protected final double tail(double x, boolean upper) {
    double h = standardize(x);
    return upper == increases() ? exp(-h) : -expm1(-h);
  }

  @Override
  protected final double logFarTail(double x, boolean upper) {
    return upper == increases() ? -standardize(x) : logStandardize(x);
  }

  @Override
  protected final double inverseTail(double p, boolean upper) {
    return restore(upper == increases() ? -log(p) : -log1p(-p));
  }

  /**
   * Returns {@link #restore} of an exponential value. An override that uses the named steps of
   * {@code Variable} is faster.
   */
  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.exponential(1).map(this::restore));
  }
}
