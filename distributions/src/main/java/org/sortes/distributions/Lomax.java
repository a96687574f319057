package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.MEASUREMENTS;
import static org.sortes.distributions.estimation.Fitting.Round.SECOND;
import static org.sortes.kernels.Elementary.expm1;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;
import static org.sortes.numerics.special.Logarithms.logRatio;
import static org.sortes.numerics.special.Logarithms.scaledExp;

import com.google.auto.service.AutoService;
import java.util.Optional;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.estimation.Sample;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.Limits;
import org.sortes.distributions.internal.continuous.ShapeMoments;

/**
 * The Lomax distribution, or Pareto's of type II: P(X &gt; x) = (1 + x /
 * scale)<sup>&minus;shape</sup> for x &ge; 0.
 *
 * <p>Its spec is {@code lomax(shape, scale=1)}. NumPy calls it {@code pareto}. The mean is infinite
 * for a shape up to 1, and the variance up to 2.
 *
 * @since 0.2.0
 */
public final class Lomax extends ExponentialBased {
  private final double shape;
  private final double scale;

  private Lomax(double shape, double scale) {
    this.shape = shape;
    this.scale = scale;
  }

  /**
   * Makes the distribution.
   *
   * @param shape the power of the tail, in [1e-100, 1e100]
   * @param scale the scale, in [1e-100, 1e100]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Lomax of(double shape, double scale) {
    return new Lomax(Limits.squarable("shape", shape), Limits.squarable("scale", scale));
  }

  /** {@return the power of the tail} */
  public double shape() {
    return shape;
  }

  /** {@return the scale} */
  public double scale() {
    return scale;
  }

  @Override
  protected double logPdf(double x) {
    return logConstant() - (shape + 1) * logOfSum(x);
  }

  @Override
  protected double computeLogConstant() {
    return logRatio(shape, scale);
  }

  /** ln(1 + x / scale). */
  private double logOfSum(double x) {
    return x > 1e200 ? logRatio(x, scale) : log1p(x / scale);
  }

  @Override
  protected double standardize(double x) {
    return x < 1e-17 * scale ? shape / scale * x : shape * logOfSum(x);
  }

  @Override
  protected double logStandardize(double x) {
    return x < 1e-17 * scale ? logConstant() + log(x) : log(standardize(x));
  }

  @Override
  protected double restore(double h) {
    double y = h / shape;
    return y < 1e-17 ? scale / shape * h : y > 40 ? scaledExp(scale, y) : scale * expm1(y);
  }

  @Override
  public double lowerBound() {
    return 0;
  }

  @Override
  public double mean() {
    return shape > 1 ? scale / (shape - 1) : INFINITY;
  }

  @Override
  public double variance() {
    return shape > 2 ? mean() * mean() * (shape / (shape - 2)) : INFINITY;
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
    // From a shape of 1/10 on, no exponential value that can be drawn makes expm1 overflow.
    return shape >= 0.1
        ? Optional.of(Variable.exponential(1 / shape).expm1().times(scale))
        : super.representation();
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("lomax").with("shape", shape).with("scale", scale);
  }

  /** The family in specs. */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** For {@link java.util.ServiceLoader}. */
    public Provider() {
      super(
          "lomax",
          "A Pareto variable moved to start at 0",
          Parameter.positive("shape"),
          Parameter.positive("scale").withDefault(1));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1));
    }

    @Override
    public Fitting fitting() {
      return Fitting.startingAt(Provider::start).triedFor(MEASUREMENTS, SECOND);
    }

    private static double[] start(Sample sample) {
      sample.requireAtLeast(0);
      // Given the scale, the best shape is a formula.
      double median = sample.thinned(1000).quantile(0.5);
      double scale = 2 * (median > 0 ? median : sample.mean());
      return new double[] {1 / sample.mean(x -> log1p(x / scale)), scale};
    }
  }
}
