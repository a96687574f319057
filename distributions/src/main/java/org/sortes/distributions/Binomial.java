package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.COUNTS;
import static org.sortes.distributions.estimation.Fitting.Round.SECOND;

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
import org.sortes.distributions.estimation.Sample;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.internal.discrete.MassCurve;
import org.sortes.distributions.internal.discrete.SaddlePoint;
import org.sortes.distributions.internal.likelihood.Equations;

/**
 * The binomial distribution, of the successes in n trials: P(k) = C(n, k) p<sup>k</sup> (1 &minus;
 * p)<sup>n&minus;k</sup> for k = 0..n.
 *
 * <p>Its spec is {@code binomial(n, p)}. Any long is allowed for n; beyond 2<sup>53</sup>, {@code
 * sampleLong} gives the values exactly.
 */
public final class Binomial extends RatioBased {
  private final long n;
  private final double p;

  private Binomial(long n, double p) {
    this.n = n;
    this.p = p;
  }

  /**
   * Makes the distribution.
   *
   * @param n zero or more
   * @param p in [0, 1]
   * @return the distribution
   */
  public static Binomial of(long n, double p) {
    return new Binomial(
        Require.whole("n", n, 0, Long.MAX_VALUE), Require.probability("p", p) + 0.0);
  }

  /**
   * The number of trials.
   *
   * @return the parameter {@code n}
   */
  public long n() {
    return n;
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
    return Spec.of("binomial").with("n", n).with("p", p);
  }

  @Override
  MassCurve newCurve() {
    return new Curve(n, p);
  }

  @Override
  DD exactRatio(long k) {
    return DD.of(n - k).multiply(p).divide(DD.ofDifference(1, p).multiply(DD.of(k + 1)));
  }

  @Override
  protected double tail(double k, boolean upper) {
    // An exact tie: an odd number of fair coins has an even chance of a majority.
    return p == 0.5 && n - (long) k == (long) k + 1 ? 0.5 : super.tail(k, upper);
  }

  @Override
  double skew() {
    return 1 - 2 * p;
  }

  @Override
  public double mean() {
    return (double) n * p;
  }

  @Override
  public double variance() {
    return mean() * (1 - p);
  }

  @Override
  public double skewness() {
    return variance() > 0 ? (1 - 2 * p) / Math.sqrt(variance()) : Double.NaN;
  }

  @Override
  public double excessKurtosis() {
    return variance() > 0 ? (1 - 6 * p * (1 - p)) / variance() : Double.NaN;
  }

  /** The binomial masses. */
  private static final class Curve extends MassCurve {
    private final double p;
    private final double q;

    Curve(long n, double p) {
      super(p == 1 ? n : 0, p == 0 ? 0 : n, DD.of(n).multiply(p));
      this.p = p;
      q = 1 - p;
    }

    @Override
    protected double logMassAt(double below, double above, double excess) {
      return SaddlePoint.logBinomial(below, above, p, q, excess);
    }

    @Override
    protected double ratioAt(double below, double above) {
      return above * p / ((below + 1) * q);
    }

    @Override
    public long turningPoint() {
      return Math.max(first(), Math.min(last(), floorOfMeanPlus(p)));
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
          List.of("binomial", "binom"),
          "Successes in n independent trials",
          Parameter.whole("n", 0, Long.MAX_VALUE),
          Parameter.closed("p", 0, 1));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(spec.wholeNumber("n"), spec.number("p"));
    }

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(Provider::solve)
          .triedFor(COUNTS, SECOND)
          .alsoTriedAs(COUNTS, "zero-inflated(binomial)");
    }

    /** With p free, n has a finite estimate just if the variance is below the mean. */
    private static void solve(EstimationProblem p) {
      if (!p.isOpen(0)) {
        Equations.proportion(p, 1, p.value(0));
        return;
      }
      Sample sample = p.sample();
      sample.requireWholeFrom(0);
      double mean = sample.mean();
      double sd = sample.spreadAbout(mean);
      // The variance over the mean is 1 - p.
      double chance = p.isOpen(1) ? Math.max(0.01, 1 - sd * sd / mean) : p.value(1);
      double trials = Math.max(sample.max(), Math.rint(mean / chance));
      p.startAt(trials, mean / trials);
      if (p.isOpen(1) && !(sd * sd < mean)) {
        throw new IllegalArgumentException(
            "the variance is not below the mean, so n has no finite estimate; poisson is its limit");
      }
    }
  }
}
