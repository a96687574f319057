package org.sortes.distributions;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.sinh;
import static org.sortes.numerics.special.Logarithms.LOG_SQRT_2PI;
import static org.sortes.numerics.special.Logarithms.logRatio;
import static org.sortes.numerics.special.Logarithms.scaledExp;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.estimation.Sample;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.Limits;
import org.sortes.distributions.internal.continuous.Mode;
import org.sortes.numerics.quadrature.LogIntegral;
import org.sortes.numerics.special.Bessel;
import org.sortes.numerics.special.Hyperbolic;
import org.sortes.numerics.special.PortableNormal;

/**
 * The normal-inverse Gaussian distribution. For z = (x &minus; location) / scale and r = &radic;(1
 * + z<sup>2</sup>), its density is alpha K<sub>1</sub>(alpha r) exp(&gamma; + beta z) / (&pi; r
 * scale), where &gamma;<sup>2</sup> = alpha<sup>2</sup> &minus; beta<sup>2</sup>. It is normal with
 * mean beta V and variance V, for an inverse Gaussian V of mean 1/&gamma; and shape 1.
 *
 * <p>Its spec is {@code normal-inverse-gaussian(alpha, beta, location=0, scale=1)}. As in SciPy,
 * alpha and beta have no unit: they are Barndorff-Nielsen's times the scale. A tail is an integral
 * over ln V, and takes some tens of microseconds.
 *
 * @since 0.2.0
 */
public final class NormalInverseGaussian extends ContinuousDistribution {
  /** Beyond this z, the logarithm of a tail is that of the density to a rounding. */
  private static final double FAR = 1e50;

  private final double alpha;
  private final double beta;
  private final double location;
  private final double scale;
  private final double gamma;

  private NormalInverseGaussian(double alpha, double beta, double location, double scale) {
    this.alpha = alpha;
    this.beta = beta;
    this.location = location;
    this.scale = scale;
    gamma = Math.sqrt((alpha - beta) * (alpha + beta));
  }

  /**
   * Makes the distribution.
   *
   * @param alpha how fast the tails fall, in [1e-10, 1e8]
   * @param beta the skew, smaller in size than alpha, in [-1e8, 1e8]
   * @param location the location, in [-1e300, 1e300]
   * @param scale the scale, in [1e-300, 1e300]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static NormalInverseGaussian of(double alpha, double beta, double location, double scale) {
    Require.within("alpha", alpha, 1e-10, 1e8);
    Require.within("beta", beta, -1e8, 1e8);
    Limits.location("location", location);
    Limits.invertible("scale", scale);
    if (Math.abs(beta) >= alpha) {
      throw Require.outside("beta", beta, "smaller in size than alpha = " + Text.of(alpha));
    }
    return new NormalInverseGaussian(alpha, beta + 0.0, location, scale);
  }

  /** {@return how fast the tails fall} */
  public double alpha() {
    return alpha;
  }

  /** {@return the skew, smaller in size than alpha} */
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
    return standardLogPdf((x - location) / scale) - log(scale);
  }

  private double standardLogPdf(double z) {
    double r = StrictMath.hypot(1, z);
    // alpha r - beta z - gamma, written in hyperbolic angles so that nothing cancels.
    double half = sinh(0.5 * (Hyperbolic.asinh(z) - Hyperbolic.asinh(beta / gamma)));
    double exponent = 2 * gamma * half * half;
    return exponent == INFINITY
        ? -INFINITY
        : logRatio(alpha / Math.PI, r)
            + Bessel.logScaledK1(Math.min(alpha * r, Double.MAX_VALUE))
            - exponent;
  }

  @Override
  protected double tail(double x, boolean upper) {
    return exp(logFarTail(x, upper));
  }

  @Override
  protected double logFarTail(double x, boolean upper) {
    double z = (x - location) / scale;
    if (Math.abs(z) > FAR) {
      return upper == (z > 0) ? standardLogPdf(z) : 0;
    }
    double root = Math.sqrt(gamma);
    // The integral is over t = ln(gamma V).
    DoubleUnaryOperator logIntegrand =
        t -> {
          double half = sinh(0.5 * t);
          double normal = scaledExp(z * root, -0.5 * t) - scaledExp(beta / root, 0.5 * t);
          return PortableNormal.logCdf(upper ? -normal : normal)
              - 2 * gamma * half * half
              - 0.5 * t;
        };
    return log(root)
        - LOG_SQRT_2PI
        + LogIntegral.of(logIntegrand, peak(0.5, gamma, 1), peak(1, alpha, StrictMath.hypot(1, z)));
  }

  /** Where V^-order exp(-(a^2 V + r^2 / V) / 2) peaks: the density of ln V, or that given z. */
  private LogIntegral.Feature peak(double order, double a, double r) {
    double curvature = StrictMath.hypot(order, a * r);
    return new LogIntegral.Feature(
        log(gamma * r * (r / (order + curvature))), 1 / Math.sqrt(Math.max(1, curvature)));
  }

  @Override
  protected double inverseTail(double p, boolean upper) {
    double sign = upper ? 1 : -1;
    double normal = -PortableNormal.quantile(p) * alpha / (gamma * Math.sqrt(gamma));
    double exponential = Math.max(0, log(Math.min(1, alpha) / p) - 3) / (alpha - sign * beta);
    return solve(p, upper, mean() + sign * scale * Math.max(exponential, Math.min(normal, 1 / p)));
  }

  @Override
  public double mean() {
    return location + scale * (beta / gamma);
  }

  @Override
  public double variance() {
    double sd = scale * (alpha / (gamma * Math.sqrt(gamma)));
    return sd * sd;
  }

  @Override
  public double skewness() {
    return 3 * (beta / alpha) / Math.sqrt(gamma);
  }

  @Override
  public double excessKurtosis() {
    return 3 * (1 + 4 * (beta / alpha) * (beta / alpha)) / gamma;
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt(
        location
            + scale
                * Mode.between(
                    this::standardLogPdf, Math.min(0, beta / gamma), Math.max(0, beta / gamma)));
  }

  @Override
  public Optional<Variable> representation() {
    Variable variance = Variable.of(InverseGaussian.of(1 / gamma, 1));
    return Optional.of(
        variance
            .combine(Variable.normal(0, 1), (v, z) -> beta * v + Math.sqrt(v) * z)
            .affine(location, scale));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("normal-inverse-gaussian")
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
          List.of("normal-inverse-gaussian", "norminvgauss", "nig"),
          "A skewed bell with exponential tails, used for returns",
          Parameter.positive("alpha"),
          Parameter.real("beta"),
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

    /** The symmetric member with alpha = 1 has its quartiles about a scale apart. */
    private static double[] start(Sample sample) {
      Sample some = sample.thinned(1000);
      double quartiles = some.quantile(0.75) - some.quantile(0.25);
      return new double[] {1, 0, some.quantile(0.5), quartiles};
    }
  }
}
