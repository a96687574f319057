package org.sortes.distributions;

import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;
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
import org.sortes.distributions.estimation.EstimationProblem;
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.Limits;
import org.sortes.distributions.internal.continuous.ShapeMoments;
import org.sortes.distributions.internal.likelihood.Corners;
import org.sortes.numerics.special.Hyperbolic;

/**
 * The log-uniform distribution, whose logarithm is uniform. Its density is 1 / (x ln(max / min)) on
 * [min, max].
 *
 * <p>Its spec is {@code log-uniform(min, max)}. The ratio of the ends may be beyond the range of
 * doubles.
 */
public final class LogUniform extends ContinuousDistribution {
  private final double min;
  private final double max;

  private LogUniform(double min, double max) {
    this.min = min;
    this.max = max;
  }

  /**
   * Makes the distribution.
   *
   * @param min the lower end, above zero
   * @param max the upper end, finite and above {@code min}
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static LogUniform of(double min, double max) {
    Limits.ordered("min", Require.positive("min", min), "max", max);
    return new LogUniform(min, max);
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
  protected double computeLogConstant() {
    return logRatio(max, min);
  }

  @Override
  protected double pdf(double x) {
    return 1 / logConstant() / x;
  }

  @Override
  protected double logPdf(double x) {
    return -log(x) - log(logConstant());
  }

  @Override
  protected double tail(double x, boolean upper) {
    return (upper ? logRatio(max, x) : logRatio(x, min)) / logConstant();
  }

  @Override
  protected double logFarTail(double x, boolean upper) {
    return log(tail(x, upper));
  }

  @Override
  protected double inverseTail(double p, boolean upper) {
    return upper ? scaledExp(max, -p * logConstant()) : scaledExp(min, p * logConstant());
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
    return (max - min) / logConstant();
  }

  @Override
  public double variance() {
    return 0.5 * (max - min) * Hyperbolic.langevin(0.5 * logConstant()) * mean();
  }

  @Override
  public double skewness() {
    return ShapeMoments.ofLogUniform(logConstant()).skewness();
  }

  @Override
  public double excessKurtosis() {
    return ShapeMoments.ofLogUniform(logConstant()).excessKurtosis();
  }

  @Override
  public double entropy() {
    return 0.5 * (log(min) + log(max)) + log(logConstant());
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt();
  }

  @Override
  public Optional<Variable> representation() {
    double excess = (max - min) / min;
    double span = Double.isFinite(excess) ? log1p(excess) : log(max) - log(min);
    return Optional.of(Variable.probability().scaledExp(min, span));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("log-uniform").with("min", min).with("max", max);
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
          List.of("log-uniform", "loguniform", "reciprocal"),
          "Uniform in the logarithm between min and max",
          Parameter.positive("min"),
          Parameter.positive("max"));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1));
    }

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(Provider::solve);
    }

    private static void solve(EstimationProblem p) {
      p.sample().requirePositive();
      Corners.atExtremes(p);
    }
  }
}
