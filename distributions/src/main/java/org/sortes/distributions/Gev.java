package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.MEASUREMENTS;
import static org.sortes.distributions.estimation.Fitting.Round.FIRST;
import static org.sortes.kernels.Elementary.exp;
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
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.Limits;
import org.sortes.distributions.internal.continuous.GeneralizedLog;
import org.sortes.distributions.internal.continuous.ShapeMoments;
import org.sortes.distributions.internal.likelihood.ExtremeValueDensity;
import org.sortes.distributions.internal.likelihood.LocationScale;
import org.sortes.numerics.special.GammaMoments;

/**
 * The generalized extreme value distribution: P(X &le; x) = exp(&minus;(1 + shape
 * z)<sup>&minus;1/shape</sup>) for z = (x &minus; location) / scale. SciPy's shape has the opposite
 * sign.
 *
 * <p>Its spec is {@code gev(location, scale, shape)}. Shape 0 is the Gumbel distribution. The mean
 * is infinite for shape &ge; 1, and the variance for shape &ge; 1/2.
 */
public final class Gev extends ExponentialBased {
  private final double location;
  private final double scale;
  private final double shape;

  private Gev(double location, double scale, double shape) {
    this.location = location;
    this.scale = scale;
    this.shape = shape;
  }

  /**
   * Makes the distribution.
   *
   * @param location the location, in [-1e300, 1e300]
   * @param scale the scale, above zero
   * @param shape the shape &xi;, in [-1e100, 1e100]; above zero the upper tail is heavy, and below
   *     zero it ends
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Gev of(double location, double scale, double shape) {
    return new Gev(
        Limits.location("location", location),
        Require.positive("scale", scale),
        Require.within("shape", shape, -1e100, 1e100));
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
   * The shape &xi;.
   *
   * @return the parameter
   */
  public double shape() {
    return shape;
  }

  @Override
  protected double logPdf(double x) {
    double y = reduce(x);
    double h = exp(-y);
    return h == INFINITY ? -INFINITY : logConstant() + GeneralizedLog.logWeight(shape, y) - h;
  }

  @Override
  protected double computeLogConstant() {
    return -log(scale);
  }

  @Override
  protected double standardize(double x) {
    return exp(-reduce(x));
  }

  @Override
  protected double logStandardize(double x) {
    return -reduce(x);
  }

  @Override
  protected double restore(double h) {
    return location + GeneralizedLog.expand(shape, -log(h), scale);
  }

  @Override
  protected boolean increases() {
    return false;
  }

  @Override
  public double lowerBound() {
    return shape > 0 ? location - scale / shape : -INFINITY;
  }

  @Override
  public double upperBound() {
    return shape < 0 ? location - scale / shape : INFINITY;
  }

  @Override
  public double mean() {
    if (shape >= 1) {
      return INFINITY;
    }
    double y = Math.abs(shape) < 1e-17 ? GammaMoments.EULER : GammaMoments.logMean(-shape) / shape;
    return location + GeneralizedLog.expand(shape, y, scale);
  }

  @Override
  public double variance() {
    return shape < 0.5 ? exp(2 * log(scale) + GammaMoments.logScaledVariance(-shape)) : INFINITY;
  }

  @Override
  public double skewness() {
    // X rises with E^-shape for a positive shape, and falls with it for a negative one.
    return Math.copySign(1, shape) * ShapeMoments.ofGammaPower(1, -shape).skewness();
  }

  @Override
  public double excessKurtosis() {
    return ShapeMoments.ofGammaPower(1, -shape).excessKurtosis();
  }

  @Override
  public double entropy() {
    return 1 + GammaMoments.EULER * (1 + shape) + log(scale);
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt(shape > -1 ? restore(1 + shape) : INFINITY);
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(
        Variable.exponential(1).log().generalizedExp(-shape).affine(location, -scale));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("gev").with("location", location).with("scale", scale).with("shape", shape);
  }

  private double reduce(double x) {
    return GeneralizedLog.reduce(x, location, scale, shape);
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
          List.of("gev", "generalized-extreme-value"),
          "Generalized extreme value: the limit of maxima; shape > 0 is the heavy tail",
          Parameter.real("location"),
          Parameter.positive("scale"),
          Parameter.real("shape"));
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
      double[] guess = LocationScale.quartileGuess(p.sample(), p.value(0));
      // The quartiles of the standard Gumbel distribution are -0.327, 0.367 and 1.246.
      guess[1] /= 0.786;
      guess[0] -= 0.367 * guess[1];
      // With a long upper tail, the largest values would swamp a start from shape 0.
      double reach = (p.sample().max() - guess[0]) / guess[1];
      guess[2] = reach > 4 * (1 + log(p.sample().size())) ? 0.5 : 0;
      if (!p.isOpen(0) && !p.isOpen(1)) {
        guess[2] = 0;
      }
      ExtremeValueDensity.solve(p, true, guess);
    }
  }
}
