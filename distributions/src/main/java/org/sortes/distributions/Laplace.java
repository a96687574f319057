package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.MEASUREMENTS;
import static org.sortes.distributions.estimation.Fitting.Round.SECOND;
import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.LOG_2;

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

/**
 * The Laplace distribution, with density exp(&minus;|x &minus; location| / scale) / (2 scale).
 *
 * <p>Its spec is {@code laplace(location, scale)}. Its standard deviation is &radic;2 times the
 * scale.
 */
public final class Laplace extends ContinuousDistribution {
  private final double location;
  private final double scale;

  private Laplace(double location, double scale) {
    this.location = location;
    this.scale = scale;
  }

  /**
   * Makes the distribution.
   *
   * @param location the median, in [-1e300, 1e300]
   * @param scale the scale, above zero
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Laplace of(double location, double scale) {
    return new Laplace(Limits.location("location", location), Require.positive("scale", scale));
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
   * The scale.
   *
   * @return the parameter
   */
  public double scale() {
    return scale;
  }

  @Override
  protected double logPdf(double x) {
    return logConstant() - Math.abs(x - location) / scale;
  }

  @Override
  protected double computeLogConstant() {
    return -LOG_2 - log(scale);
  }

  @Override
  protected double tail(double x, boolean upper) {
    double beyond = 0.5 * exp(-Math.abs(x - location) / scale);
    return (x > location) == upper ? beyond : 1 - beyond;
  }

  @Override
  protected double logFarTail(double x, boolean upper) {
    return -Math.abs(x - location) / scale - LOG_2;
  }

  @Override
  protected double inverseTail(double p, boolean upper) {
    double distance = -scale * log(2 * p);
    return upper ? location + distance : location - distance;
  }

  @Override
  public double mean() {
    return location;
  }

  @Override
  public double variance() {
    return 2 * scale * scale;
  }

  @Override
  public double skewness() {
    return 0;
  }

  @Override
  public double excessKurtosis() {
    return 3;
  }

  @Override
  public double entropy() {
    return 1 + LOG_2 + log(scale);
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt(location);
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.signedExponential(location, scale));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("laplace").with("location", location).with("scale", scale);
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
          List.of("laplace", "double-exponential"),
          "Two exponential tails back to back",
          Parameter.real("location"),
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

    /** The likelihood has corners, but the median still attains the information bound. */
    private static void solve(EstimationProblem p) {
      double location = p.settle(0, p.sample().quantile(0.5));
      double deviation = p.sample().mean(v -> Math.abs(v - location));
      p.unitError(0, p.settle(1, deviation, deviation));
    }
  }
}
