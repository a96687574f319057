package org.sortes.distributions;

import static org.sortes.numerics.special.Logarithms.LOG_2;

import org.sortes.api.Spec;

/** The &chi;<sup>2</sup> distribution: a gamma distribution of shape df/2 and scale 2. */
public final class ChiSquared extends GammaBased {
  private final double df;

  private ChiSquared(double df) {
    this.df = df;
  }

  /**
   * Makes the distribution.
   *
   * @param df the degrees of freedom, in [1e-300, 1e300]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static ChiSquared of(double df) {
    return new ChiSquared(Limits.invertible("df", df));
  }

  /**
   * The degrees of freedom.
   *
   * @return the parameter
   */
  public double df() {
    return df;
  }

  @Override
  double gammaShape() {
    return 0.5 * df;
  }

  @Override
  double power() {
    return 1;
  }

  @Override
  double computeLogConstant() {
    return -LOG_2;
  }

  @Override
  double standardize(double x) {
    return 0.5 * x;
  }

  @Override
  double restore(double z) {
    return 2 * z;
  }

  @Override
  public double mean() {
    return df;
  }

  @Override
  public double variance() {
    return 2 * df;
  }

  @Override
  Spec toSpec() {
    return Spec.of("chi-squared").with("df", df);
  }
}
