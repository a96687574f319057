package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.MEASUREMENTS;
import static org.sortes.distributions.estimation.Fitting.Round.FIRST;
import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;
import static org.sortes.numerics.special.Logarithms.LOG_2;
import static org.sortes.numerics.special.Logarithms.LOG_SQRT_2PI;
import static org.sortes.numerics.special.Logarithms.log1pExp;
import static org.sortes.numerics.special.Logarithms.logRatio;
import static org.sortes.numerics.special.Logarithms.scaledExp;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.gamma.LogBeta;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.distributions.estimation.EstimationProblem;
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.estimation.Sample;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.Limits;
import org.sortes.distributions.internal.likelihood.LocationScale;
import org.sortes.distributions.internal.likelihood.LocationScaleLikelihood;
import org.sortes.distributions.internal.likelihood.StandardDensity;
import org.sortes.numerics.optimize.Newton;
import org.sortes.numerics.special.DigammaGap;
import org.sortes.numerics.special.IncompleteBeta;
import org.sortes.numerics.special.Stirling;

/**
 * Student's t distribution, shifted and scaled. Its density is proportional to (1 + t<sup>2</sup> /
 * df)<sup>&minus;(df+1)/2</sup> for t = (x &minus; location) / scale. T<sup>2</sup> / df are the
 * odds of a beta variable of shapes 1/2 and df/2, which gives the tails.
 *
 * <p>Its spec is {@code student-t(df, location=0, scale=1)}. The degrees of freedom need not be
 * whole. The mean is NaN for df &le; 1, and the variance infinite for 1 &lt; df &le; 2.
 */
public final class StudentT extends BetaBased {
  private final double df;
  private final double location;
  private final double scale;

  private StudentT(double df, double location, double scale) {
    this.df = df;
    this.location = location;
    this.scale = scale;
  }

  /**
   * Makes the distribution.
   *
   * @param df the degrees of freedom, in [1e-300, 1e300]
   * @param location the location, in [-1e300, 1e300]
   * @param scale the scale, above zero
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static StudentT of(double df, double location, double scale) {
    return new StudentT(
        Limits.invertible("df", df),
        Limits.location("location", location),
        Require.positive("scale", scale));
  }

  /**
   * The degrees of freedom.
   *
   * @return the parameter
   */
  public double df() {
    return df;
  }

  /**
   * The location.
   *
   * @return the parameter
   */
  public double location() {
    return location;
  }

  /**
   * The scale.
   *
   * @return the parameter
   */
  public double scale() {
    return scale;
  }

  /**
   * Makes the standard distribution, of location 0 and scale 1.
   *
   * @param df the degrees of freedom, in [1e-300, 1e300]
   * @return the distribution
   * @throws IllegalArgumentException if {@code df} is out of range
   */
  public static StudentT of(double df) {
    return of(df, 0, 1);
  }

  @Override
  IncompleteBeta createStandard() {
    return new IncompleteBeta(0.5, 0.5 * df);
  }

  @Override
  protected double logPdf(double x) {
    double odds = odds(x);
    return logConstant() - 0.5 * (df + 1) * (odds < INFINITY ? log1p(odds) : log1pExp(logOdds(x)));
  }

  @Override
  protected double computeLogConstant() {
    return Stirling.logGammaRatioExcess(0.5 * df, 0.5) - LOG_SQRT_2PI - log(scale);
  }

  @Override
  protected double tail(double x, boolean upper) {
    double beyond = 0.5 * bothTails(x, false);
    return (x > location) == upper ? beyond : 1 - beyond;
  }

  @Override
  protected double logFarTail(double x, boolean upper) {
    return bothTails(x, true) - LOG_2;
  }

  @Override
  protected double inverseTail(double p, boolean upper) {
    if (p == 0.5) {
      return location;
    }
    double odds = standard().inverseOdds(2 * p, true);
    double distance =
        isNormal(odds)
            ? scale * (Math.sqrt(df) * Math.sqrt(odds))
            : scaledExp(scale, 0.5 * (log(df) + standard().logOddsNearEnd(2 * p, true, odds > 1)));
    return upper ? location + distance : location - distance;
  }

  @Override
  public double mean() {
    return df > 1 ? location : Double.NaN;
  }

  @Override
  public double variance() {
    if (df <= 2) {
      return df > 1 ? INFINITY : Double.NaN;
    }
    return scale * (df / (df - 2)) * scale;
  }

  @Override
  public double skewness() {
    return df > 3 ? 0 : Double.NaN;
  }

  @Override
  public double excessKurtosis() {
    return df <= 2 ? Double.NaN : df > 4 ? 6 / (df - 4) : INFINITY;
  }

  @Override
  public double entropy() {
    // psi((df + 1) / 2) - psi(df / 2), without the logarithms that would cancel.
    double rise = log1p(1 / df) + (DigammaGap.value(df / 2) - DigammaGap.value((df + 1) / 2));
    return 0.5 * (df + 1) * rise - logConstant();
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt(location);
  }

  @Override
  public Optional<Variable> representation() {
    double shape = df / 2;
    Variable spread = Variable.gammaPower(shape, -0.5, Math.sqrt(shape));
    return Optional.of(spread.times(Variable.normal(0, 1)).affine(location, scale));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("student-t").with("df", df).with("location", location).with("scale", scale);
  }

  private double odds(double x) {
    double t = (x - location) / scale;
    return t / df * t;
  }

  private double logOdds(double x) {
    return 2 * logRatio(Math.abs(x - location), scale) - log(df);
  }

  /** P(|T| &gt; |t|), or its logarithm. */
  private double bothTails(double x, boolean logarithm) {
    double odds = odds(x);
    return isNormal(odds)
        ? tailAtOdds(odds, true, logarithm)
        : standard().tailNearEnd(logOdds(x), true, logarithm);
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
          List.of("student-t", "t", "student"),
          "Student's t, with a location and a scale",
          Parameter.positive("df"),
          Parameter.real("location").withDefault(0),
          Parameter.positive("scale").withDefault(1));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1), read(spec, 2));
    }

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(Provider::solve).triedFor(MEASUREMENTS, FIRST);
    }

    private static void solve(EstimationProblem p) {
      double[] guess = LocationScale.quartileGuess(p.sample(), p.value(1));
      // The upper quartile of t with 6 degrees of freedom is 0.718.
      guess[1] /= 0.718;
      guess[2] = log(6);
      p.startAt(6, guess[0], guess[1]);
      Newton.Peak peak = maximize(p.sample(), guess, p.value(1), p.value(2), p.value(0));
      double df = exp(peak.point[2]);
      p.settle(0, df, df * peak.unitErrors[2]);
      LocationScale.settle(p, peak, 1);
    }

    /** The location, the scale and ln df, of which those that are NaN here are free. */
    static Newton.Peak maximize(
        Sample y, double[] guess, double location, double scale, double df) {
      return LocationScaleLikelihood.maximize(new Standard(), y, guess, location, scale, log(df));
    }
  }

  /** The log density at location 0 and scale 1, with the shape k = ln df. */
  private static final class Standard extends StandardDensity {
    /** It would take some 1e9 values to tell this from a normal distribution. */
    private static final double MAX_DF = 1e4;

    private double df;
    private double constant;
    private double slope;
    private double curvature;

    @Override
    protected boolean shape(double k) {
      df = exp(k);
      double a = df / 2;
      constant = -LogBeta.value(a, 0.5) - k / 2;
      slope = (log1p(1 / df) - 1 / df + DigammaGap.value(a) - DigammaGap.value(a + 0.5)) / 2;
      curvature =
          0.5 / (df * df * (df + 1)) + (DigammaGap.slope(a) - DigammaGap.slope(a + 0.5)) / 4;
      return true;
    }

    @Override
    protected void check(double k) {
      if (exp(k) > MAX_DF) {
        throw new IllegalArgumentException(
            "the tails are no heavier than a normal distribution's, so df has no finite estimate");
      }
    }

    @Override
    protected boolean at(double z) {
      double square = z * z;
      double r = 1 / (df + square);
      double share = square * r;
      double log = log1p(square / df);
      value = constant - 0.5 * (df + 1) * log;
      dz = -(df + 1) * z * r;
      dzz = -(df + 1) * (1 - 2 * share) * r;
      dk = df * (slope - 0.5 * log) + 0.5 * (df + 1) * share;
      dzk = -df * z * r * (share - r);
      dkk = dk + df * df * curvature + 0.5 * share * (df - 1 - df * (df + 1) * r);
      return true;
    }
  }
}
