package org.sortes.distributions;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.expm1;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.LOG_SQRT_2PI;
import static org.sortes.numerics.special.Logarithms.logRatio;
import static org.sortes.numerics.special.Logarithms.scaledExp;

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
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.continuous.GammaPowers;
import org.sortes.distributions.internal.continuous.Mode;
import org.sortes.distributions.internal.continuous.ShapeMoments;
import org.sortes.distributions.internal.discrete.PoissonMixture;
import org.sortes.numerics.quadrature.LogIntegral;
import org.sortes.numerics.special.IncompleteGamma;
import org.sortes.numerics.special.PortableNormal;
import org.sortes.numerics.special.StandardNormal;
import org.sortes.numerics.special.Stirling;

/**
 * The noncentral t distribution, of (Z + ncp) / S for a standard normal Z, where df S<sup>2</sup>
 * is an independent &chi;<sup>2</sup> variable. It gives the power of a t test.
 *
 * <p>Its spec is {@code noncentral-t(df, ncp)}. The mean is undefined for df &le; 1, and the
 * variance infinite for df &le; 2. Each function is an integral over ln S, good to 1e-9 in both
 * tails, and takes some tens of microseconds.
 *
 * @since 0.2.0
 */
public final class NoncentralT extends ContinuousDistribution {
  private final double df;
  private final double ncp;

  private NoncentralT(double df, double ncp) {
    this.df = df;
    this.ncp = ncp;
  }

  /**
   * Makes the distribution.
   *
   * @param df the degrees of freedom, in [0.1, 1e12]
   * @param ncp the mean of the numerator, in [-1e4, 1e4]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static NoncentralT of(double df, double ncp) {
    return new NoncentralT(
        Require.within("df", df, 0.1, 1e12), Require.within("ncp", ncp, -1e4, 1e4) + 0.0);
  }

  /** {@return the degrees of freedom} */
  public double df() {
    return df;
  }

  /** {@return the mean of the numerator} */
  public double ncp() {
    return ncp;
  }

  @Override
  protected double logPdf(double x) {
    return logExpectation(x, t -> t + StandardNormal.logDensity(scaledExp(x, t) - ncp));
  }

  @Override
  protected double tail(double x, boolean upper) {
    return exp(logFarTail(x, upper));
  }

  @Override
  protected double logFarTail(double x, boolean upper) {
    return logExpectation(
        x, t -> PortableNormal.logCdf(upper ? ncp - scaledExp(x, t) : scaledExp(x, t) - ncp));
  }

  /** ln E exp(f(ln S)), for an f that changes where the integrand of the density at x peaks. */
  private double logExpectation(double x, DoubleUnaryOperator f) {
    // There u = S r solves u^2 - (x / r) ncp u = df + 1.
    double r = StrictMath.hypot(Math.sqrt(df), x);
    double b = x / r * ncp;
    double u = Math.max(0, b) + PoissonMixture.besselPeak(Math.abs(b), Math.sqrt(df + 1));
    return logConstant()
        + LogIntegral.of(
            t -> f.applyAsDouble(t) - deviance(t),
            new LogIntegral.Feature(0, 1 / Math.sqrt(2 * df + 1)),
            new LogIntegral.Feature(logRatio(u, r), 1 / Math.sqrt(u * u + df + 1)));
  }

  /** How far the log density of ln S at t is below that at its mode, 0. */
  private double deviance(double t) {
    double a = 0.5 * df;
    return Math.abs(t) > 0.2
        ? a * (expm1(2 * t) - 2 * t)
        : Stirling.deviance(a, a * exp(2 * t), a * expm1(2 * t));
  }

  @Override
  protected double computeLogConstant() {
    return 0.5 * log(2 * df) - LOG_SQRT_2PI - Stirling.error(0.5 * df);
  }

  @Override
  protected double inverseTail(double p, boolean upper) {
    // One of the numerator and the denominator makes most of a tail.
    double z = ncp + (upper ? -1 : 1) * PortableNormal.quantile(p);
    double s = Math.sqrt(new IncompleteGamma(0.5 * df).inverse(p, upper != (z > 0)) / (0.5 * df));
    return solve(p, upper, z / s);
  }

  @Override
  public double mean() {
    return df > 1
        ? ncp * Math.sqrt(0.5 * df) * exp(GammaPowers.logMean(0.5 * df, -0.5))
        : Double.NaN;
  }

  @Override
  public double variance() {
    if (df <= 2) {
      return df > 1 ? INFINITY : Double.NaN;
    }
    return df / (df - 2) + mean() * mean() * expm1(GammaPowers.logSpread(0.5 * df, -0.5));
  }

  @Override
  public double skewness() {
    return df > 3 ? shapeMoments().skewness() : Double.NaN;
  }

  @Override
  public double excessKurtosis() {
    return shapeMoments().excessKurtosis();
  }

  private ShapeMoments shapeMoments() {
    return new ShapeMoments(0, 0).timesGammaPower(ncp, df / 2, -0.5);
  }

  @Override
  public Optional<double[]> turningPoints() {
    // The mode is between ncp sqrt(df / (df + 5/2)) and ncp sqrt(df / (df + 1)).
    double near = ncp * Math.sqrt(df / (df + 2.5));
    double far = ncp * Math.sqrt(df / (df + 1));
    return turnsAt(Mode.between(this::logPdf, Math.min(near, far), Math.max(near, far)));
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(
        Variable.normal(ncp, 1)
            .times(Variable.gammaPower(0.5 * df, -0.5, Math.sqrt(0.5 * df)).clamp(0, INFINITY)));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("noncentral-t").with("df", df).with("ncp", ncp);
  }

  /** The family in specs. */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** For {@link java.util.ServiceLoader}. */
    public Provider() {
      super(
          List.of("noncentral-t", "nct"),
          "The t statistic when the null hypothesis is false",
          Parameter.positive("df"),
          Parameter.real("ncp"));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1));
    }

    @Override
    public Fitting fitting() {
      return Fitting.startingAt(sample -> new double[] {5, sample.thinned(1000).quantile(0.5)});
    }
  }
}
