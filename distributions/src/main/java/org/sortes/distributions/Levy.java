package org.sortes.distributions;

import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.LOG_2;
import static org.sortes.numerics.special.Logarithms.LOG_SQRT_2PI;
import static org.sortes.numerics.special.Logarithms.logRatio;

import com.google.auto.service.AutoService;
import java.util.Optional;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErf;
import org.apache.commons.numbers.gamma.InverseErfc;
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
import org.sortes.numerics.special.GammaMoments;
import org.sortes.numerics.special.StandardNormal;

/**
 * The L&eacute;vy distribution, of location + scale / Z<sup>2</sup> for a standard normal Z: P(X
 * &le; x) = erfc &radic;(scale / (2 (x &minus; location))).
 *
 * <p>Its spec is {@code levy(location, scale)}. Its mean and variance are infinite.
 */
public final class Levy extends ContinuousDistribution {
  private final double location;
  private final double scale;

  private Levy(double location, double scale) {
    this.location = location;
    this.scale = scale;
  }

  /**
   * Makes the distribution.
   *
   * @param location the lower end, in [-1e300, 1e300]
   * @param scale the scale, above zero
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Levy of(double location, double scale) {
    return new Levy(Limits.location("location", location), Require.positive("scale", scale));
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

  @Override
  protected double logPdf(double x) {
    return x == location
        ? -INFINITY
        : logConstant() - 1.5 * log(x - location) - 0.5 * (scale / (x - location));
  }

  @Override
  protected double computeLogConstant() {
    return 0.5 * log(scale) - LOG_SQRT_2PI;
  }

  @Override
  protected double tail(double x, boolean upper) {
    double t = standardize(x) * Math.sqrt(0.5);
    return upper ? Erf.value(t) : Erfc.value(t);
  }

  @Override
  protected double logFarTail(double x, boolean upper) {
    return LOG_2
        + (upper
            ? 0.5 * logRatio(scale, x - location) - LOG_SQRT_2PI
            : StandardNormal.logCdf(-standardize(x)));
  }

  @Override
  protected double inverseTail(double p, boolean upper) {
    double t = upper ? InverseErf.value(p) : InverseErfc.value(p);
    return location + scale / (2 * t) / t;
  }

  @Override
  public double lowerBound() {
    return location;
  }

  @Override
  public double mean() {
    return INFINITY;
  }

  @Override
  public double variance() {
    return INFINITY;
  }

  @Override
  public double entropy() {
    return 0.5 * (1 + 3 * GammaMoments.EULER + log(16 * Math.PI)) + log(scale);
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt(location + scale / 3);
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.normal(0, 1).inverseSquare().affine(location, scale));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("levy").with("location", location).with("scale", scale);
  }

  /** |Z| at x. */
  private double standardize(double x) {
    return Math.sqrt(scale) / Math.sqrt(x - location);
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
          "levy",
          "The time at which Brownian motion first reaches a level",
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

    private static void solve(EstimationProblem p) {
      Sample sample = p.sample();
      if (p.isOpen(0)) {
        double gap = sample.thinned(1000).quantile(0.5) - sample.min();
        p.startAt(sample.min() - gap / 20, gap / 2);
        return;
      }
      double location = p.value(0);
      sample.requireAbove(location);
      double scale = 1 / sample.mean(x -> 1 / (x - location));
      p.settle(1, scale, Math.sqrt(2) * scale);
    }
  }
}
