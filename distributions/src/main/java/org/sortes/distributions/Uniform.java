package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.MEASUREMENTS;
import static org.sortes.distributions.estimation.Fitting.Round.FIRST;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.logRatio;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.Limits;
import org.sortes.distributions.internal.likelihood.Corners;

/**
 * The uniform distribution, with density 1 / (max &minus; min) on [min, max].
 *
 * <p>Its spec is {@code uniform(min, max)}. The width must be a finite double. On (0, 1) the values
 * drawn are the source's own uniforms, which are never 0 or 1.
 */
public final class Uniform extends ContinuousDistribution {
  private final double min;
  private final double max;

  private Uniform(double min, double max) {
    this.min = min;
    this.max = max;
  }

  /**
   * Makes the distribution.
   *
   * @param min the lower end, any finite number
   * @param max the upper end, above {@code min} by a finite, normal double
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Uniform of(double min, double max) {
    Limits.interval("min", min, "max", max);
    return new Uniform(min, max);
  }

  /**
   * The lower end.
   *
   * @return the parameter
   */
  public double min() {
    return min;
  }

  /**
   * The upper end.
   *
   * @return the parameter
   */
  public double max() {
    return max;
  }

  @Override
  protected double pdf(double x) {
    return 1 / (max - min);
  }

  @Override
  protected double logPdf(double x) {
    return logConstant();
  }

  @Override
  protected double computeLogConstant() {
    return -log(max - min);
  }

  @Override
  protected double tail(double x, boolean upper) {
    return (upper ? max - x : x - min) / (max - min);
  }

  @Override
  protected double logFarTail(double x, boolean upper) {
    return logRatio(upper ? max - x : x - min, max - min);
  }

  @Override
  protected double inverseTail(double p, boolean upper) {
    return upper ? max - p * (max - min) : min + p * (max - min);
  }

  @Override
  public double lowerBound() {
    return min;
  }

  @Override
  public double upperBound() {
    return max;
  }

  @Override
  public double mean() {
    return 0.5 * min + 0.5 * max;
  }

  @Override
  public double variance() {
    return (max - min) / 12 * (max - min);
  }

  @Override
  public double skewness() {
    return 0;
  }

  @Override
  public double excessKurtosis() {
    return -1.2;
  }

  @Override
  public double entropy() {
    return log(max - min);
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt();
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.probability().affine(min, max - min));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("uniform").with("min", min).with("max", max);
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
          List.of("uniform", "unif", "rectangular"),
          "Constant density between min and max",
          Parameter.real("min"),
          Parameter.real("max"));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1));
    }

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(Corners::atExtremes).triedFor(MEASUREMENTS, FIRST);
    }
  }
}
