package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.MEASUREMENTS;
import static org.sortes.distributions.estimation.Fitting.Round.SECOND;
import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.LOG_2;
import static org.sortes.numerics.special.Logarithms.logRatio;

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
import org.sortes.distributions.internal.continuous.GammaPowers;
import org.sortes.numerics.special.GammaMoments;

/**
 * The generalized normal distribution, whose density is shape exp(&minus;|z|<sup>shape</sup>) / (2
 * scale &Gamma;(1 / shape)) for z = (x &minus; location) / scale.
 *
 * <p>Its spec is {@code generalized-normal(location=0, scale=1, shape)}. It is a Laplace at shape 1
 * and a normal of standard deviation scale / &radic;2 at shape 2, and tends to a uniform as the
 * shape grows.
 *
 * @since 0.2.0
 */
public final class GeneralizedNormal extends ContinuousDistribution {
  private final double location;
  private final double scale;
  private final double shape;

  /** The distribution of |X - location|. */
  private final GeneralizedGamma distance;

  private GeneralizedNormal(double location, double scale, double shape) {
    this.location = location;
    this.scale = scale;
    this.shape = shape;
    distance = GeneralizedGamma.of(1 / shape, shape, scale);
  }

  /**
   * Makes the distribution.
   *
   * @param location the mean, in [-1e300, 1e300]
   * @param scale the scale, in [1e-300, 1e300]
   * @param shape the power in the exponent, in [0.01, 1e100]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static GeneralizedNormal of(double location, double scale, double shape) {
    return new GeneralizedNormal(
        Limits.location("location", location),
        Limits.invertible("scale", scale),
        Require.within("shape", shape, 0.01, 1e100));
  }

  /** {@return the mean} */
  public double location() {
    return location;
  }

  /** {@return the scale} */
  public double scale() {
    return scale;
  }

  /** {@return the power in the exponent} */
  public double shape() {
    return shape;
  }

  @Override
  protected double logPdf(double x) {
    return logConstant() - exp(shape * logRatio(Math.abs(x - location), scale));
  }

  @Override
  protected double computeLogConstant() {
    return -LOG_2 - log(scale) - GammaMoments.logMean(1 / shape);
  }

  @Override
  protected double tail(double x, boolean upper) {
    double d = Math.abs(x - location);
    return upper == (x > location) ? 0.5 * distance.survival(d) : 0.5 + 0.5 * distance.cdf(d);
  }

  @Override
  protected double logFarTail(double x, boolean upper) {
    return distance.logSurvival(Math.abs(x - location)) - LOG_2;
  }

  @Override
  protected double inverseTail(double p, boolean upper) {
    double d = distance.inverseSurvival(2 * p);
    return upper ? location + d : location - d;
  }

  @Override
  public double mean() {
    return location;
  }

  @Override
  public double variance() {
    return exp(2 * log(scale) + GammaPowers.logMean(1 / shape, 2 / shape));
  }

  @Override
  public double skewness() {
    return 0;
  }

  @Override
  public double excessKurtosis() {
    return exp(GammaPowers.logSpread(1 / shape, 2 / shape)) - 3;
  }

  @Override
  public double entropy() {
    return 1 / shape + GammaMoments.logMean(1 / shape) + LOG_2 + log(scale);
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt(location);
  }

  @Override
  public Optional<Variable> representation() {
    // A unimodal density is a mixture of uniform ones (Khinchin), here of these half widths.
    Variable halfWidth = Variable.gammaPower(1 + 1 / shape, 1 / shape, 1);
    return Optional.of(halfWidth.times(Variable.uniform().affine(-1, 2)).affine(location, scale));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("generalized-normal")
        .with("location", location)
        .with("scale", scale)
        .with("shape", shape);
  }

  /** The family in specs. */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** For {@link java.util.ServiceLoader}. */
    public Provider() {
      super(
          List.of("generalized-normal", "gennorm", "exponential-power"),
          "A symmetric bell with an adjustable power in its exponent",
          Parameter.real("location").withDefault(0),
          Parameter.positive("scale").withDefault(1),
          Parameter.positive("shape"));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1), read(spec, 2));
    }

    @Override
    public Fitting fitting() {
      return Fitting.startingAt(Provider::start).triedFor(MEASUREMENTS, SECOND);
    }

    private static double[] start(Sample sample) {
      Sample some = sample.thinned(1000);
      // With shape 1.5 the quartiles are 0.55 scales from the location.
      double scale = (some.quantile(0.75) - some.quantile(0.25)) / 1.1;
      return new double[] {some.quantile(0.5), scale > 0 ? scale : sample.sd(), 1.5};
    }
  }
}
