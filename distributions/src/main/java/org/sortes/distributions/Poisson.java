package org.sortes.distributions;

import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.distributions.internal.discrete.MassCurve;
import org.sortes.distributions.internal.discrete.PoissonCurve;

/**
 * The Poisson distribution: P(k) = e<sup>&minus;mean</sup> mean<sup>k</sup>/k! for k = 0, 1, 2, ...
 */
public final class Poisson extends CurveBased {
  private final double mean;

  private Poisson(double mean) {
    this.mean = mean;
  }

  /**
   * Makes the distribution.
   *
   * @param mean in [0, inf)
   * @return the distribution
   */
  public static Poisson of(double mean) {
    // Adding zero turns -0 into 0, so that equal laws have equal specs.
    return new Poisson(Require.nonNegative("mean", mean) + 0.0);
  }

  @Override
  Spec toSpec() {
    return Spec.of("poisson").with("mean", mean);
  }

  @Override
  MassCurve newCurve() {
    return new PoissonCurve(mean);
  }

  @Override
  double skew() {
    return 1;
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double variance() {
    return mean;
  }
}
