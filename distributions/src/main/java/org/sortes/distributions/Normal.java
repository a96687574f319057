package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.MEASUREMENTS;
import static org.sortes.distributions.estimation.Fitting.Round.FIRST;
import static org.sortes.kernels.Elementary.log;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.distributions.estimation.EstimationProblem;
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.estimation.Sample;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.Limits;
import org.sortes.distributions.internal.continuous.Entropies;
import org.sortes.distributions.internal.continuous.NormalTail;
import org.sortes.numerics.special.StandardNormal;

/**
 * The normal distribution, with density exp(&minus;z<sup>2</sup>/2) / (sd &radic;(2&pi;)) for z =
 * (x &minus; mean) / sd.
 *
 * <pre>{@code
 * Normal.of(100, 15).survival(130); // 0.02275
 * }</pre>
 *
 * <p>Its spec is {@code normal(mean, sd)}. A tail underflows beyond 38 standard deviations, where
 * {@link #logCdf} and {@link #logSurvival} are still accurate.
 */
public final class Normal extends NormalBased {
  private final double mean;
  private final double sd;

  private Normal(double mean, double sd) {
    this.mean = mean;
    this.sd = sd;
  }

  /**
   * Makes the distribution.
   *
   * @param mean the mean, in [-1e300, 1e300]
   * @param sd the standard deviation, above zero
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Normal of(double mean, double sd) {
    return new Normal(Limits.location("mean", mean), Require.positive("sd", sd));
  }

  /**
   * The standard deviation.
   *
   * @return the parameter
   */
  public double sd() {
    return sd;
  }

  @Override
  protected double logPdf(double x) {
    return StandardNormal.logDensity(standardize(x)) + logConstant();
  }

  @Override
  protected double computeLogConstant() {
    return -log(sd);
  }

  @Override
  protected double standardize(double x) {
    return (x - mean) / sd;
  }

  @Override
  protected double restore(double z) {
    return mean + sd * z;
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double variance() {
    return sd * sd;
  }

  @Override
  public double skewness() {
    return 0;
  }

  @Override
  public double excessKurtosis() {
    return 0;
  }

  @Override
  public double entropy() {
    return Entropies.NORMAL + log(sd);
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt(mean);
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.normal(mean, sd));
  }

  @Override
  Distribution proportionalWithin(double lower, double upper) {
    double right = (lower - mean) / sd;
    double left = (mean - upper) / sd;
    if (right >= NormalTail.FAR && right < INFINITY) {
      return new NormalTail(lower, right, sd);
    } else if (left >= NormalTail.FAR && left < INFINITY) {
      return Affine.of(new NormalTail(-upper, left, sd), 0, -1);
    }
    return this;
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("normal").with("mean", mean).with("sd", sd);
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
          List.of("normal", "norm", "gaussian"),
          "The bell curve",
          Parameter.real("mean"),
          Parameter.positive("sd"));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1));
    }

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(p -> p.meanLogDensity(solve(p, p.sample())))
          .triedFor(MEASUREMENTS, FIRST)
          .alsoTriedAs(
              MEASUREMENTS,
              "mix(normal, normal)",
              "mix(normal, normal, normal)",
              "mix(normal, normal, normal, normal)");
    }

    /** Settles the mean and the standard deviation of y, and gives its mean log density. */
    static double solve(EstimationProblem p, Sample y) {
      double spread = y.spreadAbout(p.settle(0, y.mean()));
      double sd = p.settle(1, spread, spread / Math.sqrt(2));
      p.unitError(0, sd);
      return StandardNormal.logDensity(0) - log(sd) - 0.5 * (spread / sd) * (spread / sd);
    }
  }
}
