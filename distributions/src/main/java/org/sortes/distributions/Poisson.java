package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.COUNTS;
import static org.sortes.distributions.estimation.Fitting.Round.FIRST;

import com.google.auto.service.AutoService;
import java.util.List;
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
import org.sortes.distributions.internal.discrete.SaddlePoint;

/**
 * The Poisson distribution: P(k) = e<sup>&minus;mean</sup> mean<sup>k</sup>/k! for k = 0, 1, 2, ...
 *
 * <p>Its spec is {@code poisson(mean)}. Any finite mean is allowed, and 0 gives the constant 0.
 * Values beyond the greatest long are drawn only as doubles.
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
    // Adding zero turns -0 into 0, so that equal distributions have equal specs.
    return new Poisson(Require.nonNegative("mean", mean) + 0.0);
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("poisson").with("mean", mean);
  }

  @Override
  MassCurve newCurve() {
    return new Curve(mean);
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

  @Override
  public double skewness() {
    return mean > 0 ? 1 / Math.sqrt(mean) : Double.NaN;
  }

  @Override
  public double excessKurtosis() {
    return mean > 0 ? 1 / mean : Double.NaN;
  }

  /** The Poisson masses. */
  private static final class Curve extends MassCurve {
    private final double mean;

    Curve(double mean) {
      super(0, mean == 0, DD.of(mean));
      this.mean = mean;
    }

    @Override
    protected double logMassAt(double below, double above, double excess) {
      return SaddlePoint.logPoisson(below, mean, excess);
    }

    @Override
    protected double ratioAt(double below, double above) {
      return mean / (below + 1);
    }

    @Override
    public long turningPoint() {
      return (long) mean;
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
          List.of("poisson", "pois"),
          "Count of independent events that come at a steady rate",
          Parameter.closed("mean", 0, Double.POSITIVE_INFINITY));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(spec.number("mean"));
    }

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(Provider::solve)
          .triedFor(COUNTS, FIRST)
          .alsoTriedAs(
              COUNTS,
              "zero-inflated(poisson)",
              "mix(poisson, poisson)",
              "mix(poisson, poisson, poisson)",
              "mix(poisson, poisson, poisson, poisson)");
    }

    private static void solve(EstimationProblem p) {
      p.sample().requireWholeFrom(0);
      double mean = p.sample().mean();
      p.settle(0, mean, Math.sqrt(mean));
    }
  }
}
