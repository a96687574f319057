package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.COUNTS;
import static org.sortes.distributions.estimation.Fitting.Round.FIRST;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.DD;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.distributions.estimation.EstimationProblem;
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.estimation.Sample;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.internal.discrete.DoubleDoubles;
import org.sortes.distributions.internal.discrete.MassCurve;
import org.sortes.distributions.internal.discrete.SaddlePoint;
import org.sortes.distributions.internal.likelihood.Equations;
import org.sortes.kernels.Elementary;
import org.sortes.numerics.special.DigammaGap;
import org.sortes.numerics.special.Logarithms;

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
    return new Curve(r, p);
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

  @Override
  public double skewness() {
    return p < 1 ? (2 - p) / Math.sqrt(r * (1 - p)) : Double.NaN;
  }

  @Override
  public double excessKurtosis() {
    return p < 1 ? (6 + p * p / (1 - p)) / r : Double.NaN;
  }

  /** The negative binomial masses: r/(r + k) times the chance of r successes in r + k trials. */
  private static final class Curve extends MassCurve {
    private final double r;
    private final double p;
    private final double q;

    Curve(double r, double p) {
      super(
          0,
          p == 1,
          DoubleDoubles.product(DoubleDoubles.quotient(DD.ofSum(1, -p), DD.of(p)), DD.of(r)));
      this.r = r;
      this.p = p;
      q = 1 - p;
    }

    @Override
    protected double logMassAt(double below, double above, double excess) {
      if (below == 0) {
        return r * Elementary.log(p);
      }
      if (r + below == Double.POSITIVE_INFINITY) {
        // So far out the logarithm is homogeneous of degree one.
        return 2 * SaddlePoint.logBinomial(below / 2, r / 2, q, p, p * excess / 2);
      }
      return Logarithms.logRatio(r, r + below)
          + SaddlePoint.logBinomial(below, r, q, p, p * excess);
    }

    @Override
    protected double ratioAt(double below, double above) {
      return (below + r) * q / (below + 1);
    }

    @Override
    public double logUpperTail(double k) {
      // A sum would step past the largest double here, where the tail is geometric.
      return k > 1e306 ? logMass(k) + Logarithms.logRatio(q, p) : super.logUpperTail(k);
    }

    @Override
    public long turningPoint() {
      return r <= 1 ? 0 : floorOfMeanPlus(-q / p);
    }
  }

  /**
   * The family in specs.
   *
   * @since 0.2.0
   */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** Beyond it the score of r, of order 1 / r^2, is lost in rounding. */
    private static final double MAX_R_OVER_MEAN = 1e7;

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

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(Provider::solve)
          .triedFor(COUNTS, FIRST)
          .alsoTriedAs(
              COUNTS,
              "zero-inflated(negative-binomial)",
              "mix(negative-binomial, negative-binomial)");
    }

    private static void solve(EstimationProblem p) {
      p.sample().requireWholeFrom(0);
      double mean = p.sample().mean();
      Sample sample = p.sample().tallied();
      if (!p.isOpen(0)) {
        double r = p.value(0);
        double chance = r / (r + mean);
        p.settle(1, chance, chance * Math.sqrt(mean / (r + mean) / r));
        return;
      }
      boolean both = p.isOpen(1);
      double chance = p.value(1);
      double sd = p.sample().spreadAbout(mean);
      // With p free, a maximum exists just if the variance is above the mean (Aragon et al. 1992).
      if (both && !(sd * sd > mean * (1 + 1 / MAX_R_OVER_MEAN))) {
        p.startAt(2, 2 / (2 + mean));
        throw new IllegalArgumentException(
            "the variance is not above the mean, so r has no finite estimate; poisson is its limit");
      }
      DoubleUnaryOperator score =
          r -> {
            double gap = DigammaGap.value(r);
            return sample.mean(
                x ->
                    (both ? logOfNear(r + x, r + mean, x - mean) : log1p(x / r) + log(chance))
                        + (gap - DigammaGap.value(r + x)));
          };
      double r =
          Equations.root(
              score, both ? mean * mean / (sd * sd - mean) : mean * chance / (1 - chance));
      double trigamma = DigammaGap.trigamma(r);
      if (both) {
        // In r and the mean the information is diagonal. This is that of r, without cancellation.
        double slope = DigammaGap.slope(r);
        double information =
            sample.mean(x -> DigammaGap.slope(r + x) - slope + (x - mean) / (r + x) / (r + mean));
        double total = r + mean;
        double variance = mean * mean / information + r * mean * total;
        p.settle(0, r, 1 / Math.sqrt(information));
        p.settle(1, r / total, Math.sqrt(variance) / (total * total));
      } else {
        p.settle(0, r, 1 / Math.sqrt(sample.mean(x -> trigamma - DigammaGap.trigamma(r + x))));
      }
    }

    /** ln(a / b), given a - b exactly. */
    private static double logOfNear(double a, double b, double difference) {
      return 2 * a > b ? log1p(difference / b) : log(a / b);
    }
  }
}
