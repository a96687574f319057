package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.COUNTS;
import static org.sortes.distributions.estimation.Fitting.Round.FIRST;

import com.google.auto.service.AutoService;
import java.util.OptionalDouble;
import org.apache.commons.numbers.core.DD;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.distributions.estimation.EstimationProblem;
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.family.ParametricFamily;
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
    return new Curve(p);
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

  @Override
  public double skewness() {
    return p < 1 ? (2 - p) / Math.sqrt(1 - p) : Double.NaN;
  }

  @Override
  public double excessKurtosis() {
    return p < 1 ? 6 + p * p / (1 - p) : Double.NaN;
  }

  @Override
  public double entropy() {
    return p < 1 ? -Elementary.log(p) - (1 - p) * (Elementary.log1p(-p) / p) : 0;
  }

  /** The geometric masses on 1, 2, 3, ... */
  private static final class Curve extends MassCurve {
    private final double p;
    private final double q;
    private final double logP;
    private final double logQ;

    Curve(double p) {
      super(1, p == 1, DD.of(1 / p));
      this.p = p;
      q = 1 - p;
      logP = Elementary.log(p);
      logQ = Elementary.log1p(-p);
    }

    @Override
    protected double logMassAt(double below, double above, double excess) {
      return logP + below * logQ;
    }

    @Override
    protected double ratioAt(double below, double above) {
      return q;
    }

    @Override
    public long turningPoint() {
      return 1;
    }

    @Override
    public OptionalDouble constantHazard() {
      return OptionalDouble.of(p);
    }

    @Override
    public double logLowerTail(double k) {
      return Elementary.log(-Elementary.expm1(k * logQ));
    }

    @Override
    public double logUpperTail(double k) {
      return k * logQ;
    }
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
