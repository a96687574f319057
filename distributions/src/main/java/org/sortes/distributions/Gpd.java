package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.MEASUREMENTS;
import static org.sortes.distributions.estimation.Fitting.Round.SECOND;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.logRatio;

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

/**
 * The generalized Pareto distribution: P(X &gt; x) = (1 + shape z)<sup>&minus;1/shape</sup> for z =
 * (x &minus; location) / scale &ge; 0.
 *
 * <p>Its spec is {@code gpd(location, scale, shape)}. Shape 0 is the exponential distribution. The
 * mean is infinite for shape &ge; 1, and the variance for shape &ge; 1/2.
 */
public final class Gpd extends ExponentialBased {
  private final double location;
  private final double scale;
  private final double shape;

  private Gpd(double location, double scale, double shape) {
    this.location = location;
    this.scale = scale;
    this.shape = shape;
  }

  /**
   * Makes the distribution.
   *
   * @param location the lower end, in [-1e300, 1e300]
   * @param scale the scale, above zero
   * @param shape the shape &xi;, in [-1e100, 1e100]; above zero the upper tail is heavy, and below
   *     zero it ends
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Gpd of(double location, double scale, double shape) {
    return new Gpd(
        Limits.location("location", location),
        Require.positive("scale", scale),
        Require.within("shape", shape, -1e100, 1e100));
  }

  /**
   * The lower end.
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
    return logConstant() + GeneralizedLog.logWeight(shape, standardize(x));
  }

  @Override
  protected double computeLogConstant() {
    return -log(scale);
  }

  @Override
  protected double standardize(double x) {
    return GeneralizedLog.reduce(x, location, scale, shape);
  }

  @Override
  protected double logStandardize(double x) {
    return logRatio(x - location, scale);
  }

  @Override
  protected double restore(double h) {
    return location + GeneralizedLog.expand(shape, h, scale);
  }

  @Override
  public double lowerBound() {
    return location;
  }

  @Override
  public double upperBound() {
    return shape < 0 ? location - scale / shape : INFINITY;
  }

  @Override
  public double mean() {
    return shape < 1 ? location + scale / (1 - shape) : INFINITY;
  }

  @Override
  public double variance() {
    double part = scale / (1 - shape);
    return shape < 0.5 ? part / (1 - 2 * shape) * part : INFINITY;
  }

  @Override
  public double skewness() {
    return ShapeMoments.ofGeneralizedPareto(shape).skewness();
  }

  @Override
  public double excessKurtosis() {
    return ShapeMoments.ofGeneralizedPareto(shape).excessKurtosis();
  }

  @Override
  public double entropy() {
    return 1 + shape + log(scale);
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt();
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.exponential(1).generalizedExp(shape).affine(location, scale));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("gpd").with("location", location).with("scale", scale).with("shape", shape);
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
          List.of("gpd", "generalized-pareto", "genpareto"),
          "Generalized Pareto: excesses over a threshold; shape > 0 is the heavy tail",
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
      return Fitting.solvedBy(Provider::solve).triedFor(MEASUREMENTS, SECOND);
    }

    /** For any shape above -1 the density falls, so the best location is the least value. */
    private static void solve(EstimationProblem p) {
      double location = p.settle(0, p.sample().min());
      p.sample().requireAtLeast(location);
      if (p.open().length > 0) {
        double median = LocationScale.quartileGuess(p.sample(), location)[0] - location;
        double mean = p.sample().mean() - location;
        boolean heavy = mean > 3 * median && median > 0;
        double[] guess = {location, heavy ? median : mean, heavy ? 1 : 0};
        ExtremeValueDensity.solve(p, false, guess);
      }
    }
  }
}
