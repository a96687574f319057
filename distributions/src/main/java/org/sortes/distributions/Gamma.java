package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.MEASUREMENTS;
import static org.sortes.distributions.estimation.Fitting.Round.FIRST;
import static org.sortes.kernels.Elementary.log;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.gamma.LogGamma;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.estimation.EstimationProblem;
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.Limits;
import org.sortes.distributions.internal.likelihood.GammaShape;

/**
 * The gamma distribution, with density proportional to x<sup>shape&minus;1</sup> exp(&minus;rate x)
 * for x &ge; 0.
 *
 * <p>There is no {@code of}, since rate and scale are so easily confused. The spec keeps the one
 * that was given; two distributions that agree in both are equal.
 *
 * <p>Its spec is {@code gamma(shape, rate)} or {@code gamma(shape, scale)}. Below shape 1 the
 * density has a pole at 0. Below about 0.01 some values are less than the least double and are
 * drawn as 0; the functions stay accurate there.
 */
public final class Gamma extends GammaBased {
  private final double shape;
  private final double rate;
  private final double scale;
  private final boolean byRate;

  private Gamma(double shape, double rate, double scale, boolean byRate) {
    this.shape = shape;
    this.rate = rate;
    this.scale = scale;
    this.byRate = byRate;
  }

  /**
   * Makes the distribution from its rate.
   *
   * @param shape the shape, in (0, 1e300]
   * @param rate the reciprocal of the scale, in [1e-300, 1e300]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Gamma withRate(double shape, double rate) {
    return new Gamma(Limits.shape("shape", shape), Limits.invertible("rate", rate), 1 / rate, true);
  }

  /**
   * Makes the distribution from its scale.
   *
   * @param shape the shape, in (0, 1e300]
   * @param scale the reciprocal of the rate, in [1e-300, 1e300]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Gamma withScale(double shape, double scale) {
    return new Gamma(
        Limits.shape("shape", shape), 1 / scale, Limits.invertible("scale", scale), false);
  }

  /**
   * The shape.
   *
   * @return the parameter
   */
  public double shape() {
    return shape;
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
  protected double gammaShape() {
    return shape;
  }

  @Override
  protected double power() {
    return 1;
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
  protected double restore(double z) {
    return z / rate;
  }

  @Override
  public double mean() {
    return shape / rate;
  }

  @Override
  public double variance() {
    return shape / rate / rate;
  }

  @Override
  Object identity() {
    return List.of(shape, rate, scale);
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.gamma(shape, scale));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("gamma")
        .with("shape", shape)
        .with(byRate ? "rate" : "scale", byRate ? rate : scale);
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
          List.of("gamma", "erlang"),
          "Sum of exponential waiting times, for any real shape",
          Parameter.positive("shape"),
          Parameter.positive("rate").withAlternative("scale"));
    }

    @Override
    public Distribution create(Spec spec) {
      return spec.has("scale")
          ? withScale(read(spec, 0), spec.number("scale"))
          : withRate(read(spec, 0), read(spec, 1));
    }

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(Provider::solve)
          .withReciprocalAlternative()
          .triedFor(MEASUREMENTS, FIRST)
          .alsoTriedAs(
              MEASUREMENTS, "affine(gamma, shift=?)", "zero-inflated(gamma)", "mix(gamma, gamma)");
    }

    private static void solve(EstimationProblem p) {
      p.sample().requirePositive();
      double mean = p.sample().mean();
      double gap = GammaShape.gap(p.sample(), mean);
      GammaShape.solve(p, mean, gap);
      double shape = p.value(0);
      double rate = p.value(1);
      // Above this shape the terms of the plain log-likelihood cancel by more than four digits.
      if (shape < 1e3) {
        double meanLog = log(mean) - gap;
        p.meanLogDensity(
            shape * (log(rate) + meanLog) - meanLog - rate * mean - LogGamma.value(shape));
      }
    }
  }
}
