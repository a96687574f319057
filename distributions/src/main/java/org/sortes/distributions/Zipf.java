package org.sortes.distributions;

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
import org.sortes.distributions.internal.discrete.PowerSum;
import org.sortes.kernels.Elementary;

/**
 * Zipf's distribution: P(k) is proportional to k<sup>&minus;exponent</sup> for k = 1..n.
 *
 * <p>Its spec is {@code zipf(n, exponent)}. Any long is allowed for n, and the exponent may be 1 or
 * less.
 */
public final class Zipf extends CurveBased {
  private final long n;
  private final double exponent;

  private Zipf(long n, double exponent) {
    this.n = n;
    this.exponent = exponent;
  }

  /**
   * Makes the distribution.
   *
   * @param n one or more
   * @param exponent in [0, inf)
   * @return the distribution
   */
  public static Zipf of(long n, double exponent) {
    return new Zipf(
        Require.whole("n", n, 1, Long.MAX_VALUE), Require.nonNegative("exponent", exponent) + 0.0);
  }

  /**
   * The greatest value.
   *
   * @return the parameter {@code n}
   */
  public long n() {
    return n;
  }

  /**
   * The power at which the masses fall.
   *
   * @return the parameter {@code exponent}
   */
  public double exponent() {
    return exponent;
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("zipf").with("n", n).with("exponent", exponent);
  }

  @Override
  MassCurve newCurve() {
    return new Curve(n, exponent);
  }

  @Override
  protected double tail(double k, boolean upper) {
    if (exponent == 0) {
      return (upper ? (double) (n - (long) k) : k) / (double) n;
    }
    return super.tail(k, upper);
  }

  /** The quantile of the density x^-exponent on (1/2, n + 1/2). */
  @Override
  protected double guess(double p, boolean upper) {
    double u = upper ? 1 - p : p;
    double rise = 1 - exponent;
    double span = Elementary.log(2 * (double) n + 1);
    double log = rise == 0 ? u * span : Elementary.log1p(u * Elementary.expm1(rise * span)) / rise;
    return (Elementary.exp(log) - 1) / 2;
  }

  @Override
  public double mean() {
    return 1 + (moment(1) - moment(0));
  }

  @Override
  public double variance() {
    // Moments of X - 1, which stay accurate when nearly all the mass is at 1.
    double shift = moment(1) - moment(0);
    return moment(2) - 2 * moment(1) + moment(0) - shift * shift;
  }

  /** The sum of k^order P(k) over k = 2..n. */
  private double moment(int order) {
    return n == 1 ? 0 : Math.scalb(massAt(2), order) * PowerSum.relative(2, n, exponent - order);
  }

  /** The masses proportional to k<sup>-s</sup> on 1..n. Its "mean" is 1: no mass depends on it. */
  private static final class Curve extends MassCurve {
    private final double exponent;
    private final double logTotal;

    Curve(long n, double exponent) {
      super(1, n, DD.ONE);
      this.exponent = exponent;
      logTotal = logSumUpTo(n);
    }

    private double logSumUpTo(long k) {
      return k == 1
          ? 0
          : Elementary.log1p(
              Elementary.exp(-exponent * Elementary.log(2)) * PowerSum.relative(2, k, exponent));
    }

    @Override
    protected double logMassAt(double below, double above, double excess) {
      return -exponent * Elementary.log(below + 1) - logTotal;
    }

    @Override
    protected double ratioAt(double below, double above) {
      return Elementary.exp(-exponent * Elementary.log1p(1 / (below + 1)));
    }

    @Override
    public long turningPoint() {
      return 1;
    }

    @Override
    public double logLowerTail(double k) {
      return Math.min(0, logSumUpTo((long) k) - logTotal);
    }

    @Override
    public double logUpperTail(double k) {
      long next = (long) k + 1;
      return Math.min(0, logMass(next) + Elementary.log(PowerSum.relative(next, last(), exponent)));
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
          List.of("zipf", "zipfian"),
          "Ranks 1..n with masses that fall as a power",
          Parameter.whole("n", 1, Long.MAX_VALUE),
          Parameter.closed("exponent", 0, Double.POSITIVE_INFINITY));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(spec.wholeNumber("n"), spec.number("exponent"));
    }

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(Provider::solve);
    }

    /** The likelihood falls with n whatever the exponent, so n is the largest value. */
    private static void solve(EstimationProblem p) {
      p.sample().requireWholeFrom(1);
      p.sample().requireAtMost(p.settle(0, p.sample().max()));
      p.startAt(Double.NaN, 1);
    }
  }
}
