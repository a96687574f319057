package org.sortes.distributions;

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
import org.sortes.distributions.internal.likelihood.GammaShape;
import org.sortes.numerics.special.DigammaGap;

/**
 * The &chi;<sup>2</sup> distribution, with density proportional to x<sup>df/2&minus;1</sup>
 * exp(&minus;x/2) for x &ge; 0: a gamma distribution of shape df/2 and scale 2.
 *
 * <p>Its spec is {@code chi-squared(df)}. The degrees of freedom need not be whole. Below 2 the
 * density has a pole at 0.
 */
public final class ChiSquared extends GammaBased {
  private final double df;

  private ChiSquared(double df) {
    this.df = df;
  }

  /**
   * Makes the distribution.
   *
   * @param df the degrees of freedom, in [1e-300, 1e300]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static ChiSquared of(double df) {
    return new ChiSquared(Limits.invertible("df", df));
  }

  /**
   * The degrees of freedom.
   *
   * @return the parameter
   */
  public double df() {
    return df;
  }

  @Override
  protected double gammaShape() {
    return 0.5 * df;
  }

  @Override
  protected double power() {
    return 1;
  }

  @Override
  protected double computeLogConstant() {
    return -LOG_2;
  }

  @Override
  protected double standardize(double x) {
    return 0.5 * x;
  }

  @Override
  protected double restore(double z) {
    return 2 * z;
  }

  @Override
  public double mean() {
    return df;
  }

  @Override
  public double variance() {
    return 2 * df;
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.gamma(df / 2, 2));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("chi-squared").with("df", df);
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
          List.of("chi-squared", "chisq", "chi2", "chi-square"),
          "Sum of df squared standard normal variables",
          Parameter.positive("df"));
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
      double shape = GammaShape.inverseDigamma(p.sample().logs().mean() - log(2));
      p.settle(0, 2 * shape, 2 / Math.sqrt(DigammaGap.trigamma(shape)));
    }
  }
}
