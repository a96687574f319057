package org.sortes.distributions;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.internal.discrete.MassCurve;
import org.sortes.distributions.internal.discrete.NegativeBinomialCurve;

/**
 * The negative binomial distribution, of the failures before the r-th success: P(k) = &Gamma;(k +
 * r)/(k! &Gamma;(r)) p<sup>r</sup> (1 &minus; p)<sup>k</sup> for k = 0, 1, 2, ... The parameter r
 * need not be whole.
 *
 * <p>Its spec is {@code negative-binomial(r, p)}. Where the values can pass the greatest long, they
 * are drawn only as doubles.
 */
public final class NegativeBinomial extends CurveBased {
  private final double r;
  private final double p;

  private NegativeBinomial(double r, double p) {
    this.r = r;
    this.p = p;
  }

  /**
   * Makes the distribution.
   *
   * @param r in [1e-300, 1e300]
   * @param p in [1e-300, 1], and such that the mean r(1 &minus; p)/p is at most 1e300
   * @return the distribution
   */
  public static NegativeBinomial of(double r, double p) {
    Require.within("r", r, 1e-300, 1e300);
    Require.within("p", p, 1e-300, 1);
    Require.within("the mean r(1-p)/p", r * (1 - p) / p, 0, 1e300);
    return new NegativeBinomial(r, p);
  }

  /**
   * The number of successes to wait for.
   *
   * @return the parameter {@code r}
   */
  public double r() {
    return r;
  }

  /**
   * The probability that a trial succeeds.
   *
   * @return the parameter {@code p}
   */
  public double p() {
    return p;
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("negative-binomial").with("r", r).with("p", p);
  }

  @Override
  MassCurve newCurve() {
    return new NegativeBinomialCurve(r, p);
  }

  @Override
  protected double massAt(double k) {
    return k == 0 ? StrictMath.pow(p, r) : super.massAt(k);
  }

  @Override
  protected double tail(double k, boolean upper) {
    // Two exact ties: p^r itself, and the even chance of r heads before r tails.
    if (k == 0 && !upper) {
      return massAt(0);
    }
    return p == 0.5 && r - k == 1 ? 0.5 : super.tail(k, upper);
  }

  @Override
  double skew() {
    return (2 - p) / p;
  }

  @Override
  public double mean() {
    return r * (1 - p) / p;
  }

  @Override
  public double variance() {
    return mean() / p;
  }

  /**
   * The family in specs.
   *
   * @since 0.2.0
   */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** For {@link java.util.ServiceLoader}. */
    public Provider() {
      super(
          List.of("negative-binomial", "nbinom"),
          "Failures before the r-th success, for any real r",
          Parameter.positive("r"),
          Parameter.closed("p", 0, 1));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(spec.number("r"), spec.number("p"));
    }
  }
}
