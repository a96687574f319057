package org.sortes.distributions;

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
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.Limits;
import org.sortes.distributions.internal.continuous.Entropies;
import org.sortes.distributions.internal.continuous.ShapeMoments;
import org.sortes.distributions.internal.likelihood.Corners;
import org.sortes.numerics.special.IncompleteBeta;

/**
 * The PERT distribution: a beta distribution stretched over [min, max], whose mean is (min + 4 mode
 * + max) / 6. Its shapes are 1 + 4m and 5 &minus; 4m for m = (mode &minus; min) / (max &minus;
 * min).
 *
 * <p>Its spec is {@code pert(min, mode, max)}. The mode may be at either end.
 */
public final class Pert extends BetaBased {
  private final double min;
  private final double mode;
  private final double max;

  private Pert(double min, double mode, double max) {
    this.min = min;
    this.mode = mode;
    this.max = max;
  }

  /**
   * Makes the distribution.
   *
   * @param min the lower end, any finite number
   * @param mode the most likely value, in [min, max]
   * @param max the upper end, above {@code min} by a finite, normal double
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Pert of(double min, double mode, double max) {
    Limits.interval("min", min, "max", max);
    return new Pert(min, Require.within("mode", mode, min, max), max);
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
   * The most likely value.
   *
   * @return the parameter
   */
  public double mode() {
    return mode;
  }

  /**
   * The upper end.
   *
   * @return the parameter
   */
  public double max() {
    return max;
  }

  /**
   * The first shape of the beta distribution.
   *
   * @return a number in [1, 5]
   */
  public double alpha() {
    return 1 + 4 * below(mode);
  }

  /**
   * The second shape of the beta distribution.
   *
   * @return a number in [1, 5]
   */
  public double beta() {
    return 1 + 4 * above(mode);
  }

  @Override
  IncompleteBeta createStandard() {
    return new IncompleteBeta(alpha(), beta());
  }

  @Override
  protected double logPdf(double x) {
    return standard().logDensity(below(x), above(x)) + logConstant();
  }

  @Override
  protected double computeLogConstant() {
    return -log(max - min);
  }

  @Override
  protected double tail(double x, boolean upper) {
    return standard().tail(below(x), above(x), upper);
  }

  @Override
  protected double logFarTail(double x, boolean upper) {
    return standard().logTail(below(x), above(x), upper);
  }

  @Override
  protected double inverseTail(double p, boolean upper) {
    double odds = standard().inverseOdds(p, upper);
    return odds < 1 ? min + (max - min) * (odds / (1 + odds)) : max - (max - min) / (1 + odds);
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
    return mode + ((max - mode) - (mode - min)) / 6;
  }

  @Override
  public double variance() {
    return (max - min) * (alpha() * beta() / 252) * (max - min);
  }

  @Override
  public double skewness() {
    return ShapeMoments.ofBeta(alpha(), beta()).skewness();
  }

  @Override
  public double excessKurtosis() {
    return ShapeMoments.ofBeta(alpha(), beta()).excessKurtosis();
  }

  @Override
  public double entropy() {
    return Entropies.beta(alpha(), beta()) + log(max - min);
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt(mode);
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.gammaShare(alpha(), beta()).affine(min, max - min));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("pert").with("min", min).with("mode", mode).with("max", max);
  }

  private double below(double x) {
    return (x - min) / (max - min);
  }

  private double above(double x) {
    return (max - x) / (max - min);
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
          List.of("pert", "beta-pert"),
          "A smooth three-point estimate: a beta distribution between min and max",
          Parameter.real("min"),
          Parameter.real("mode"),
          Parameter.real("max"));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1), read(spec, 2));
    }

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(p -> Corners.start(p, 3));
    }
  }
}
