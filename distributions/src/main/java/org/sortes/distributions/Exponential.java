package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.MEASUREMENTS;
import static org.sortes.distributions.estimation.Fitting.Round.FIRST;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.scaledExp;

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
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.Limits;

/**
 * The exponential distribution: P(X &gt; x) = exp(&minus;rate x) for x &ge; 0.
 *
 * <p>There is no {@code of}, since rate and scale are so easily confused. The spec keeps the one
 * that was given; two distributions that agree in both are equal.
 *
 * <p>Its spec is {@code exponential(rate)} or {@code exponential(scale)}. No value drawn is 0, or
 * as much as 47 times the scale.
 */
public final class Exponential extends ExponentialBased {
  private final double rate;
  private final double scale;
  private final boolean byRate;

  private Exponential(double rate, double scale, boolean byRate) {
    this.rate = rate;
    this.scale = scale;
    this.byRate = byRate;
  }

  /**
   * Makes the distribution from its rate.
   *
   * @param rate the reciprocal of the scale, in [1e-300, 1e300]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Exponential withRate(double rate) {
    return new Exponential(Limits.invertible("rate", rate), 1 / rate, true);
  }

  /**
   * Makes the distribution from its scale.
   *
   * @param scale the reciprocal of the rate, in [1e-300, 1e300]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Exponential withScale(double scale) {
    return new Exponential(1 / scale, Limits.invertible("scale", scale), false);
  }

  /**
   * The rate, 1 / scale.
   *
   * @return the parameter
   */
  public double rate() {
    return rate;
  }

  /**
   * The scale, 1 / rate.
   *
   * @return the parameter
   */
  public double scale() {
    return scale;
  }

  @Override
  protected double pdf(double x) {
    return scaledExp(rate, -rate * x);
  }

  @Override
  protected double logPdf(double x) {
    return logConstant() - rate * x;
  }

  @Override
  protected double computeLogConstant() {
    return log(rate);
  }

  @Override
  protected double standardize(double x) {
    return rate * x;
  }

  @Override
  protected double logStandardize(double x) {
    return logConstant() + log(x);
  }

  @Override
  protected double restore(double h) {
    return h / rate;
  }

  @Override
  public double lowerBound() {
    return 0;
  }

  @Override
  public double mean() {
    return scale;
  }

  @Override
  public double variance() {
    return scale * scale;
  }

  @Override
  public double skewness() {
    return 2;
  }

  @Override
  public double excessKurtosis() {
    return 6;
  }

  @Override
  public double entropy() {
    return 1 - log(rate);
  }

  @Override
  Object identity() {
    return List.of(rate, scale);
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt();
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.exponential(scale));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("exponential").with(byRate ? "rate" : "scale", byRate ? rate : scale);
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
          List.of("exponential", "exp", "expon"),
          "Waiting time at a constant rate",
          Parameter.positive("rate").withAlternative("scale"));
    }

    @Override
    public Distribution create(Spec spec) {
      return spec.has("scale") ? withScale(spec.number("scale")) : withRate(read(spec, 0));
    }

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(Provider::solve)
          .withReciprocalAlternative()
          .triedFor(MEASUREMENTS, FIRST)
          .alsoTriedAs(
              MEASUREMENTS,
              "affine(exponential, shift=?)",
              "zero-inflated(exponential)",
              "mix(exponential, exponential)");
    }

    private static void solve(EstimationProblem p) {
      p.sample().requireAtLeast(0);
      double rate = 1 / p.sample().mean();
      p.settle(0, rate, rate);
      p.meanLogDensity(log(rate) - 1);
    }
  }
}
