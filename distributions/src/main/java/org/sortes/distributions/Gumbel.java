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
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.estimation.Sample;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.Limits;
import org.sortes.distributions.internal.likelihood.LocationScale;
import org.sortes.distributions.internal.likelihood.LocationScaleLikelihood;
import org.sortes.distributions.internal.likelihood.StandardDensity;
import org.sortes.numerics.optimize.Newton;
import org.sortes.numerics.special.GammaMoments;

/**
 * The Gumbel distribution of maxima: P(X &le; x) = exp(&minus;exp(&minus;z)) for z = (x &minus;
 * location) / scale.
 *
 * <p>Its spec is {@code gumbel(location, scale)}. For minima, mirror it with {@link Affine}.
 */
public final class Gumbel extends ExponentialBased {
  private final double location;
  private final double scale;

  private Gumbel(double location, double scale) {
    this.location = location;
    this.scale = scale;
  }

  /**
   * Makes the distribution.
   *
   * @param location the mode, in [-1e300, 1e300]
   * @param scale the scale, above zero
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Gumbel of(double location, double scale) {
    return new Gumbel(Limits.location("location", location), Require.positive("scale", scale));
  }

  /**
   * The mode.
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
    double logH = logStandardize(x);
    return logH == INFINITY ? -INFINITY : logConstant() + logH - exp(logH);
  }

  @Override
  protected double computeLogConstant() {
    return -log(scale);
  }

  @Override
  protected double standardize(double x) {
    return exp(logStandardize(x));
  }

  @Override
  protected double logStandardize(double x) {
    return (location - x) / scale;
  }

  @Override
  protected double restore(double h) {
    return location - scale * log(h);
  }

  @Override
  protected boolean increases() {
    return false;
  }

  @Override
  public double mean() {
    return location + GammaMoments.EULER * scale;
  }

  @Override
  public double variance() {
    return Math.PI * Math.PI / 6 * scale * scale;
  }

  @Override
  public double skewness() {
    // 12 sqrt(6) zeta(3) / pi^3.
    return 1.1395470994046486;
  }

  @Override
  public double excessKurtosis() {
    return 2.4;
  }

  @Override
  public double entropy() {
    return 1 + GammaMoments.EULER + log(scale);
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt(location);
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.exponential(1).log().affine(location, -scale));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("gumbel").with("location", location).with("scale", scale);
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
          List.of("gumbel", "gumbel-r"),
          "The limit of maxima with light tails",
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
      double[] guess = guess(y, location, scale);
      return LocationScaleLikelihood.maximize(new Standard(), y, guess, location, scale, 0);
    }

    /** The scale by moments, and the location that is best for it, which is a formula. */
    private static double[] guess(Sample y, double location, double scale) {
      double scalePerSd = Math.sqrt(6) / Math.PI;
      if (!Double.isNaN(location)) {
        return new double[] {location, scalePerSd * y.spreadAbout(location), 0};
      } else if (!Double.isNaN(scale)) {
        double min = y.min();
        return new double[] {min - scale * log(y.mean(x -> exp((min - x) / scale))), scale, 0};
      }
      double mean = y.mean();
      double moment = scalePerSd * y.spreadAbout(mean);
      return new double[] {mean - GammaMoments.EULER * moment, moment, 0};
    }
  }

  /** The log density at location 0 and scale 1. */
  private static final class Standard extends StandardDensity {
    @Override
    protected boolean at(double z) {
      double e = exp(-z);
      value = -z - e;
      dz = e - 1;
      dzz = -e;
      return true;
    }
  }
}
