package org.sortes.distributions;

import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;
import static org.sortes.kernels.Elementary.sinPi;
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
import org.sortes.distributions.internal.likelihood.LocationScale;
import org.sortes.numerics.optimize.Newton;

/**
 * The Cauchy distribution, with density 1 / (&pi; scale (1 + z<sup>2</sup>)) for z = (x &minus;
 * location) / scale.
 *
 * <p>Its spec is {@code cauchy(location, scale)}. It has no mean and no variance, so both are NaN.
 */
public final class Cauchy extends ContinuousDistribution {
  private final double location;
  private final double scale;

  private Cauchy(double location, double scale) {
    this.location = location;
    this.scale = scale;
  }

  /**
   * Makes the distribution.
   *
   * @param location the median, in [-1e300, 1e300]
   * @param scale half the interquartile range, above zero
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Cauchy of(double location, double scale) {
    return new Cauchy(Limits.location("location", location), Require.positive("scale", scale));
  }

  /**
   * The median.
   *
   * @return the parameter
   */
  public double location() {
    return location;
  }

  /**
   * Half the interquartile range.
   *
   * @return the parameter
   */
  public double scale() {
    return scale;
  }

  @Override
  protected double logPdf(double x) {
    double distance = Math.abs(x - location);
    double z = distance / scale;
    return logConstant() - (z < 1e150 ? log1p(z * z) : 2 * logRatio(distance, scale));
  }

  @Override
  protected double computeLogConstant() {
    return -log(Math.PI) - log(scale);
  }

  @Override
  protected double tail(double x, boolean upper) {
    return Math.atan2(scale, upper ? x - location : location - x) / Math.PI;
  }

  @Override
  protected double logFarTail(double x, boolean upper) {
    return -logRatio(Math.abs(x - location), scale) - log(Math.PI);
  }

  @Override
  protected double inverseTail(double p, boolean upper) {
    double distance = scale * sinPi(0.5 - p) / sinPi(p);
    return upper ? location + distance : location - distance;
  }

  @Override
  public double mean() {
    return Double.NaN;
  }

  @Override
  public double variance() {
    return Double.NaN;
  }

  @Override
  public double entropy() {
    return log(4 * Math.PI) + log(scale);
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt(location);
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.probability().cauchyQuantile().affine(location, scale));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("cauchy").with("location", location).with("scale", scale);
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
          List.of("cauchy", "lorentz"),
          "A bell with tails so heavy that it has no mean",
          Parameter.real("location"),
          Parameter.positive("scale"));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1));
    }

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(Provider::solve);
    }

    /** It is Student's t with 1 degree of freedom. */
    private static void solve(EstimationProblem p) {
      double[] guess = LocationScale.quartileGuess(p.sample(), p.value(0));
      p.startAt(guess[0], guess[1]);
      Newton.Peak peak = StudentT.Provider.maximize(p.sample(), guess, p.value(0), p.value(1), 1);
      LocationScale.settle(p, peak, 0);
    }
  }
}
