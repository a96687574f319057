package org.sortes.distributions;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.expm1;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.LOG_2;

import com.google.auto.service.AutoService;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.estimation.EstimationProblem;
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.internal.Limits;
import org.sortes.distributions.internal.likelihood.GammaShape;
import org.sortes.numerics.special.DigammaGap;
import org.sortes.numerics.special.Stirling;

/**
 * The chi distribution, of the square root of a &chi;<sup>2</sup> variable. Its density is
 * proportional to x<sup>df&minus;1</sup> exp(&minus;x<sup>2</sup>/2) for x &ge; 0.
 *
 * <p>Its spec is {@code chi(df)}. With 3 degrees of freedom it is Maxwell's distribution of speeds.
 *
 * @since 0.2.0
 */
public final class Chi extends GammaBased {
  private final double df;

  private Chi(double df) {
    this.df = df;
  }

  /**
   * Makes the distribution.
   *
   * @param df the degrees of freedom, in [1e-300, 1e300]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Chi of(double df) {
    return new Chi(Limits.invertible("df", df));
  }

  /** {@return the degrees of freedom} */
  public double df() {
    return df;
  }

  @Override
  protected double gammaShape() {
    return 0.5 * df;
  }

  @Override
  protected double power() {
    return 2;
  }

  @Override
  protected double computeLogConstant() {
    return -LOG_2;
  }

  @Override
  protected double standardize(double x) {
    return 0.5 * x * x;
  }

  @Override
  protected double restore(double z) {
    return Math.sqrt(2 * z);
  }

  @Override
  public double mean() {
    return Math.sqrt(df) * exp(Stirling.logGammaRatioExcess(0.5 * df, 0.5));
  }

  @Override
  public double variance() {
    return -df * expm1(2 * Stirling.logGammaRatioExcess(0.5 * df, 0.5));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("chi").with("df", df);
  }

  /** The family in specs. */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** For {@link java.util.ServiceLoader}. */
    public Provider() {
      super("chi", "The length of a vector of standard normal values", Parameter.positive("df"));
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
      double shape = GammaShape.inverseDigamma(2 * p.sample().logs().mean() - log(2));
      p.settle(0, 2 * shape, 2 / Math.sqrt(DigammaGap.trigamma(shape)));
    }
  }
}
