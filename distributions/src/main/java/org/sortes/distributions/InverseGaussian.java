package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.MEASUREMENTS;
import static org.sortes.distributions.estimation.Fitting.Round.SECOND;
import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.estimation.EstimationProblem;
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.internal.Limits;
import org.sortes.numerics.special.StandardNormal;

/**
 * The inverse Gaussian distribution, with density proportional to x<sup>&minus;3/2</sup>
 * exp(&minus;shape (x &minus; mean)<sup>2</sup> / (2 mean<sup>2</sup> x)) for x &gt; 0.
 *
 * <p>Its spec is {@code inverse-gaussian(mean, shape)}. Its variance is mean<sup>3</sup> / shape.
 * The tails are computed without the factor exp(2 shape / mean), which overflows.
 */
public final class InverseGaussian extends ContinuousDistribution {
  private final double mean;
  private final double shape;

  private InverseGaussian(double mean, double shape) {
    this.mean = mean;
    this.shape = shape;
  }

  /**
   * Makes the distribution.
   *
   * @param mean the mean, in [1e-300, 1e300]
   * @param shape the shape &lambda;, in [1e-300, 1e300]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static InverseGaussian of(double mean, double shape) {
    return new InverseGaussian(Limits.invertible("mean", mean), Limits.invertible("shape", shape));
  }

  /**
   * The shape &lambda;.
   *
   * @return the parameter
   */
  public double shape() {
    return shape;
  }

  @Override
  protected double logPdf(double x) {
    return x == 0
        ? -INFINITY
        : StandardNormal.logDensity(standardize(x)) - 1.5 * log(x) + logConstant();
  }

  @Override
  protected double computeLogConstant() {
    return 0.5 * log(shape);
  }

  @Override
  protected double tail(double x, boolean upper) {
    double z = standardize(x);
    // The median lies between z = -0.68 and z = 0.
    boolean above = z > -0.5;
    double height = exp(StandardNormal.logDensity(z));
    double beyond = height == 0 ? 0 : height * scaledTail(x, z, above);
    return above == upper ? beyond : 1 - beyond;
  }

  @Override
  protected double logFarTail(double x, boolean upper) {
    double z = standardize(x);
    double logHeight = StandardNormal.logDensity(z);
    return logHeight == -INFINITY ? logHeight : logHeight + log(scaledTail(x, z, upper));
  }

  @Override
  protected double inverseTail(double p, boolean upper) {
    // Start where the leading normal term alone is p: a quadratic in sqrt(x / mean).
    double half = -0.5 * StandardNormal.quantile(p) * (Math.sqrt(mean) / Math.sqrt(shape));
    double factor = half + Math.hypot(half, 1);
    return solve(p, upper, upper ? mean * factor * factor : mean / factor / factor);
  }

  @Override
  public double lowerBound() {
    return 0;
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double variance() {
    double sd = mean * (Math.sqrt(mean) / Math.sqrt(shape));
    return sd * sd;
  }

  @Override
  public double skewness() {
    return 3 * (Math.sqrt(mean) / Math.sqrt(shape));
  }

  @Override
  public double excessKurtosis() {
    return 15 * (mean / shape);
  }

  @Override
  public String defaultMethod() {
    return "michael-schucany-haas";
  }

  @Override
  public Optional<double[]> turningPoints() {
    // The mode is mean (sqrt(1 + r^2) - r), here without the difference.
    double r = 1.5 * (mean / shape);
    return turnsAt(
        r < 1 ? mean / (Math.sqrt(1 + r * r) + r) : shape / 1.5 / (Math.sqrt(1 + 1 / r / r) + 1));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("inverse-gaussian").with("mean", mean).with("shape", shape);
  }

  private double root(double x) {
    return Math.sqrt(shape) / Math.sqrt(x);
  }

  private double standardize(double x) {
    return root(x) * ((x - mean) / mean);
  }

  /**
   * A tail over phi(z). With Mills's ratio R and r = sqrt(shape / x), the lower is R(-z) + R(z +
   * 2r) and the upper is R(z) - R(z + 2r); this form never meets the overflowing exp(2 shape /
   * mean).
   */
  private double scaledTail(double x, double z, boolean upper) {
    double r = root(x);
    double centre = r * (x / mean);
    return upper
        ? StandardNormal.millsRatioDrop(z, r)
        : StandardNormal.millsRatio(-z) + StandardNormal.millsRatio(centre + r);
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
          List.of("inverse-gaussian", "wald", "invgauss"),
          "The time at which Brownian motion with drift first reaches a level",
          Parameter.positive("mean"),
          Parameter.positive("shape"));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1));
    }

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(Provider::solve).triedFor(MEASUREMENTS, SECOND);
    }

    private static void solve(EstimationProblem p) {
      p.sample().requirePositive();
      double mean = p.settle(0, p.sample().mean());
      double estimate = 1 / p.sample().mean(x -> (x - mean) / mean * ((x - mean) / mean) / x);
      double shape = p.settle(1, estimate, Math.sqrt(2) * estimate);
      p.unitError(0, mean * Math.sqrt(mean / shape));
    }
  }
}
