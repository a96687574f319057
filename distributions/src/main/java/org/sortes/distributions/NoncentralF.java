package org.sortes.distributions;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.numerics.special.Logarithms.logRatio;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.estimation.Sample;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.continuous.BetaOdds;
import org.sortes.distributions.internal.continuous.Mode;
import org.sortes.distributions.internal.continuous.NoncentralGamma;
import org.sortes.distributions.internal.continuous.ShapeMoments;
import org.sortes.distributions.internal.discrete.PoissonMixture;
import org.sortes.numerics.special.IncompleteBeta;

/**
 * The noncentral F distribution, of (A / df1) / (B / df2) for a noncentral &chi;<sup>2</sup>
 * variable A and an independent &chi;<sup>2</sup> variable B. It gives the power of an analysis of
 * variance.
 *
 * <p>Its spec is {@code noncentral-f(df1, df2, ncp)}. The mean is infinite for df2 &le; 2, and the
 * variance for df2 &le; 4. Each function is a Poisson mixture of beta functions, of about a hundred
 * terms.
 *
 * @since 0.2.0
 */
public final class NoncentralF extends ContinuousDistribution {
  private final double df1;
  private final double df2;
  private final double ncp;

  private NoncentralF(double df1, double df2, double ncp) {
    this.df1 = df1;
    this.df2 = df2;
    this.ncp = ncp;
  }

  /**
   * Makes the distribution.
   *
   * @param df1 the degrees of freedom of the numerator, in [0.1, 1e12]
   * @param df2 the degrees of freedom of the denominator, in [0.1, 1e12]
   * @param ncp the noncentrality of the numerator, in [0, 1e12]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static NoncentralF of(double df1, double df2, double ncp) {
    return new NoncentralF(
        Require.within("df1", df1, 0.1, 1e12),
        Require.within("df2", df2, 0.1, 1e12),
        Require.within("ncp", ncp, 0, 1e12) + 0.0);
  }

  /** {@return the degrees of freedom of the numerator} */
  public double df1() {
    return df1;
  }

  /** {@return the degrees of freedom of the denominator} */
  public double df2() {
    return df2;
  }

  /** {@return the noncentrality of the numerator} */
  public double ncp() {
    return ncp;
  }

  @Override
  protected double logPdf(double x) {
    BetaOdds odds = BetaOdds.of(x, df2 / df1);
    double b = 0.5 * df2;
    DoubleUnaryOperator given =
        j -> odds.logDensity(new IncompleteBeta(0.5 * df1 + j, b), 0.5 * df1 + j, b);
    return PoissonMixture.logExpectation(0.5 * ncp, peak(odds), given) + logRatio(df1, df2);
  }

  @Override
  protected double tail(double x, boolean upper) {
    return exp(logFarTail(x, upper));
  }

  @Override
  protected double logFarTail(double x, boolean upper) {
    BetaOdds odds = BetaOdds.of(x, df2 / df1);
    double mean = 0.5 * ncp;
    double peak = upper ? Math.max(mean, peak(odds)) : Math.min(mean, peak(odds));
    return PoissonMixture.logExpectation(
        mean, peak, j -> odds.tail(new IncompleteBeta(0.5 * df1 + j, 0.5 * df2), upper, true));
  }

  /** The count at which the terms of the density peak: the root of j (j + a) = m (j + a + b). */
  private double peak(BetaOdds odds) {
    double m = 0.5 * ncp / (1 + 1 / odds.odds());
    double a = 0.5 * df1;
    return Math.max(0, m - a)
        + PoissonMixture.besselPeak(Math.abs(a - m), Math.sqrt(m * (a + 0.5 * df2)));
  }

  @Override
  protected double inverseTail(double p, boolean upper) {
    // Patnaik's approximation of the numerator by a central one.
    double df = (df1 + ncp) / (df1 + 2 * ncp) * (df1 + ncp);
    double odds = new IncompleteBeta(0.5 * df, 0.5 * df2).inverseOdds(p, upper);
    return solve(p, upper, odds * (df2 / df) * (1 + ncp / df1));
  }

  @Override
  public double lowerBound() {
    return 0;
  }

  @Override
  public double mean() {
    return df2 > 2 ? (1 + ncp / df1) * df2 / (df2 - 2) : INFINITY;
  }

  @Override
  public double variance() {
    return df2 > 4
        ? 2
            * mean()
            * mean()
            * (1 + (df1 + 2 * ncp) * (df2 - 2) / ((df1 + ncp) * (df1 + ncp)))
            / (df2 - 4)
        : INFINITY;
  }

  @Override
  public double skewness() {
    return shapeMoments().skewness();
  }

  @Override
  public double excessKurtosis() {
    return shapeMoments().excessKurtosis();
  }

  private ShapeMoments shapeMoments() {
    return ShapeMoments.ofNoncentralChiSquared(df1, ncp)
        .timesGammaPower((df1 + ncp) / Math.sqrt(2 * (df1 + 2 * ncp)), df2 / 2, -1);
  }

  /** Returns nothing up to 2 degrees of freedom above, where a mode may follow a peak at 0. */
  @Override
  public Optional<double[]> turningPoints() {
    return df1 > 2 ? turnsAt(Mode.between(this::logPdf, 0, 1 + ncp / df1)) : Optional.empty();
  }

  @Override
  public Optional<Variable> representation() {
    Variable numerator = new NoncentralGamma(0.5 * df1, 0.5 * ncp).variable();
    return Optional.of(
        numerator.times(Variable.gammaPower(0.5 * df2, -1, df2 / df1).clamp(0, INFINITY)));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("noncentral-f").with("df1", df1).with("df2", df2).with("ncp", ncp);
  }

  /** The family in specs. */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** For {@link java.util.ServiceLoader}. */
    public Provider() {
      super(
          List.of("noncentral-f", "ncf"),
          "The F ratio when the null hypothesis is false",
          Parameter.positive("df1"),
          Parameter.positive("df2"),
          Parameter.closed("ncp", 0, INFINITY));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1), read(spec, 2));
    }

    @Override
    public Fitting fitting() {
      return Fitting.startingAt(Provider::start);
    }

    /** The median is about 1 + ncp / df1. */
    private static double[] start(Sample sample) {
      sample.requirePositive();
      return new double[] {5, 10, Math.max(1, 5 * (sample.thinned(1000).quantile(0.5) - 1))};
    }
  }
}
