package org.sortes.distributions;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.LOG_2;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.estimation.Sample;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.continuous.Mode;
import org.sortes.distributions.internal.continuous.NoncentralGamma;
import org.sortes.distributions.internal.continuous.ShapeMoments;

/**
 * The noncentral &chi;<sup>2</sup> distribution, of a sum of df squared normal values of variance 1
 * whose squared means add up to ncp. It is a &chi;<sup>2</sup> variable with df + 2J degrees of
 * freedom, for a Poisson count J of mean ncp / 2.
 *
 * <p>Its spec is {@code noncentral-chi-squared(df, ncp)}. Each function sums about a hundred terms,
 * whatever the parameters.
 *
 * @since 0.2.0
 */
public final class NoncentralChiSquared extends ContinuousDistribution {
  private final double df;
  private final double ncp;
  private final NoncentralGamma half;

  private NoncentralChiSquared(double df, double ncp) {
    this.df = df;
    this.ncp = ncp;
    half = new NoncentralGamma(0.5 * df, 0.5 * ncp);
  }

  /**
   * Makes the distribution.
   *
   * @param df the degrees of freedom, in [1e-100, 1e12]
   * @param ncp the noncentrality, in [0, 1e12]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static NoncentralChiSquared of(double df, double ncp) {
    return new NoncentralChiSquared(
        Require.within("df", df, 1e-100, 1e12), Require.within("ncp", ncp, 0, 1e12) + 0.0);
  }

  /** {@return the degrees of freedom} */
  public double df() {
    return df;
  }

  /** {@return the noncentrality} */
  public double ncp() {
    return ncp;
  }

  @Override
  protected double logPdf(double x) {
    return half.logDensity(0.5 * x, log(x) - LOG_2) - LOG_2;
  }

  @Override
  protected double tail(double x, boolean upper) {
    return exp(logFarTail(x, upper));
  }

  @Override
  protected double logFarTail(double x, boolean upper) {
    return half.logTail(0.5 * x, log(x) - LOG_2, upper);
  }

  @Override
  protected double inverseTail(double p, boolean upper) {
    return solve(p, upper, 2 * half.guess(p, upper));
  }

  @Override
  public double lowerBound() {
    return 0;
  }

  @Override
  public double mean() {
    return df + ncp;
  }

  @Override
  public double variance() {
    return 2 * df + 4 * ncp;
  }

  @Override
  public double skewness() {
    return ShapeMoments.ofNoncentralChiSquared(df, ncp).skewness();
  }

  @Override
  public double excessKurtosis() {
    return ShapeMoments.ofNoncentralChiSquared(df, ncp).excessKurtosis();
  }

  /** Returns nothing below 2 degrees of freedom, where a mode may follow the pole at 0. */
  @Override
  public Optional<double[]> turningPoints() {
    if (df < 2) {
      return Optional.empty();
    }
    // The mode is from 2 to 4 below the mean.
    return df == 2 && ncp <= 2
        ? turnsAt()
        : turnsAt(Mode.between(this::logPdf, Math.max(0, mean() - 4), mean() - 2));
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(half.variable().times(2));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("noncentral-chi-squared").with("df", df).with("ncp", ncp);
  }

  /** The family in specs. */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** For {@link java.util.ServiceLoader}. */
    public Provider() {
      super(
          List.of("noncentral-chi-squared", "ncx2"),
          "A sum of squares of normal values whose means are not 0",
          Parameter.positive("df"),
          Parameter.closed("ncp", 0, INFINITY));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1));
    }

    @Override
    public Fitting fitting() {
      return Fitting.startingAt(Provider::start);
    }

    /** The mean is df + ncp, and the variance 2 df + 4 ncp. */
    private static double[] start(Sample sample) {
      sample.requirePositive();
      double mean = sample.mean();
      double ncp = Math.max(0.1 * mean, Math.min(0.9 * mean, sample.sd() * sample.sd() / 2 - mean));
      return new double[] {mean - ncp, ncp};
    }
  }
}
