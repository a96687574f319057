package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.MEASUREMENTS;
import static org.sortes.distributions.estimation.Fitting.Round.SECOND;
import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.logRatio;
import static org.sortes.numerics.special.Logarithms.scaledExp;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.distributions.estimation.EstimationProblem;
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.estimation.Sample;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.internal.Limits;
import org.sortes.distributions.internal.continuous.GammaPowers;
import org.sortes.distributions.internal.likelihood.GammaShape;
import org.sortes.numerics.GoldenSection;
import org.sortes.numerics.special.Stirling;

/**
 * Stacy's generalized gamma distribution: (X / scale)<sup>power</sup> is a gamma variable of the
 * given shape. Its density is proportional to x<sup>shape&times;power&minus;1</sup> exp(&minus;(x /
 * scale)<sup>power</sup>) for x &ge; 0.
 *
 * <p>Its spec is {@code generalized-gamma(shape, power, scale=1)}. It is a gamma at power 1 and a
 * Weibull at shape 1. A negative power gives a heavy tail, with moments only below the order
 * &minus;shape &times; power.
 *
 * @since 0.2.0
 */
public final class GeneralizedGamma extends GammaBased {
  private final double shape;
  private final double power;
  private final double scale;

  private GeneralizedGamma(double shape, double power, double scale) {
    this.shape = shape;
    this.power = power;
    this.scale = scale;
  }

  /**
   * Makes the distribution.
   *
   * @param shape the shape of the gamma variable, in [1e-100, 1e100]
   * @param power the power, at least 1e-100 in size, in [-1e100, 1e100]
   * @param scale the scale, in [1e-300, 1e300]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static GeneralizedGamma of(double shape, double power, double scale) {
    Limits.squarable("shape", shape);
    Require.within("power", power, -1e100, 1e100);
    Limits.invertible("scale", scale);
    Limits.squarable("the size of power", Math.abs(power));
    return new GeneralizedGamma(shape, power + 0.0, scale);
  }

  /** {@return the shape of the gamma variable} */
  public double shape() {
    return shape;
  }

  /** {@return the scale} */
  public double scale() {
    return scale;
  }

  @Override
  protected double gammaShape() {
    return shape;
  }

  /** {@return the power} */
  @Override
  public double power() {
    return power;
  }

  @Override
  protected double computeLogConstant() {
    return 0;
  }

  @Override
  protected double unit() {
    return scale;
  }

  @Override
  protected double standardize(double x) {
    return exp(power * logRatio(x, scale));
  }

  @Override
  protected double restore(double z) {
    return scaledExp(scale, log(z) / power);
  }

  @Override
  public double mean() {
    return scaledExp(scale, GammaPowers.logMean(shape, 1 / power));
  }

  @Override
  public double variance() {
    return GammaPowers.variance(
        log(scale) + GammaPowers.logMean(shape, 1 / power),
        GammaPowers.logSpread(shape, 1 / power));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("generalized-gamma")
        .with("shape", shape)
        .with("power", power)
        .with("scale", scale);
  }

  /** The family in specs. */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** For {@link java.util.ServiceLoader}. */
    public Provider() {
      super(
          List.of("generalized-gamma", "gengamma"),
          "A power of a gamma variable",
          Parameter.positive("shape"),
          Parameter.real("power"),
          Parameter.positive("scale").withDefault(1));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1), read(spec, 2));
    }

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(Profile::solve).triedFor(MEASUREMENTS, SECOND);
    }
  }

  /**
   * Given the power, the rest is the fit of a gamma to x^power, so the search is in one number.
   * That number is the power times the standard deviation of ln x; at 0 the family tends to the
   * lognormal.
   */
  private static final class Profile {
    /** Beyond the last the family cannot be told from a power of a uniform variable. */
    private static final double[] LADDER = {-64, -16, -4, -1.5, -0.5, 0.5, 1.5, 4, 16, 64};

    /** Nearer to 0 the shape is above a million, and the likelihood equation loses its digits. */
    private static final double NEAR_ZERO = 1e-3;

    private final Sample logs;
    private final double mean;
    private final double sd;

    private Profile(Sample sample) {
      logs = sample.logs();
      mean = logs.mean();
      sd = logs.spreadAbout(mean);
    }

    static void solve(EstimationProblem p) {
      Profile profile = new Profile(p.sample());
      p.startAt(profile.at(0.7));
      p.startAt(profile.at(-0.7));
      if (p.open().length < 3) {
        return;
      }
      double[] heights = Arrays.stream(LADDER).map(profile::height).toArray();
      int best = 0;
      for (int k = 1; k < heights.length; k++) {
        best = heights[k] > heights[best] ? k : best;
      }
      if (best == 0 || best == LADDER.length - 1) {
        throw new IllegalArgumentException(
            "the data end so abruptly that power has no finite estimate");
      }
      double t =
          GoldenSection.maximum(
              profile::height, LADDER[best - 1], LADDER[best], LADDER[best + 1], 1e-14);
      double[] maximum = profile.at(t);
      if (!(maximum[2] > 1e-280 && maximum[2] < 1e280)) {
        throw new IllegalArgumentException(
            "the data are so near the family's limit, the lognormal, that scale has no estimate");
      }
      p.settleAll(maximum);
    }

    /** ln of the mean of e^(t z) for the standard logs z, which is also its gap. */
    private double gap(double t) {
      double top = t > 0 ? logs.max() : logs.min();
      return t * (top - mean) / sd + log(logs.mean(y -> exp(t * (y - top) / sd)));
    }

    /** The mean log density, but for a constant. */
    private double height(double unchecked) {
      double t = Math.copySign(Math.max(NEAR_ZERO, Math.abs(unchecked)), unchecked);
      double gap = gap(t);
      double shape = GammaShape.inverseGap(gap, logs);
      return log(Math.abs(t)) + log(shape) / 2 - Stirling.error(shape) - shape * gap;
    }

    /** The shape, the power and the scale. */
    private double[] at(double unchecked) {
      double t = Math.copySign(Math.max(NEAR_ZERO, Math.abs(unchecked)), unchecked);
      double gap = gap(t);
      double shape = GammaShape.inverseGap(gap, logs);
      return new double[] {shape, t / sd, exp(mean + sd * (gap - log(shape)) / t)};
    }
  }
}
