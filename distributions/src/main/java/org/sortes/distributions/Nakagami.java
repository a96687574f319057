package org.sortes.distributions;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.expm1;
import static org.sortes.numerics.special.Logarithms.logRatio;

import com.google.auto.service.AutoService;
import java.util.Optional;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.estimation.EstimationProblem;
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.estimation.Sample;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.Limits;
import org.sortes.distributions.internal.likelihood.GammaShape;
import org.sortes.numerics.special.DigammaGap;
import org.sortes.numerics.special.Stirling;

/**
 * The Nakagami distribution, with density proportional to x<sup>2 shape&minus;1</sup>
 * exp(&minus;shape x<sup>2</sup> / spread) for x &ge; 0. X<sup>2</sup> is a gamma variable of that
 * shape, whose mean is the spread.
 *
 * <p>Its spec is {@code nakagami(shape, spread)}. Shapes below the usual limit of 1/2 are allowed,
 * and give a pole at 0.
 */
public final class Nakagami extends GammaBased {
  private final double shape;
  private final double spread;

  private Nakagami(double shape, double spread) {
    this.shape = shape;
    this.spread = spread;
  }

  /**
   * Makes the distribution.
   *
   * @param shape the shape m, in [1e-300, 1e300]
   * @param spread the mean of X<sup>2</sup>, in [1e-300, 1e300]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Nakagami of(double shape, double spread) {
    return new Nakagami(Limits.invertible("shape", shape), Limits.invertible("spread", spread));
  }

  /**
   * The shape m.
   *
   * @return the parameter
   */
  public double shape() {
    return shape;
  }

  /**
   * The mean of X<sup>2</sup>.
   *
   * @return the parameter
   */
  public double spread() {
    return spread;
  }

  @Override
  protected double gammaShape() {
    return shape;
  }

  @Override
  protected double power() {
    return 2;
  }

  @Override
  protected double computeLogConstant() {
    return logRatio(shape, spread);
  }

  @Override
  protected double standardize(double x) {
    double ratio = x / Math.sqrt(spread);
    return shape * ratio * ratio;
  }

  @Override
  protected double restore(double z) {
    return Math.sqrt(z) / Math.sqrt(shape) * Math.sqrt(spread);
  }

  @Override
  public double mean() {
    return Math.sqrt(spread) * exp(Stirling.logGammaRatioExcess(shape, 0.5));
  }

  @Override
  public double variance() {
    return -spread * expm1(2 * Stirling.logGammaRatioExcess(shape, 0.5));
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.gammaPower(shape, 0.5, Math.sqrt(spread) / Math.sqrt(shape)));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("nakagami").with("shape", shape).with("spread", spread);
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
          "nakagami",
          "The square root of a gamma variable",
          Parameter.positive("shape"),
          Parameter.positive("spread"));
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
      Sample y = p.sample().map(x -> x * x);
      double spread = p.settle(1, y.mean());
      if (p.isOpen(0)) {
        double shape = GammaShape.inverseGap(GammaShape.gap(y, spread), p.sample());
        p.settle(0, shape, 1 / Math.sqrt(-DigammaGap.slope(shape)));
      }
      p.unitError(1, spread / Math.sqrt(p.value(0)));
    }
  }
}
