package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.MEASUREMENTS;
import static org.sortes.distributions.estimation.Fitting.Round.SECOND;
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
 * The Fr&eacute;chet distribution, of the reciprocal of a Weibull variable: P(X &le; x) =
 * exp(&minus;(x / scale)<sup>&minus;shape</sup>) for x &gt; 0.
 *
 * <p>Its spec is {@code frechet(shape, scale=1)}. The mean is infinite for a shape up to 1, and the
 * variance up to 2.
 *
 * @since 0.2.0
 */
public final class Frechet extends ExponentialBased {
  private final double shape;
  private final double scale;

  private Frechet(double shape, double scale) {
    this.shape = shape;
    this.scale = scale;
  }

  /**
   * Makes the distribution.
   *
   * @param shape the shape, in [1e-300, 1e300]
   * @param scale the scale, in [1e-300, 1e300]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Frechet of(double shape, double scale) {
    return new Frechet(Limits.invertible("shape", shape), Limits.invertible("scale", scale));
  }

  /** {@return the shape} */
  public double shape() {
    return shape;
  }

  /** {@return the scale} */
  public double scale() {
    return scale;
  }

  @Override
  protected double logPdf(double x) {
    double logX = logRatio(x, scale);
    return x == 0 ? -INFINITY : logConstant() - (shape + 1) * logX - exp(-shape * logX);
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
    return -shape * logRatio(x, scale);
  }

  @Override
  protected double restore(double h) {
    return scaledExp(scale, -log(h) / shape);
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
  public double mean() {
    return shape > 1 ? scaledExp(scale, GammaMoments.logMean(-1 / shape)) : INFINITY;
  }

  @Override
  public double variance() {
    return shape > 2
        ? exp(2 * logRatio(scale, shape) + GammaMoments.logScaledVariance(-1 / shape))
        : INFINITY;
  }

  @Override
  public double skewness() {
    return ShapeMoments.ofGammaPower(1, -1 / shape).skewness();
  }

  @Override
  public double excessKurtosis() {
    return ShapeMoments.ofGammaPower(1, -1 / shape).excessKurtosis();
  }

  @Override
  public double entropy() {
    return 1 + GammaMoments.EULER * (1 + 1 / shape) + logRatio(scale, shape);
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt(restore((shape + 1) / shape));
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.exponential(1).log().scaledExp(scale, -1 / shape));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("frechet").with("shape", shape).with("scale", scale);
  }

  /** The family in specs. */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** For {@link java.util.ServiceLoader}. */
    public Provider() {
      super(
          List.of("frechet", "invweibull", "inverse-weibull"),
          "The greatest of many values with a power tail",
          Parameter.positive("shape"),
          Parameter.positive("scale").withDefault(1));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1));
    }

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(Provider::solve).triedFor(MEASUREMENTS, SECOND);
    }

    /** ln X is Gumbel, with location ln(scale) and scale 1 / shape. */
    private static void solve(EstimationProblem p) {
      Sample y = p.sample().logs();
      Newton.Peak peak = Gumbel.Provider.maximize(y, log(p.value(1)), 1 / p.value(0));
      LocationScale.settleLogs(p, peak, 1, y.mean());
    }
  }
}
