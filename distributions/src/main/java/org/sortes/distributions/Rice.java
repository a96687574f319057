package org.sortes.distributions;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.LOG_2;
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
import org.sortes.distributions.internal.continuous.Mode;
import org.sortes.distributions.internal.continuous.NoncentralGamma;
import org.sortes.distributions.internal.discrete.PoissonMixture;
import org.sortes.numerics.special.Stirling;

/**
 * Rice's distribution, of the length of a point in the plane that is at the distance nu from the
 * origin, plus normal noise of standard deviation sigma in each coordinate. Its density is x
 * exp(&minus;(x<sup>2</sup> + nu<sup>2</sup>) / (2 sigma<sup>2</sup>)) I<sub>0</sub>(x nu /
 * sigma<sup>2</sup>) / sigma<sup>2</sup> for x &ge; 0.
 *
 * <p>Its spec is {@code rice(nu, sigma)}. It is a Rayleigh at nu = 0. The ratio nu / sigma is at
 * most 1e6.
 *
 * @since 0.2.0
 */
public final class Rice extends ContinuousDistribution {
  /** From this ratio of signal to noise on, the asymptotic series of the mean has every digit. */
  private static final double STRONG = 40;

  private final double nu;
  private final double sigma;

  /** The distribution of (X / sigma)^2 / 2. */
  private final NoncentralGamma energy;

  private Rice(double nu, double sigma) {
    this.nu = nu;
    this.sigma = sigma;
    energy = new NoncentralGamma(1, halfSquare(nu / sigma));
  }

  /**
   * Makes the distribution.
   *
   * @param nu the distance without noise, in [0, 1e300]
   * @param sigma the standard deviation of the noise, in [1e-300, 1e300]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Rice of(double nu, double sigma) {
    Require.within("nu", nu, 0, 1e300);
    Limits.invertible("sigma", sigma);
    Require.within("nu / sigma", nu / sigma, 0, 1e6);
    return new Rice(nu + 0.0, sigma);
  }

  /** {@return the distance without noise} */
  public double nu() {
    return nu;
  }

  /** {@return the standard deviation of the noise} */
  public double sigma() {
    return sigma;
  }

  @Override
  protected double logPdf(double x) {
    double logR = logRatio(x, sigma);
    return energy.logDensity(halfSquare(x / sigma), 2 * logR - LOG_2) + logR - log(sigma);
  }

  @Override
  protected double tail(double x, boolean upper) {
    return exp(logFarTail(x, upper));
  }

  @Override
  protected double logFarTail(double x, boolean upper) {
    return energy.logTail(halfSquare(x / sigma), 2 * logRatio(x, sigma) - LOG_2, upper);
  }

  @Override
  protected double inverseTail(double p, boolean upper) {
    return solve(p, upper, sigma * Math.sqrt(2 * energy.guess(p, upper)));
  }

  private static double halfSquare(double r) {
    return 0.5 * r * r;
  }

  @Override
  public double lowerBound() {
    return 0;
  }

  @Override
  public double mean() {
    if (energy.mean() > STRONG) {
      return nu * (1 + excess());
    }
    return scaledExp(
        sigma * Math.sqrt(2),
        PoissonMixture.logExpectation(
            energy.mean(), energy.mean(), j -> Stirling.logGammaRatio(1 + j, 0.5)));
  }

  @Override
  public double variance() {
    double signal = energy.mean();
    double ratio =
        signal > STRONG
            ? 1 - signal * excess() * (2 + excess())
            : 1 + signal - halfSquare(mean() / sigma);
    return 2 * ratio * sigma * sigma;
  }

  /** mean / nu - 1, by the asymptotic series of Kummer's function (DLMF 13.7.1). */
  private double excess() {
    double sum = 0;
    for (int k = 25; k >= 1; k--) {
      sum = (1 + sum) * (k - 1.5) * (k - 1.5) / (k * energy.mean());
    }
    return sum;
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt(Mode.between(this::logPdf, Math.max(nu, sigma), StrictMath.hypot(nu, sigma)));
  }

  @Override
  public Optional<Variable> representation() {
    Variable length =
        Variable.normal(nu / sigma, 1)
            .combine(Variable.normal(0, 1), (x, y) -> Math.sqrt(x * x + y * y));
    return Optional.of(length.times(sigma));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("rice").with("nu", nu).with("sigma", sigma);
  }

  /** The family in specs. */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** For {@link java.util.ServiceLoader}. */
    public Provider() {
      super(
          List.of("rice", "rician"),
          "The distance of a noisy point in the plane from the origin",
          Parameter.closed("nu", 0, INFINITY),
          Parameter.positive("sigma"));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1));
    }

    @Override
    public Fitting fitting() {
      return Fitting.startingAt(Provider::start);
    }

    /** The mean square is nu^2 + 2 sigma^2, and nu^4 is twice its square less the mean of x^4. */
    private static double[] start(Sample sample) {
      sample.requirePositive();
      double rms = sample.spreadAbout(0);
      double fourth = sample.mean(x -> (x / rms) * (x / rms) * (x / rms) * (x / rms));
      double share = Math.sqrt(Math.max(0.1, 2 - fourth));
      return new double[] {rms * Math.sqrt(share), rms * Math.sqrt((1 - share) / 2)};
    }
  }
}
