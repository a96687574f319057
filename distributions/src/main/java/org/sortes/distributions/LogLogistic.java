package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.MEASUREMENTS;
import static org.sortes.distributions.estimation.Fitting.Round.FIRST;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.sinPi;
import static org.sortes.numerics.special.Logarithms.logRatio;
import static org.sortes.numerics.special.Logarithms.scaledExp;
import static org.sortes.numerics.special.Logarithms.timesLog;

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
import org.sortes.distributions.internal.continuous.StandardLogistic;
import org.sortes.distributions.internal.likelihood.LocationScale;
import org.sortes.numerics.optimize.Newton;
import org.sortes.numerics.special.Hyperbolic;

/**
 * The log-logistic distribution: P(X &le; x) = 1 / (1 + (x / scale)<sup>&minus;shape</sup>) for x
 * &ge; 0.
 *
 * <p>Its spec is {@code log-logistic(shape, scale)}. The mean is infinite for shape &le; 1, and the
 * variance for shape &le; 2.
 */
public final class LogLogistic extends ContinuousDistribution {
  private final double shape;
  private final double scale;

  private LogLogistic(double shape, double scale) {
    this.shape = shape;
    this.scale = scale;
  }

  /**
   * Makes the distribution.
   *
   * @param shape the shape, in [1e-300, 1e300]
   * @param scale the median, above zero
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static LogLogistic of(double shape, double scale) {
    return new LogLogistic(Limits.invertible("shape", shape), Require.positive("scale", scale));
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
   * The median.
   *
   * @return the parameter
   */
  public double scale() {
    return scale;
  }

  @Override
  protected double logPdf(double x) {
    if (x == 0) {
      return logConstant() + timesLog(shape - 1, 0);
    }
    double logX = logRatio(x, scale);
    return logConstant() + StandardLogistic.logDensity(shape * logX) - logX;
  }

  @Override
  protected double computeLogConstant() {
    return logRatio(shape, scale);
  }

  @Override
  protected double tail(double x, boolean upper) {
    return StandardLogistic.cdf((upper ? -shape : shape) * logRatio(x, scale));
  }

  @Override
  protected double logFarTail(double x, boolean upper) {
    return -shape * Math.abs(logRatio(x, scale));
  }

  @Override
  protected double inverseTail(double p, boolean upper) {
    return scaledExp(scale, StandardLogistic.quantile(p) / (upper ? -shape : shape));
  }

  @Override
  public double lowerBound() {
    return 0;
  }

  @Override
  public double mean() {
    return shape > 1 ? scale * (Math.PI / shape / sinPi(Math.min(1, shape - 1) / shape)) : INFINITY;
  }

  @Override
  public double variance() {
    if (shape <= 2) {
      return INFINITY;
    }
    // mean^2 (tan(t) / t - 1) for t = pi / shape, where 1 - t cot t comes from Lambert's fraction.
    double t = Math.PI / shape;
    double tangent = sinPi(1 / shape) / sinPi(0.5 * (shape - 2) / shape);
    return mean() * t * Hyperbolic.lambertFraction(-t * t) * (mean() * tangent);
  }

  @Override
  public double skewness() {
    return ShapeMoments.ofLogLogistic(shape).skewness();
  }

  @Override
  public double excessKurtosis() {
    return ShapeMoments.ofLogLogistic(shape).excessKurtosis();
  }

  @Override
  public double entropy() {
    return 2 + logRatio(scale, shape);
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt(shape > 1 ? scaledExp(scale, logRatio(shape - 1, shape + 1) / shape) : 0);
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.probability().logit().scaledExp(scale, 1 / shape));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("log-logistic").with("shape", shape).with("scale", scale);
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
          List.of("log-logistic", "loglogistic", "fisk"),
          "The exponential of a logistic variable",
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
          .alsoTriedAs(MEASUREMENTS, "affine(log-logistic, shift=?)");
    }

    /** ln X is logistic, with location ln(scale) and scale 1 / shape. */
    private static void solve(EstimationProblem p) {
      Sample y = p.sample().logs();
      Newton.Peak peak = Logistic.Provider.maximize(y, log(p.value(1)), 1 / p.value(0));
      LocationScale.settleLogs(p, peak, 1, y.mean());
    }
  }
}
