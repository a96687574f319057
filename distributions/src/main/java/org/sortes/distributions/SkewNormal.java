package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.MEASUREMENTS;
import static org.sortes.distributions.estimation.Fitting.Round.SECOND;
import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.LOG_2;
import static org.sortes.numerics.special.Logarithms.log1mExp;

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
import org.sortes.numerics.OrderedDoubles;
import org.sortes.numerics.special.NormalWedge;
import org.sortes.numerics.special.PortableNormal;
import org.sortes.numerics.special.StandardNormal;

/**
 * Azzalini's skew-normal distribution, whose density is 2 &phi;(z) &Phi;(shape z) / scale for z =
 * (x &minus; location) / scale.
 *
 * <p>Its spec is {@code skew-normal(location=0, scale=1, shape)}. It is a normal at shape 0, and
 * tends to a half-normal as the shape grows. Its skewness is below 1 in size.
 *
 * @since 0.2.0
 */
public final class SkewNormal extends ContinuousDistribution {
  private final double location;
  private final double scale;
  private final double shape;

  private SkewNormal(double location, double scale, double shape) {
    this.location = location;
    this.scale = scale;
    this.shape = shape;
  }

  /**
   * Makes the distribution.
   *
   * @param location the location, in [-1e300, 1e300]
   * @param scale the scale, in [1e-300, 1e300]
   * @param shape the shape, whose sign is that of the skew, in [-1e100, 1e100]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static SkewNormal of(double location, double scale, double shape) {
    return new SkewNormal(
        Limits.location("location", location),
        Limits.invertible("scale", scale),
        Require.within("shape", shape, -1e100, 1e100) + 0.0);
  }

  /** {@return the location} */
  public double location() {
    return location;
  }

  /** {@return the scale} */
  public double scale() {
    return scale;
  }

  /** {@return the shape, whose sign is that of the skew} */
  public double shape() {
    return shape;
  }

  @Override
  protected double logPdf(double x) {
    double z = (x - location) / scale;
    return logConstant()
        + StandardNormal.logDensity(z)
        + PortableNormal.logCdf(shape == 0 ? 0 : shape * z);
  }

  @Override
  protected double computeLogConstant() {
    return LOG_2 - log(scale);
  }

  @Override
  protected double tail(double x, boolean upper) {
    return exp(logFarTail(x, upper));
  }

  @Override
  protected double logFarTail(double x, boolean upper) {
    // Reflected, if need be, so that the lower tail is the thin one.
    double z = (shape < 0 ? location - x : x - location) / scale;
    boolean thick = upper == (shape >= 0);
    double logWedges = LOG_2 + NormalWedge.logProbability(Math.abs(z), Math.abs(shape));
    if (z <= 0) {
      return thick ? log1mExp(logWedges) : logWedges;
    }
    if (!thick) {
      return log(2 * NormalWedge.fromZero(z) + exp(logWedges));
    }
    double logHalfNormal = LOG_2 + PortableNormal.logCdf(-z);
    // The wedges are at most half of it, which rounding hides when both logarithms are huge.
    return logWedges == -INFINITY
        ? logHalfNormal
        : logHalfNormal + log1mExp(Math.min(logWedges - logHalfNormal, -LOG_2));
  }

  @Override
  protected double inverseTail(double p, boolean upper) {
    double z =
        upper == (shape >= 0)
            ? PortableNormal.quantile(0.5 * p)
            : PortableNormal.quantile(p) / StrictMath.hypot(1, shape);
    return solve(p, upper, upper ? location - scale * z : location + scale * z);
  }

  @Override
  public double mean() {
    return location + scale * standardMean();
  }

  @Override
  public double variance() {
    return scale * scale * (1 - standardMean() * standardMean());
  }

  @Override
  public double skewness() {
    double z = standardMean() / Math.sqrt(1 - standardMean() * standardMean());
    return (2 - Math.PI / 2) * z * z * z;
  }

  @Override
  public double excessKurtosis() {
    double square = standardMean() * standardMean() / (1 - standardMean() * standardMean());
    return 2 * (Math.PI - 3) * square * square;
  }

  private double standardMean() {
    return shape / StrictMath.hypot(1, shape) * Math.sqrt(2 / Math.PI);
  }

  @Override
  public Optional<double[]> turningPoints() {
    double a = Math.abs(shape);
    double mode =
        OrderedDoubles.least(
            z -> z * PortableNormal.cdf(a * z) >= a * exp(StandardNormal.logDensity(a * z)), 0, 1);
    return turnsAt(location + scale * Math.copySign(mode, shape));
  }

  @Override
  public Optional<Variable> representation() {
    double sd = 1 / StrictMath.hypot(1, shape);
    Variable folded = Variable.normal(0, 1).abs().times(shape * sd);
    return Optional.of(folded.plus(Variable.normal(0, sd)).affine(location, scale));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("skew-normal")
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
          List.of("skew-normal", "skewnorm"),
          "A normal variable with one side thinned",
          Parameter.real("location").withDefault(0),
          Parameter.positive("scale").withDefault(1),
          Parameter.real("shape"));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1), read(spec, 2));
    }

    @Override
    public Fitting fitting() {
      return Fitting.startingAt(Provider::start).triedFor(MEASUREMENTS, SECOND);
    }

    /** By moments, away from shape 0, where the likelihood is always stationary. */
    private static double[] start(Sample sample) {
      double mean = sample.mean();
      double sd = sample.spreadAbout(mean);
      double skewness = sample.mean(x -> (x - mean) / sd * ((x - mean) / sd) * ((x - mean) / sd));
      double kept = Math.copySign(Math.max(0.02, Math.min(0.9, Math.abs(skewness))), skewness);
      // The distance from the location to the mean, in standard deviations.
      double offset = StrictMath.cbrt(2 * kept / (4 - Math.PI));
      double delta = Math.sqrt(Math.PI / 2) * offset / Math.sqrt(1 + offset * offset);
      return new double[] {
        mean - sd * offset,
        sd * Math.sqrt(1 + offset * offset),
        delta / Math.sqrt(1 - delta * delta)
      };
    }
  }
}
