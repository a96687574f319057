package org.sortes.distributions;

import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.distributions.internal.discrete.LogarithmicCurve;
import org.sortes.distributions.internal.discrete.MassCurve;
import org.sortes.kernels.Elementary;

/**
 * Fisher's logarithmic series distribution: P(k) = &minus;p<sup>k</sup>/(k ln(1 &minus; p)) for k =
 * 1, 2, 3, ...
 */
public final class Logarithmic extends CurveBased {
  private final double p;

  private Logarithmic(double p) {
    this.p = p;
  }

  /**
   * Makes the distribution.
   *
   * @param p in (0, 1)
   * @return the distribution
   */
  public static Logarithmic of(double p) {
    if (!(p > 0 && p < 1)) {
      throw Require.outside("p", p, "in (0, 1)");
    }
    return new Logarithmic(p);
  }

  /**
   * The limit of the ratio of successive masses.
   *
   * @return the parameter {@code p}
   */
  public double p() {
    return p;
  }

  @Override
  Spec toSpec() {
    return Spec.of("logarithmic").with("p", p);
  }

  @Override
  MassCurve newCurve() {
    return new LogarithmicCurve(p);
  }

  @Override
  public double mean() {
    return curve().mean().high();
  }

  @Override
  public double variance() {
    double total = -Elementary.log1p(-p);
    // 1 - p/total, by its series where the difference would cancel.
    double share = 1 - p / total;
    if (p < 0.25) {
      double series = 0;
      for (int k = 30; k >= 2; k--) {
        series = 1.0 / k + p * series;
      }
      share = p / total * p * series;
    }
    return mean() * share / (1 - p);
  }
}
