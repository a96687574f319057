package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.MEASUREMENTS;
import static org.sortes.distributions.estimation.Fitting.Round.SECOND;
import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.expm1;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;
import static org.sortes.kernels.Elementary.sinh;
import static org.sortes.numerics.special.Logarithms.LOG_2;
import static org.sortes.numerics.special.Logarithms.log1mExp;
import static org.sortes.numerics.special.Logarithms.log1pExp;
import static org.sortes.numerics.special.Logarithms.logRatio;
import static org.sortes.numerics.special.Logarithms.scaledExp;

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
import org.sortes.numerics.special.Hyperbolic;
import org.sortes.numerics.special.StandardNormal;

/**
 * Johnson's S<sub>U</sub> distribution: gamma + delta asinh((X &minus; location) / scale) is
 * standard normal.
 *
 * <p>Its spec is {@code johnson-su(gamma, delta, location, scale)}. A positive gamma skews it to
 * the left, and a small delta makes its tails heavy. A value that overflows is drawn as the
 * greatest double of its sign.
 */
public final class JohnsonSu extends NormalBased {
  private final double gamma;
  private final double delta;
  private final double location;
  private final double scale;

  private JohnsonSu(double gamma, double delta, double location, double scale) {
    this.gamma = gamma;
    this.delta = delta;
    this.location = location;
    this.scale = scale;
  }

  /**
   * Makes the distribution.
   *
   * @param gamma the shift of the normal variable, any finite number
   * @param delta the factor of the normal variable, in [1e-300, 1e300]
   * @param location the location, in [-1e300, 1e300]
   * @param scale the scale, above zero
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static JohnsonSu of(double gamma, double delta, double location, double scale) {
    return new JohnsonSu(
        Require.finite("gamma", gamma),
        Limits.invertible("delta", delta),
        Limits.location("location", location),
        Require.positive("scale", scale));
  }

  /**
   * The shift of the normal variable.
   *
   * @return the parameter
   */
  public double gamma() {
    return gamma;
  }

  /**
   * The factor of the normal variable.
   *
   * @return the parameter
   */
  public double delta() {
    return delta;
  }

  /**
   * The location.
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
    double t = asinh(x);
    return StandardNormal.logDensity(gamma + delta * t) - logCosh(t) + logConstant();
  }

  @Override
  protected double computeLogConstant() {
    return logRatio(delta, scale);
  }

  @Override
  protected double standardize(double x) {
    return gamma + delta * asinh(x);
  }

  @Override
  protected double restore(double z) {
    double t = (z - gamma) / delta;
    return location
        + (Math.abs(t) < 700
            ? scale * sinh(t)
            : Math.copySign(scaledExp(scale, Math.abs(t) - LOG_2), t));
  }

  @Override
  public double mean() {
    if (gamma == 0) {
      return location;
    }
    // scale exp(1 / (2 delta^2)) sinh(t), with the growing exponentials taken together.
    double t = Math.abs(gamma) / delta;
    return location
        - Math.copySign(scaledExp(-0.5 * expm1(-2 * t) * scale, 0.5 / delta / delta + t), gamma);
  }

  @Override
  public double variance() {
    // scale^2 (w - 1) (w cosh(2 gamma / delta) + 1) / 2 for ln w = 1 / delta^2.
    double logW = 1 / delta / delta;
    double logGrowth = delta > 1e100 ? -2 * log(delta) : logW + log1mExp(-logW);
    return exp(2 * log(scale) + logGrowth + log1pExp(logW + logCosh(2 * (gamma / delta))) - LOG_2);
  }

  @Override
  public double skewness() {
    double growth = expm1(1 / delta / delta);
    double w = 1 + growth;
    double t = tilt();
    double spread = StrictMath.cosh(2 * t) + 1 / w;
    double third = (w + 2) * sinh(3 * t) + 3 * sinh(t) / w;
    return t == 0 ? 0 : -Math.sqrt(growth / 2) * (third / spread / Math.sqrt(spread));
  }

  @Override
  public double excessKurtosis() {
    double w = exp(1 / delta / delta);
    double second = StrictMath.cosh(2 * tilt());
    double square = (second + 1 / w) * (second + 1 / w);
    double leading = (w * w * (3 + w * (2 + w)) - 3) * (StrictMath.cosh(4 * tilt()) / square);
    return (leading + (4 * (w + 2) * second + 3 * (2 + 1 / w) / w) / square) / 2 - 3;
  }

  /** gamma / delta, which changes no digit of the shape once it is 20 from zero. */
  private double tilt() {
    return Math.max(-20, Math.min(20, gamma / delta));
  }

  @Override
  public Optional<double[]> turningPoints() {
    // The slope of the log density in t = asinh(z) is -delta (gamma + delta t) - tanh t.
    double peak =
        OrderedDoubles.least(
            t -> delta * (gamma + delta * t) + StrictMath.tanh(t) >= 0,
            -Double.MAX_VALUE,
            Double.MAX_VALUE);
    return turnsAt(location + scale * sinh(peak));
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.normal(-gamma, 1).times(1 / delta).sinh().affine(location, scale));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("johnson-su")
        .with("gamma", gamma)
        .with("delta", delta)
        .with("location", location)
        .with("scale", scale);
  }

  private double asinh(double x) {
    double distance = x - location;
    double z = distance / scale;
    return Double.isFinite(z)
        ? Hyperbolic.asinh(z)
        : Math.copySign(logRatio(Math.abs(distance), scale) + LOG_2, z);
  }

  private static double logCosh(double t) {
    return Math.abs(t) + log1p(exp(-2 * Math.abs(t))) - LOG_2;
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
          List.of("johnson-su", "johnsonsu"),
          "The sinh of a normal variable: any skewness, with heavy tails",
          Parameter.real("gamma"),
          Parameter.positive("delta"),
          Parameter.real("location"),
          Parameter.positive("scale"));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1), read(spec, 2), read(spec, 3));
    }

    @Override
    public Fitting fitting() {
      return Fitting.startingAt(Provider::start).triedFor(MEASUREMENTS, SECOND);
    }

    private static double[] start(Sample sample) {
      Sample some = sample.thinned(1000);
      return new double[] {0, 1.5, some.quantile(0.5), some.quantile(0.75) - some.quantile(0.25)};
    }
  }
}
