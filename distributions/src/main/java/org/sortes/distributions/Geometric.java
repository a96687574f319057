package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.COUNTS;
import static org.sortes.distributions.estimation.Fitting.Round.FIRST;

import com.google.auto.service.AutoService;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.distributions.estimation.EstimationProblem;
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.internal.discrete.GeometricCurve;
import org.sortes.distributions.internal.discrete.MassCurve;
import org.sortes.kernels.Elementary;

/**
 * The geometric distribution, of the trials up to and including the first success: P(k) = p (1
 * &minus; p)<sup>k&minus;1</sup> for k = 1, 2, 3, ... The count of failures alone is {@link
 * NegativeBinomial} with r = 1.
 *
 * <p>Its spec is {@code geometric(p)}. Below p = 5e-18 or so the values can pass the greatest long,
 * and are drawn only as doubles.
 */
public final class Geometric extends CurveBased {
  private final double p;

  private Geometric(double p) {
    this.p = p;
  }

  /**
   * Makes the distribution.
   *
   * @param p in (0, 1]
   * @return the distribution
   */
  public static Geometric of(double p) {
    if (!(p > 0 && p <= 1)) {
      throw Require.outside("p", p, "in (0, 1]");
    }
    return new Geometric(p);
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
    return Spec.of("geometric").with("p", p);
  }

  @Override
  MassCurve newCurve() {
    return new GeometricCurve(p);
  }

  @Override
  protected double massAt(double k) {
    return k == 1 ? p : p * tail(k - 1, true);
  }

  @Override
  protected double tail(double k, boolean upper) {
    double q = 1 - p;
    // Where q is exact, its power keeps ties exact: for p = 1/2, the cdf at 2 is 3/4.
    if (1 - q == p && (upper || k * p > 0.125)) {
      double power = StrictMath.pow(q, k);
      return upper ? power : 1 - power;
    }
    if (k == 1) {
      return upper ? q : p;
    }
    double log = curve().logUpperTail(k);
    return upper ? Elementary.exp(log) : -Elementary.expm1(log);
  }

  @Override
  protected double guess(double probability, boolean upper) {
    return (upper ? Elementary.log(probability) : Elementary.log1p(-probability))
        / Elementary.log1p(-p);
  }

  @Override
  public double mean() {
    return 1 / p;
  }

  @Override
  public double variance() {
    return (1 - p) / p / p;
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
          "geometric",
          "Trials up to and including the first success: 1, 2, 3, ...",
          Parameter.closed("p", 0, 1));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(spec.number("p"));
    }

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(Provider::solve).triedFor(COUNTS, FIRST);
    }

    private static void solve(EstimationProblem p) {
      p.sample().requireWholeFrom(1);
      double chance = 1 / p.sample().mean();
      p.settle(0, chance, chance * Math.sqrt(1 - chance));
    }
  }
}
