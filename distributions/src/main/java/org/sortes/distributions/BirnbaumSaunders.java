package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.MEASUREMENTS;
import static org.sortes.distributions.estimation.Fitting.Round.SECOND;
import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;
import static org.sortes.numerics.special.Logarithms.logRatio;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.estimation.Sample;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.internal.Limits;
import org.sortes.numerics.OrderedDoubles;
import org.sortes.numerics.special.StandardNormal;

/**
 * The Birnbaum&ndash;Saunders distribution of fatigue life: P(X &le; x) = &Phi;((&radic;(x / scale)
 * &minus; &radic;(scale / x)) / shape) for x &gt; 0.
 *
 * <p>Its spec is {@code birnbaum-saunders(shape, scale=1)}. The scale is the median.
 *
 * @since 0.2.0
 */
public final class BirnbaumSaunders extends NormalBased {
  private final double shape;
  private final double scale;

  private BirnbaumSaunders(double shape, double scale) {
    this.shape = shape;
    this.scale = scale;
  }

  /**
   * Makes the distribution.
   *
   * @param shape the shape, in [1e-100, 1e100]
   * @param scale the median, in [1e-300, 1e300]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static BirnbaumSaunders of(double shape, double scale) {
    return new BirnbaumSaunders(
        Limits.squarable("shape", shape), Limits.invertible("scale", scale));
  }

  /** {@return the shape} */
  public double shape() {
    return shape;
  }

  /** {@return the median} */
  public double scale() {
    return scale;
  }

  @Override
  protected double logPdf(double x) {
    if (x == 0) {
      return -INFINITY;
    }
    double distance = Math.abs(logRatio(x, scale));
    return StandardNormal.logDensity(standardize(x))
        + 0.5 * distance
        + log1p(exp(-distance))
        - log(x)
        + logConstant();
  }

  @Override
  protected double computeLogConstant() {
    return -log(2 * shape);
  }

  @Override
  protected double standardize(double x) {
    return (x - scale) / Math.sqrt(x) / (Math.sqrt(scale) * shape);
  }

  @Override
  protected double restore(double z) {
    double half = 0.5 * shape * Math.abs(z);
    double root = half + Math.sqrt(half * half + 1);
    return z > 0 ? scale * (root * root) : scale / (root * root);
  }

  @Override
  public double lowerBound() {
    return 0;
  }

  @Override
  public double mean() {
    return scale * (1 + 0.5 * shape * shape);
  }

  @Override
  public double variance() {
    double sd = scale * shape * Math.sqrt(1 + 1.25 * shape * shape);
    return sd * sd;
  }

  @Override
  public double skewness() {
    double share = shape / Math.hypot(Math.sqrt(5) * shape, 2);
    return share * (6 + 14 * share * share);
  }

  @Override
  public double excessKurtosis() {
    double share = shape / Math.hypot(Math.sqrt(5) * shape, 2);
    return share * share * (60 + 258 * share * share);
  }

  @Override
  public Optional<double[]> turningPoints() {
    // The mode, over the scale, is the one root of this cubic in (0, 1].
    return turnsAt(
        scale
            * OrderedDoubles.least(
                t -> shape * shape * t * (t + 3) >= (1 - t) * (1 + t) * (1 + t), 0, 1));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("birnbaum-saunders").with("shape", shape).with("scale", scale);
  }

  /** The family in specs. */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** For {@link java.util.ServiceLoader}. */
    public Provider() {
      super(
          List.of("birnbaum-saunders", "fatiguelife", "fatigue-life"),
          "The time until a growing crack breaks a part",
          Parameter.positive("shape"),
          Parameter.positive("scale").withDefault(1));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1));
    }

    @Override
    public Fitting fitting() {
      return Fitting.startingAt(Provider::start).triedFor(MEASUREMENTS, SECOND);
    }

    /** From the arithmetic and the harmonic mean, which is very near the maximum. */
    private static double[] start(Sample sample) {
      sample.requirePositive();
      double mean = sample.mean();
      double root = Math.sqrt(mean * sample.mean(x -> 1 / x));
      return new double[] {Math.sqrt(2 * (root - 1)), mean / root};
    }
  }
}
