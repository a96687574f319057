package org.sortes.distributions;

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
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.Limits;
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
  }
}
