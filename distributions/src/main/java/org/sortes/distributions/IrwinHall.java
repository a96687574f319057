package org.sortes.distributions;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;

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
import org.sortes.numerics.special.StandardNormal;
import org.sortes.numerics.special.Stirling;
import org.sortes.numerics.special.UniformSum;

/**
 * The Irwin&ndash;Hall distribution, of the sum of n independent uniform variables on (0, 1). Its
 * cdf is the sum of (&minus;1)<sup>k</sup> C(n, k) (x &minus; k)<sup>n</sup> / n! over the whole k
 * &le; x.
 *
 * <p>Its spec is {@code irwin-hall(n)}. That sum cancels, so it is computed in other ways, which
 * are accurate for n up to 1,000,000.
 */
public final class IrwinHall extends ContinuousDistribution {
  private static final int MAX_TERMS = 1_000_000;

  private final int n;

  private IrwinHall(int n) {
    this.n = n;
  }

  /**
   * Makes the distribution.
   *
   * @param n the number of terms, from 1 to 1,000,000
   * @return the distribution
   * @throws IllegalArgumentException if {@code n} is out of range
   */
  public static IrwinHall of(int n) {
    return new IrwinHall((int) Require.whole("n", n, 1, MAX_TERMS));
  }

  /**
   * The number of terms.
   *
   * @return the parameter
   */
  public int n() {
    return n;
  }

  @Override
  protected double pdf(double x) {
    return UniformSum.density(n, Math.min(x, n - x));
  }

  @Override
  protected double logPdf(double x) {
    return UniformSum.logDensity(n, Math.min(x, n - x));
  }

  @Override
  protected double tail(double x, boolean upper) {
    double beyond = UniformSum.cdf(n, Math.min(x, n - x));
    return (x > mean()) == upper ? beyond : 1 - beyond;
  }

  @Override
  protected double logFarTail(double x, boolean upper) {
    return UniformSum.logCdf(n, Math.min(x, n - x));
  }

  @Override
  protected double inverseTail(double p, boolean upper) {
    // Up to 1 the cdf is x^n / n!, and beyond that it is less.
    double x = exp((log(p) + Stirling.logGamma(n + 1.0)) / n);
    if (p == 0.5) {
      x = mean();
    } else if (x > 1) {
      x = solve(p, false, Math.max(x, mean() + Math.sqrt(variance()) * StandardNormal.quantile(p)));
    }
    return upper ? n - x : x;
  }

  @Override
  public double lowerBound() {
    return 0;
  }

  @Override
  public double upperBound() {
    return n;
  }

  @Override
  public double mean() {
    return 0.5 * n;
  }

  @Override
  public double variance() {
    return n / 12.0;
  }

  @Override
  public double skewness() {
    return 0;
  }

  @Override
  public double excessKurtosis() {
    return -1.2 / n;
  }

  @Override
  public String defaultMethod() {
    return "convolution";
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt(n == 1 ? 0 : mean());
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("irwin-hall").with("n", n);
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
          List.of("irwin-hall", "irwinhall", "uniform-sum"),
          "The sum of n uniform variables",
          Parameter.whole("n", 1, 1_000_000));
    }

    @Override
    public Distribution create(Spec spec) {
      return of((int) read(spec, 0));
    }

    @Override
    public Fitting fitting() {
      return Fitting.startingAt(Provider::start);
    }

    private static double[] start(Sample sample) {
      sample.requirePositive();
      return new double[] {Math.max(Math.floor(sample.max()) + 1, 2 * sample.mean())};
    }
  }
}
