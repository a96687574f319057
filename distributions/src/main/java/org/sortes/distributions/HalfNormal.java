package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.MEASUREMENTS;
import static org.sortes.distributions.estimation.Fitting.Round.SECOND;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.LOG_2;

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
 * The half-normal distribution, of scale &times; |Z| for a standard normal Z. Its density is
 * &radic;(2/&pi;) exp(&minus;(x / scale)<sup>2</sup>/2) / scale for x &ge; 0.
 *
 * <p>Its spec is {@code half-normal(scale=1)}.
 *
 * @since 0.2.0
 */
public final class HalfNormal extends GammaBased {
  private final double scale;

  private HalfNormal(double scale) {
    this.scale = scale;
  }

  /**
   * Makes the distribution.
   *
   * @param scale the standard deviation of the normal variable, in [1e-300, 1e300]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static HalfNormal of(double scale) {
    return new HalfNormal(Limits.invertible("scale", scale));
  }

  /** {@return the standard deviation of the normal variable} */
  public double scale() {
    return scale;
  }

  @Override
  protected double gammaShape() {
    return 0.5;
  }

  @Override
  protected double power() {
    return 2;
  }

  @Override
  protected double computeLogConstant() {
    return -LOG_2 - 2 * log(scale);
  }

  @Override
  protected double standardize(double x) {
    double z = x / scale;
    return 0.5 * z * z;
  }

  @Override
  protected double restore(double z) {
    return scale * Math.sqrt(2 * z);
  }

  @Override
  public double mean() {
    return scale * Math.sqrt(2 / Math.PI);
  }

  @Override
  public double variance() {
    return scale * scale * (1 - 2 / Math.PI);
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.normal(0, scale).abs());
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("half-normal").with("scale", scale);
  }

  /** The family in specs. */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** For {@link java.util.ServiceLoader}. */
    public Provider() {
      super(
          List.of("half-normal", "halfnorm"),
          "The size of a normal variable of mean 0",
          Parameter.positive("scale").withDefault(1));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0));
    }

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(Provider::solve).triedFor(MEASUREMENTS, SECOND);
    }

    private static void solve(EstimationProblem p) {
      p.sample().requireAtLeast(0);
      double scale = p.sample().spreadAbout(0);
      p.settle(0, scale, scale / Math.sqrt(2));
    }
  }
}
