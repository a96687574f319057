package org.sortes.distributions;

import static org.sortes.kernels.Elementary.log;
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
import org.sortes.distributions.estimation.EstimationProblem;
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.Limits;
import org.sortes.distributions.internal.continuous.ShapeMoments;
import org.sortes.distributions.internal.likelihood.Equations;

/**
 * The power distribution: P(X &le; x) = (x / scale)<sup>exponent</sup> on [0, scale].
 *
 * <p>Its spec is {@code power(exponent, scale=1)}. An exponent below 1 gives a pole at 0.
 */
public final class Power extends ExponentialBased {
  private final double exponent;
  private final double scale;

  private Power(double exponent, double scale) {
    this.exponent = exponent;
    this.scale = scale;
  }

  /**
   * Makes the distribution.
   *
   * @param exponent the exponent of the cdf, in [1e-300, 1e300]
   * @param scale the upper end, above zero
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Power of(double exponent, double scale) {
    return new Power(Limits.invertible("exponent", exponent), Require.positive("scale", scale));
  }

  /**
   * The exponent of the cdf.
   *
   * @return the parameter
   */
  public double exponent() {
    return exponent;
  }

  /**
   * The upper end.
   *
   * @return the parameter
   */
  public double scale() {
    return scale;
  }

  @Override
  protected double logPdf(double x) {
    return logConstant() + (exponent == 1 ? 0 : (exponent - 1) * logRatio(x, scale));
  }

  @Override
  protected double computeLogConstant() {
    return logRatio(exponent, scale);
  }

  @Override
  protected double standardize(double x) {
    return -exponent * logRatio(x, scale);
  }

  @Override
  protected double logStandardize(double x) {
    return log(exponent) + log(-logRatio(x, scale));
  }

  @Override
  protected double restore(double h) {
    return scaledExp(scale, -h / exponent);
  }

  @Override
  protected boolean increases() {
    return false;
  }

  @Override
  public double lowerBound() {
    return 0;
  }

  @Override
  public double upperBound() {
    return scale;
  }

  @Override
  public double mean() {
    return scale * (exponent / (exponent + 1));
  }

  @Override
  public double variance() {
    double part = scale / (exponent + 1);
    return part * (exponent / (exponent + 2)) * part;
  }

  @Override
  public double skewness() {
    return -ShapeMoments.ofGeneralizedPareto(-1 / exponent).skewness();
  }

  @Override
  public double excessKurtosis() {
    return ShapeMoments.ofGeneralizedPareto(-1 / exponent).excessKurtosis();
  }

  @Override
  public double entropy() {
    return 1 - 1 / exponent + logRatio(scale, exponent);
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt();
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.exponential(1).scaledExp(scale, -1 / exponent));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("power").with("exponent", exponent).with("scale", scale);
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
          List.of("power", "powerlaw", "power-function"),
          "cdf (x/scale)^exponent between 0 and scale",
          Parameter.positive("exponent"),
          Parameter.positive("scale").withDefault(1));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1));
    }

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(Provider::solve);
    }

    private static void solve(EstimationProblem p) {
      p.sample().requirePositive();
      double scale = p.settle(1, p.sample().max());
      p.sample().requireAtMost(scale);
      double exponent = 1 / p.sample().mean(x -> Equations.logExcess(scale, x));
      p.settle(0, exponent, exponent);
    }
  }
}
