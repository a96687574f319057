package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.MEASUREMENTS;
import static org.sortes.distributions.estimation.Fitting.Round.FIRST;
import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.estimation.Sample;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.Limits;
import org.sortes.distributions.internal.continuous.StandardLogistic;
import org.sortes.distributions.internal.likelihood.LocationScale;
import org.sortes.distributions.internal.likelihood.LocationScaleLikelihood;
import org.sortes.distributions.internal.likelihood.StandardDensity;
import org.sortes.numerics.optimize.Newton;

/**
 * The logistic distribution: P(X &le; x) = 1 / (1 + exp(&minus;z)) for z = (x &minus; location) /
 * scale.
 *
 * <p>Its spec is {@code logistic(location, scale)}. Its standard deviation is &pi; / &radic;3 times
 * the scale.
 */
public final class Logistic extends ContinuousDistribution {
  private final double location;
  private final double scale;

  private Logistic(double location, double scale) {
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
  public static Logistic of(double location, double scale) {
    return new Logistic(Limits.location("location", location), Require.positive("scale", scale));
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
    return StandardLogistic.logDensity((x - location) / scale) + logConstant();
  }

  @Override
  protected double computeLogConstant() {
    return -log(scale);
  }

  @Override
  protected double tail(double x, boolean upper) {
    return StandardLogistic.cdf((upper ? location - x : x - location) / scale);
  }

  @Override
  protected double logFarTail(double x, boolean upper) {
    return -Math.abs(x - location) / scale;
  }

  @Override
  protected double inverseTail(double p, boolean upper) {
    double distance = -scale * StandardLogistic.quantile(p);
    return upper ? location + distance : location - distance;
  }

  @Override
  public double mean() {
    return location;
  }

  @Override
  public double variance() {
    return Math.PI * Math.PI / 3 * scale * scale;
  }

  @Override
  public double skewness() {
    return 0;
  }

  @Override
  public double excessKurtosis() {
    return 1.2;
  }

  @Override
  public double entropy() {
    return 2 + log(scale);
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt(location);
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.probability().logit().affine(location, scale));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("logistic").with("location", location).with("scale", scale);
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
          List.of("logistic", "logis"),
          "A bell with exponential tails",
          Parameter.real("location"),
          Parameter.positive("scale"));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1));
    }

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(
              p -> LocationScale.settle(p, maximize(p.sample(), p.value(0), p.value(1)), 0))
          .triedFor(MEASUREMENTS, FIRST);
    }

    /** The location and the scale of y, of which one may be fixed and the other NaN. */
    static Newton.Peak maximize(Sample y, double location, double scale) {
      double centre = Double.isNaN(location) ? y.mean() : location;
      double[] guess = {centre, Math.sqrt(3) / Math.PI * y.spreadAbout(centre), 0};
      return LocationScaleLikelihood.maximize(new Standard(), y, guess, location, scale, 0);
    }
  }

  /** The log density at location 0 and scale 1. */
  private static final class Standard extends StandardDensity {
    @Override
    protected boolean at(double z) {
      double e = exp(-Math.abs(z));
      double r = 1 / (1 + e);
      value = -Math.abs(z) - 2 * log1p(e);
      dz = Math.copySign((1 - e) * r, -z);
      dzz = -2 * e * r * r;
      return true;
    }
  }
}
