package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.MEASUREMENTS;
import static org.sortes.distributions.estimation.Fitting.Round.FIRST;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.logRatio;
import static org.sortes.numerics.special.Logarithms.scaledExp;

import com.google.auto.service.AutoService;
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
 * The Pareto distribution of type I: P(X &gt; x) = (scale / x)<sup>shape</sup> for x &ge; scale.
 *
 * <p>Its spec is {@code pareto(shape, scale)}. The mean is infinite for shape &le; 1, and the
 * variance for shape &le; 2.
 */
public final class Pareto extends ExponentialBased {
  private final double shape;
  private final double scale;

  private Pareto(double shape, double scale) {
    this.shape = shape;
    this.scale = scale;
  }

  /**
   * Makes the distribution.
   *
   * @param shape the tail index, in [1e-300, 1e300]
   * @param scale the lower end, above zero
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Pareto of(double shape, double scale) {
    return new Pareto(Limits.invertible("shape", shape), Require.positive("scale", scale));
  }

  /**
   * The tail index.
   *
   * @return the parameter
   */
  public double shape() {
    return shape;
  }

  /**
   * The lower end.
   *
   * @return the parameter
   */
  public double scale() {
    return scale;
  }

  @Override
  protected double logPdf(double x) {
    return logConstant() - (shape + 1) * logRatio(x, scale);
  }

  @Override
  protected double computeLogConstant() {
    return logRatio(shape, scale);
  }

  @Override
  protected double standardize(double x) {
    return shape * logRatio(x, scale);
  }

  @Override
  protected double logStandardize(double x) {
    return log(shape) + log(logRatio(x, scale));
  }

  @Override
  protected double restore(double h) {
    return scaledExp(scale, h / shape);
  }

  @Override
  public double lowerBound() {
    return scale;
  }

  @Override
  public double mean() {
    return shape > 1 ? scale * (shape / (shape - 1)) : INFINITY;
  }

  @Override
  public double variance() {
    double part = scale / (shape - 1);
    return shape > 2 ? part * (shape / (shape - 2)) * part : INFINITY;
  }

  @Override
  public double skewness() {
    return ShapeMoments.ofGeneralizedPareto(1 / shape).skewness();
  }

  @Override
  public double excessKurtosis() {
    return ShapeMoments.ofGeneralizedPareto(1 / shape).excessKurtosis();
  }

  @Override
  public double entropy() {
    return 1 + 1 / shape + logRatio(scale, shape);
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt();
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.exponential(1).scaledExp(scale, 1 / shape));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("pareto").with("shape", shape).with("scale", scale);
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
          "pareto",
          "A power-law tail that starts at scale (type I)",
          Parameter.positive("shape"),
          Parameter.positive("scale"));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1));
    }

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(Provider::solve).triedFor(MEASUREMENTS, FIRST);
    }

    /** The scale converges as 1/n, so the shape has the standard error of a known scale. */
    private static void solve(EstimationProblem p) {
      p.sample().requirePositive();
      double scale = p.settle(1, p.sample().min());
      p.sample().requireAtLeast(scale);
      double excess = p.sample().mean(x -> Equations.logExcess(x, scale));
      double shape = p.settle(0, 1 / excess, 1 / excess);
      p.meanLogDensity(log(shape) - log(scale) - (shape + 1) * excess);
    }
  }
}
