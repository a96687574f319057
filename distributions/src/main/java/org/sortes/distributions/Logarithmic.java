package org.sortes.distributions;

import static org.sortes.kernels.Elementary.log1p;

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
import org.sortes.distributions.internal.likelihood.Equations;
import org.sortes.kernels.Elementary;

/**
 * Fisher's logarithmic series distribution: P(k) = &minus;p<sup>k</sup>/(k ln(1 &minus; p)) for k =
 * 1, 2, 3, ...
 *
 * <p>Its spec is {@code logarithmic(p)}. Neither 0 nor 1 is allowed for p.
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
  protected Spec toSpec() {
    return Spec.of("logarithmic").with("p", p);
  }

  @Override
  MassCurve newCurve() {
    return new Curve(p);
  }

  @Override
  public double mean() {
    return curve().mean();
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

  /** The logarithmic masses, proportional to p<sup>k</sup>/k on 1, 2, 3, ... */
  private static final class Curve extends MassCurve {
    private final double p;
    private final double logP;
    private final double logFirst;

    Curve(double p) {
      super(1, false, DD.of(p / -Elementary.log1p(-p) / (1 - p)));
      this.p = p;
      logP = Elementary.log(p);
      logFirst = Elementary.log(p / -Elementary.log1p(-p));
    }

    @Override
    protected double logMassAt(double below, double above, double excess) {
      return logFirst + below * logP - Elementary.log(below + 1);
    }

    @Override
    protected double ratioAt(double below, double above) {
      return p * (below + 1) / (below + 2);
    }

    @Override
    public long turningPoint() {
      return 1;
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
          List.of("logarithmic", "logser"),
          "Fisher's logarithmic series on 1, 2, 3, ...",
          Parameter.open("p", 0, 1));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(spec.number("p"));
    }

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(Provider::solve);
    }

    private static void solve(EstimationProblem p) {
      p.sample().requireWholeFrom(1);
      double mean = p.sample().mean();
      if (mean == 1) {
        p.sample().requireSpread();
      }
      // In the odds t = p / (1 - p), the mean is t / ln(1 + t).
      double odds = Equations.root(t -> mean - t / log1p(t), mean);
      double chance = odds / (1 + odds);
      p.settle(0, chance, chance / Math.sqrt(mean * (1 + odds - mean)));
    }
  }
}
