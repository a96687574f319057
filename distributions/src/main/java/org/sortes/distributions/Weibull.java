package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.MEASUREMENTS;
import static org.sortes.distributions.estimation.Fitting.Round.FIRST;
import static org.sortes.kernels.Elementary.exp;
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
import org.sortes.distributions.estimation.Sample;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.Limits;
import org.sortes.distributions.internal.continuous.ShapeMoments;
import org.sortes.distributions.internal.likelihood.LocationScale;
import org.sortes.numerics.optimize.Newton;
import org.sortes.numerics.special.GammaMoments;

/**
 * The Weibull distribution: P(X &gt; x) = exp(&minus;(x / scale)<sup>shape</sup>) for x &ge; 0.
 *
 * <p>Its spec is {@code weibull(shape, scale)}. The hazard rises with age for a shape above 1.
 * Below 1 it falls, and the density has a pole at 0.
 */
public final class Weibull extends ExponentialBased {
  private final double shape;
  private final double scale;

  private Weibull(double shape, double scale) {
    this.shape = shape;
    this.scale = scale;
  }

  /**
   * Makes the distribution.
   *
   * @param shape the shape, in [1e-300, 1e300]
   * @param scale the scale, above zero
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Weibull of(double shape, double scale) {
    return new Weibull(Limits.invertible("shape", shape), Require.positive("scale", scale));
  }

  /**
   * The shape.
   *
   * @return the parameter
   */
  public double shape() {
    return shape;
  }

  /**
   * The scale.
   *
   * @return the parameter
   */
  public double scale() {
    return scale;
  }

  @Override
  protected double logPdf(double x) {
    double logX = logRatio(x, scale);
    return logConstant() + (shape == 1 ? 0 : (shape - 1) * logX) - exp(shape * logX);
  }

  @Override
  protected double computeLogConstant() {
    return logRatio(shape, scale);
  }

  @Override
  protected double standardize(double x) {
    return exp(logStandardize(x));
  }

  @Override
  protected double logStandardize(double x) {
    return shape * logRatio(x, scale);
  }

  @Override
  protected double restore(double h) {
    return scaledExp(scale, log(h) / shape);
  }

  @Override
  public double lowerBound() {
    return 0;
  }

  @Override
  public double mean() {
    return scaledExp(scale, GammaMoments.logMean(1 / shape));
  }

  @Override
  public double variance() {
    return exp(2 * logRatio(scale, shape) + GammaMoments.logScaledVariance(1 / shape));
  }

  @Override
  public double skewness() {
    return ShapeMoments.ofGammaPower(1, 1 / shape).skewness();
  }

  @Override
  public double excessKurtosis() {
    return ShapeMoments.ofGammaPower(1, 1 / shape).excessKurtosis();
  }

  @Override
  public double entropy() {
    return 1 + GammaMoments.EULER * (1 - 1 / shape) + logRatio(scale, shape);
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt(shape > 1 ? restore((shape - 1) / shape) : 0);
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.exponential(1).log().scaledExp(scale, 1 / shape));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("weibull").with("shape", shape).with("scale", scale);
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
          List.of("weibull", "weibull-min"),
          "A lifetime whose hazard is a power of its age",
          Parameter.positive("shape"),
          Parameter.positive("scale"));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1));
    }

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(Provider::solve)
          .triedFor(MEASUREMENTS, FIRST)
          .alsoTriedAs(MEASUREMENTS, "affine(weibull, shift=?)", "zero-inflated(weibull)");
    }

    /** -ln X is Gumbel, with location -ln(scale) and scale 1 / shape. */
    private static void solve(EstimationProblem p) {
      p.sample().requirePositive();
      Sample y = p.sample().map(x -> -log(x));
      Newton.Peak peak = Gumbel.Provider.maximize(y, -log(p.value(1)), 1 / p.value(0));
      LocationScale.settleLogs(p, peak, -1, -y.mean());
    }
  }
}
