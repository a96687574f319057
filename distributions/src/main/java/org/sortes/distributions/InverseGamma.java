package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.MEASUREMENTS;
import static org.sortes.distributions.estimation.Fitting.Round.SECOND;
import static org.sortes.kernels.Elementary.log;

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
import org.sortes.distributions.internal.likelihood.GammaShape;

/**
 * The inverse gamma distribution, of scale / G for a gamma variable G of scale 1. Its density is
 * proportional to x<sup>&minus;shape&minus;1</sup> exp(&minus;scale / x) for x &gt; 0.
 *
 * <p>Its spec is {@code inverse-gamma(shape, scale)}. The mean is infinite for shape &le; 1, and
 * the variance for shape &le; 2. A value that overflows is drawn as the greatest double.
 */
public final class InverseGamma extends GammaBased {
  private final double shape;
  private final double scale;

  private InverseGamma(double shape, double scale) {
    this.shape = shape;
    this.scale = scale;
  }

  /**
   * Makes the distribution.
   *
   * @param shape the shape of G, in (0, 1e300]
   * @param scale the scale, above zero
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static InverseGamma of(double shape, double scale) {
    return new InverseGamma(Limits.shape("shape", shape), Require.positive("scale", scale));
  }

  /**
   * The shape of G.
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
  protected double gammaShape() {
    return shape;
  }

  @Override
  protected double power() {
    return -1;
  }

  @Override
  protected double computeLogConstant() {
    return log(scale);
  }

  @Override
  protected double standardize(double x) {
    return scale / Math.abs(x);
  }

  @Override
  protected double restore(double z) {
    return scale / z;
  }

  @Override
  public double mean() {
    return shape > 1 ? scale / (shape - 1) : INFINITY;
  }

  @Override
  public double variance() {
    return shape > 2 ? mean() / (shape - 2) * mean() : INFINITY;
  }

  @Override
  public double skewness() {
    return shape <= 2 ? Double.NaN : shape > 3 ? 4 * Math.sqrt(shape - 2) / (shape - 3) : INFINITY;
  }

  @Override
  public double excessKurtosis() {
    return shape <= 2
        ? Double.NaN
        : shape > 4 ? (30 * shape - 66) / (shape - 3) / (shape - 4) : INFINITY;
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.gammaPower(shape, -1, scale));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("inverse-gamma").with("shape", shape).with("scale", scale);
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
          List.of("inverse-gamma", "invgamma"),
          "The reciprocal of a gamma variable",
          Parameter.positive("shape"),
          Parameter.positive("scale"));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1));
    }

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(Provider::solve).triedFor(MEASUREMENTS, SECOND);
    }

    private static void solve(EstimationProblem p) {
      p.sample().requirePositive();
      Sample y = p.sample().map(x -> 1 / x);
      double mean = y.mean();
      GammaShape.solve(p, mean, GammaShape.gap(y, mean));
    }
  }
}
