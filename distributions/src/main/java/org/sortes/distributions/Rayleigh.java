package org.sortes.distributions;

import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.LOG_2;
import static org.sortes.numerics.special.Logarithms.logRatio;

import com.google.auto.service.AutoService;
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
import org.sortes.distributions.internal.continuous.ShapeMoments;
import org.sortes.numerics.special.GammaMoments;

/**
 * The Rayleigh distribution: P(X &gt; x) = exp(&minus;x<sup>2</sup> / (2 scale<sup>2</sup>)) for x
 * &ge; 0.
 *
 * <p>Its spec is {@code rayleigh(scale)}. The scale is the standard deviation of each coordinate of
 * the normal vector whose length this is.
 */
public final class Rayleigh extends ExponentialBased {
  private final double scale;

  private Rayleigh(double scale) {
    this.scale = scale;
  }

  /**
   * Makes the distribution.
   *
   * @param scale the mode, above zero
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Rayleigh of(double scale) {
    return new Rayleigh(Require.positive("scale", scale));
  }

  /**
   * The mode.
   *
   * @return the parameter
   */
  public double scale() {
    return scale;
  }

  @Override
  protected double logPdf(double x) {
    return logConstant() + logRatio(x, scale) - standardize(x);
  }

  @Override
  protected double computeLogConstant() {
    return -log(scale);
  }

  @Override
  protected double standardize(double x) {
    double z = x / scale;
    return 0.5 * z * z;
  }

  @Override
  protected double logStandardize(double x) {
    return 2 * logRatio(x, scale) - LOG_2;
  }

  @Override
  protected double restore(double h) {
    return scale * Math.sqrt(2 * h);
  }

  @Override
  public double lowerBound() {
    return 0;
  }

  @Override
  public double mean() {
    return scale * Math.sqrt(Math.PI / 2);
  }

  @Override
  public double variance() {
    return (2 - Math.PI / 2) * scale * scale;
  }

  @Override
  public double skewness() {
    return ShapeMoments.ofGammaPower(1, 0.5).skewness();
  }

  @Override
  public double excessKurtosis() {
    return ShapeMoments.ofGammaPower(1, 0.5).excessKurtosis();
  }

  @Override
  public double entropy() {
    return 1 + 0.5 * (GammaMoments.EULER - LOG_2) + log(scale);
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt(scale);
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.exponential(1).times(2).sqrt().times(scale));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("rayleigh").with("scale", scale);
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
      super("rayleigh", "The length of a normal vector in the plane", Parameter.positive("scale"));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0));
    }

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(Provider::solve);
    }

    private static void solve(EstimationProblem p) {
      p.sample().requirePositive();
      double scale = p.sample().spreadAbout(0) / Math.sqrt(2);
      p.settle(0, scale, scale / 2);
    }
  }
}
