package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.MEASUREMENTS;
import static org.sortes.distributions.estimation.Fitting.Round.SECOND;
import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;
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
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.estimation.Sample;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.Limits;
import org.sortes.distributions.internal.continuous.Entropies;
import org.sortes.distributions.internal.continuous.GammaPowers;
import org.sortes.distributions.internal.continuous.ShapeMoments;
import org.sortes.numerics.special.GammaMoments;

/**
 * Burr's distribution of type XII: P(X &gt; x) = (1 + (x / scale)<sup>c</sup>)<sup>&minus;k</sup>
 * for x &ge; 0.
 *
 * <p>Its spec is {@code burr(c, k, scale=1)}. It is a Lomax at c = 1 and a log-logistic at k = 1,
 * and tends to a Weibull as k grows. Only the moments below the order ck are finite.
 *
 * @since 0.2.0
 */
public final class Burr extends ExponentialBased {
  /** Below the exponential of this, ln(1 + y) is y. */
  private static final double LOG_ROUNDING = -40;

  private final double c;
  private final double k;
  private final double scale;

  private Burr(double c, double k, double scale) {
    this.c = c;
    this.k = k;
    this.scale = scale;
  }

  /**
   * Makes the distribution.
   *
   * @param c the power near zero, in [1e-100, 1e100]
   * @param k the factor by which the power of the upper tail exceeds c, in [1e-100, 1e100]
   * @param scale the scale, in [1e-300, 1e300]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Burr of(double c, double k, double scale) {
    return new Burr(
        Limits.squarable("c", c), Limits.squarable("k", k), Limits.invertible("scale", scale));
  }

  /** {@return the power near zero} */
  public double c() {
    return c;
  }

  /** {@return the factor by which the power of the upper tail exceeds c} */
  public double k() {
    return k;
  }

  /** {@return the scale} */
  public double scale() {
    return scale;
  }

  @Override
  protected double logPdf(double x) {
    double logX = logRatio(x, scale);
    double t = c * logX;
    double powers = t > 0 ? -logX - k * t : c == 1 ? 0 : (c - 1) * logX;
    return logConstant() + powers - (k + 1) * log1p(exp(-Math.abs(t)));
  }

  @Override
  protected double computeLogConstant() {
    return logRatio(c * k, scale);
  }

  @Override
  protected double standardize(double x) {
    double t = c * logRatio(x, scale);
    return t < LOG_ROUNDING ? scaledExp(k, t) : k * log1pExp(t);
  }

  @Override
  protected double logStandardize(double x) {
    double t = c * logRatio(x, scale);
    return log(k) + (t < LOG_ROUNDING ? t : log(log1pExp(t)));
  }

  @Override
  protected double restore(double h) {
    double y = h / k;
    return scaledExp(scale, (y < 1e-17 ? logRatio(h, k) : y + log1mExp(-y)) / c);
  }

  @Override
  public double lowerBound() {
    return 0;
  }

  @Override
  public double mean() {
    return scaledExp(scale, logMean());
  }

  @Override
  public double variance() {
    return GammaPowers.variance(
        log(scale) + logMean(), GammaPowers.logSpread(1, 1 / c) + GammaPowers.logSpread(k, -1 / c));
  }

  @Override
  public double skewness() {
    return ShapeMoments.ofExponentialOverGamma(k, 1 / c).skewness();
  }

  @Override
  public double excessKurtosis() {
    return ShapeMoments.ofExponentialOverGamma(k, 1 / c).excessKurtosis();
  }

  @Override
  public double entropy() {
    return 1
        + 1 / k
        + (1 - 1 / c) * (Entropies.digamma(k) + GammaMoments.EULER)
        - log(c)
        - log(k)
        + log(scale);
  }

  /** X / scale is (E / G)^(1/c), for an exponential E and a gamma variable G of shape k. */
  private double logMean() {
    return GammaPowers.logMean(1, 1 / c) + GammaPowers.logMean(k, -1 / c);
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt(c > 1 ? scaledExp(scale, logRatio(c - 1, k * c + 1) / c) : 0);
  }

  @Override
  public Optional<Variable> representation() {
    // From k = 1/10 on, no exponential value that can be drawn makes expm1 overflow.
    return k >= 0.1
        ? Optional.of(Variable.exponential(1 / k).expm1().log().scaledExp(scale, 1 / c))
        : super.representation();
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("burr").with("c", c).with("k", k).with("scale", scale);
  }

  /** The family in specs. */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** For {@link java.util.ServiceLoader}. */
    public Provider() {
      super(
          List.of("burr", "burr12", "singh-maddala"),
          "A size with a power law at each end (Burr XII)",
          Parameter.positive("c"),
          Parameter.positive("k"),
          Parameter.positive("scale").withDefault(1));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1), read(spec, 2));
    }

    @Override
    public Fitting fitting() {
      return Fitting.startingAt(Provider::start).triedFor(MEASUREMENTS, SECOND);
    }

    /** With k = 1, ln X is logistic. */
    private static double[] start(Sample sample) {
      Sample logs = sample.logs();
      return new double[] {Math.PI / Math.sqrt(3) / logs.sd(), 1, exp(logs.mean())};
    }
  }
}
