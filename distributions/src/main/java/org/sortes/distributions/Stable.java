package org.sortes.distributions;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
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
import org.sortes.distributions.internal.continuous.Mode;
import org.sortes.distributions.internal.continuous.Zolotarev;

/**
 * The stable distribution, in Nolan's form S1, which is SciPy's default. For alpha other than 1,
 * its characteristic function is exp(it location &minus; |scale t|<sup>alpha</sup> (1 &minus; i
 * beta sign(t) tan(&pi; alpha / 2))). At alpha = 1 the tangent gives way to &minus;(2/&pi;) ln |t|.
 *
 * <p>Its spec is {@code stable(alpha, beta, location=0, scale=1)}. At alpha = 2 it is a normal of
 * variance 2 scale<sup>2</sup>. Below 2 the variance is infinite, and from 1 down there is no
 * finite mean. For alpha &lt; 1 and beta = &plusmn;1 it lies on one side of the location.
 *
 * <p>Each function is an integral, good to 1e-9 in both tails, and takes about 0.1 ms. With beta
 * other than 0, this form moves off to infinity as alpha nears 1, and the error grows to about
 * 1e-14 / |alpha &minus; 1|. Values are drawn exactly, by the method of Chambers, Mallows and Stuck
 * (1976).
 *
 * @since 0.2.0
 */
public final class Stable extends ContinuousDistribution {
  private final double alpha;
  private final double beta;
  private final double location;
  private final double scale;

  /** The integrals of the standard variable, and those of its negative. */
  private final Zolotarev right;

  private final Zolotarev left;

  private Stable(double alpha, double beta, double location, double scale) {
    this.alpha = alpha;
    this.beta = beta;
    this.location = location;
    this.scale = scale;
    right = new Zolotarev(alpha, beta + 0.0);
    left = new Zolotarev(alpha, 0 - beta);
  }

  /**
   * Makes the distribution.
   *
   * @param alpha the power of the tails, in [0.05, 2]
   * @param beta the skew, in [-1, 1]
   * @param location the location, in [-1e300, 1e300]
   * @param scale the scale, in [1e-300, 1e300]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Stable of(double alpha, double beta, double location, double scale) {
    return new Stable(
        Require.within("alpha", alpha, 0.05, 2),
        Require.within("beta", beta, -1, 1),
        Limits.location("location", location),
        Limits.invertible("scale", scale));
  }

  /** {@return the power of the tails} */
  public double alpha() {
    return alpha;
  }

  /** {@return the skew} */
  public double beta() {
    return beta;
  }

  /** {@return the location} */
  public double location() {
    return location;
  }

  /** {@return the scale} */
  public double scale() {
    return scale;
  }

  @Override
  protected double logPdf(double x) {
    return standardLog(Zolotarev.Quantity.DENSITY, (x - origin()) / scale) - log(scale);
  }

  @Override
  protected double tail(double x, boolean upper) {
    return exp(logFarTail(x, upper));
  }

  @Override
  protected double logFarTail(double x, boolean upper) {
    return standardLog(
        upper ? Zolotarev.Quantity.SURVIVAL : Zolotarev.Quantity.CDF, (x - origin()) / scale);
  }

  private double origin() {
    return alpha == 1 ? location + 2 / Math.PI * beta * scale * log(scale) : location;
  }

  /** At alpha = 1, a smaller beta than this changes no digit of Cauchy's distribution. */
  private boolean isCauchy() {
    return alpha == 1 && Math.abs(beta) < 1e-17;
  }

  private double standardLog(Zolotarev.Quantity quantity, double z) {
    if (isCauchy()) {
      Distribution cauchy = Cauchy.of(0, 1);
      return switch (quantity) {
        case DENSITY -> cauchy.logDensity(z);
        case CDF -> cauchy.logCdf(z);
        case SURVIVAL -> cauchy.logSurvival(z);
      };
    }
    if (alpha == 1 ? beta > 0 : z > 0 || (z == 0 && beta >= 0)) {
      return right.logValue(quantity, z);
    }
    return left.logValue(
        switch (quantity) {
          case DENSITY -> quantity;
          case CDF -> Zolotarev.Quantity.SURVIVAL;
          case SURVIVAL -> Zolotarev.Quantity.CDF;
        },
        -z);
  }

  /** The origin of the form S0, near which the body lies. */
  private double centre() {
    return alpha == 1 ? 0 : beta * StrictMath.tan(0.5 * Math.PI * alpha);
  }

  @Override
  protected double inverseTail(double p, boolean upper) {
    double far = (upper ? right : left).powerQuantile(p);
    double z = centre() + (upper ? far : -far);
    return solve(p, upper, origin() + scale * z);
  }

  @Override
  public double lowerBound() {
    return alpha < 1 && beta == 1 ? location : -INFINITY;
  }

  @Override
  public double upperBound() {
    return alpha < 1 && beta == -1 ? location : INFINITY;
  }

  @Override
  public double mean() {
    return alpha > 1 ? location : Math.abs(beta) == 1 ? beta * INFINITY : Double.NaN;
  }

  @Override
  public double variance() {
    return alpha == 2 ? 2 * scale * scale : Double.isNaN(mean()) ? Double.NaN : INFINITY;
  }

  @Override
  public double skewness() {
    return alpha == 2 ? 0 : Double.NaN;
  }

  @Override
  public double excessKurtosis() {
    return alpha == 2 ? 0 : Double.NaN;
  }

  @Override
  public Optional<double[]> turningPoints() {
    if (beta == 0 || alpha == 2 || isCauchy()) {
      return turnsAt(origin());
    }
    // There is one mode (Yamazato 1978). For a small alpha it nears 0, so its logarithm is sought.
    double sign = Math.signum(beta);
    DoubleUnaryOperator logDensity = z -> standardLog(Zolotarev.Quantity.DENSITY, z);
    double mode =
        alpha < 0.9
            ? sign
                * exp(
                    Mode.between(
                        t -> logDensity.applyAsDouble(sign * exp(t)),
                        3 * log(alpha) / alpha + log(Math.abs(beta)) - 3,
                        2))
            : Mode.between(logDensity, centre() - 0.6, centre() + 0.6);
    return turnsAt(origin() + scale * mode);
  }

  @Override
  public Optional<Variable> representation() {
    Variable standard =
        isCauchy()
            ? Variable.uniform().cauchyQuantile()
            : Variable.uniform().combine(Variable.exponential(1), this::standardValue);
    return Optional.of(standard.affine(origin(), scale));
  }

  private double standardValue(double u, double exponential) {
    double e = Math.max(exponential, Double.MIN_NORMAL);
    boolean positive = alpha == 1 ? beta > 0 : 1 - u < right.positiveProbability();
    return positive ? right.solve(1 - u, e) : -left.solve(u, e);
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("stable")
        .with("alpha", alpha)
        .with("beta", beta)
        .with("location", location)
        .with("scale", scale);
  }

  /** The family in specs. */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** For {@link java.util.ServiceLoader}. */
    public Provider() {
      super(
          List.of("stable", "levy-stable"),
          "The limit of sums of values with power tails",
          Parameter.closed("alpha", 0.05, 2),
          Parameter.closed("beta", -1, 1),
          Parameter.real("location").withDefault(0),
          Parameter.positive("scale").withDefault(1));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1), read(spec, 2), read(spec, 3));
    }

    @Override
    public Fitting fitting() {
      return Fitting.startingAt(Provider::start);
    }

    /** The start must be on the right side of alpha = 1, where the location jumps. */
    private static double[] start(Sample sample) {
      Sample some = sample.thinned(1000);
      double quartiles = some.quantile(0.75) - some.quantile(0.25);
      // This ratio is 2.44 at alpha 2, 3.15 at 1.5, 6.31 at 1 and 45 at 0.5.
      double ratio = (some.quantile(0.95) - some.quantile(0.05)) / quartiles;
      double alpha = ratio < 2.8 ? 1.8 : ratio < 3.8 ? 1.5 : ratio < 6.3 ? 1.2 : 0.75;
      return new double[] {alpha, 0, some.quantile(0.5), quartiles / 2};
    }
  }
}
