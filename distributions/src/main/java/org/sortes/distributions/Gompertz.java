package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.MEASUREMENTS;
import static org.sortes.distributions.estimation.Fitting.Round.SECOND;
import static org.sortes.kernels.Elementary.exp;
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
import org.sortes.numerics.quadrature.Quadrature;

/**
 * The Gompertz distribution: P(X &gt; x) = exp(&minus;shape (exp(x / scale) &minus; 1)) for x &ge;
 * 0.
 *
 * <p>Its spec is {@code gompertz(shape, scale=1)}. The hazard starts at shape / scale and grows by
 * a factor e in each span of one scale, as adult mortality does.
 *
 * @since 0.2.0
 */
public final class Gompertz extends ExponentialBased {
  private final double shape;
  private final double scale;

  private Gompertz(double shape, double scale) {
    this.shape = shape;
    this.scale = scale;
  }

  /**
   * Makes the distribution.
   *
   * @param shape the hazard at 0, times the scale, in [1e-100, 1e100]
   * @param scale the scale, in [1e-100, 1e100]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Gompertz of(double shape, double scale) {
    return new Gompertz(Limits.squarable("shape", shape), Limits.squarable("scale", scale));
  }

  /** {@return the hazard at 0, times the scale} */
  public double shape() {
    return shape;
  }

  /** {@return the scale} */
  public double scale() {
    return scale;
  }

  @Override
  protected double logPdf(double x) {
    double h = standardize(x);
    return h == INFINITY ? -h : logConstant() + x / scale - h;
  }

  @Override
  protected double computeLogConstant() {
    return logRatio(shape, scale);
  }

  @Override
  protected double standardize(double x) {
    double z = x / scale;
    return z < 1e-17 ? shape / scale * x : z > 40 ? scaledExp(shape, z) : shape * expm1(z);
  }

  @Override
  protected double logStandardize(double x) {
    return x < 1e-17 * scale ? logConstant() + log(x) : log(standardize(x));
  }

  @Override
  protected double restore(double h) {
    return h < 1e-17 * shape ? scale / shape * h : scale * log1p(h / shape);
  }

  @Override
  public double lowerBound() {
    return 0;
  }

  @Override
  public double mean() {
    return restore(1) * relativeMoment(0, 1);
  }

  @Override
  public double variance() {
    return restore(1) * relativeMoment(relativeMoment(0, 1), 2) * restore(1);
  }

  /** A moment about a centre, in units of restore(1). It is integrated over the logarithm of H. */
  private double relativeMoment(double centre, int order) {
    double unit = restore(1);
    return Quadrature.integrate(
        t -> StrictMath.pow(restore(exp(t)) / unit - centre, order) * exp(t - exp(t)), -60, 5, 0);
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt(-scale * log(shape));
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.exponential(1 / shape).log1p().times(scale));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("gompertz").with("shape", shape).with("scale", scale);
  }

  /** The family in specs. */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** For {@link java.util.ServiceLoader}. */
    public Provider() {
      super(
          "gompertz",
          "A lifetime whose hazard grows exponentially",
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
      // Given the scale, the best shape is a formula. The largest value limits how small that can
      // be.
      double scale = Math.max(sample.sd(), (sample.max() - sample.mean()) / 4);
      return new double[] {1 / sample.mean(x -> StrictMath.expm1(x / scale)), scale};
    }
  }
}
