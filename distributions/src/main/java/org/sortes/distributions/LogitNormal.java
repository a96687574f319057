package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.MEASUREMENTS;
import static org.sortes.distributions.estimation.Fitting.Round.SECOND;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;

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
import org.sortes.distributions.internal.continuous.LogisticNormal;

/**
 * The logit-normal distribution, of 1 / (1 + exp(&minus;Y)) for a normal Y: P(X &le; x) =
 * &Phi;((ln(x / (1 &minus; x)) &minus; meanlogit) / sdlogit) for x in (0, 1).
 *
 * <p>Its spec is {@code logit-normal(meanlogit, sdlogit)}. The parameters are those of Y. Above an
 * sdlogit of &radic;2 it can have two modes.
 *
 * @since 0.2.0
 */
public final class LogitNormal extends NormalBased {
  private final double meanlogit;
  private final double sdlogit;
  private final LogisticNormal curve;

  private LogitNormal(double meanlogit, double sdlogit) {
    this.meanlogit = meanlogit;
    this.sdlogit = sdlogit;
    curve = new LogisticNormal(meanlogit, sdlogit, 0, 1);
  }

  /**
   * Makes the distribution.
   *
   * @param meanlogit the mean of the log odds, in [-1e100, 1e100]
   * @param sdlogit the standard deviation of the log odds, in [1e-100, 1e100]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static LogitNormal of(double meanlogit, double sdlogit) {
    return new LogitNormal(
        Require.within("meanlogit", meanlogit, -1e100, 1e100) + 0.0,
        Limits.squarable("sdlogit", sdlogit));
  }

  /** {@return the mean of the log odds} */
  public double meanlogit() {
    return meanlogit;
  }

  /** {@return the standard deviation of the log odds} */
  public double sdlogit() {
    return sdlogit;
  }

  @Override
  protected double logPdf(double x) {
    return curve.logDensity(x);
  }

  @Override
  protected double standardize(double x) {
    return curve.standardize(x);
  }

  @Override
  protected double restore(double z) {
    return curve.restore(z);
  }

  @Override
  public double lowerBound() {
    return 0;
  }

  @Override
  public double upperBound() {
    return 1;
  }

  @Override
  public double mean() {
    return curve.mean();
  }

  @Override
  public double variance() {
    return curve.variance();
  }

  @Override
  public double entropy() {
    return curve.entropy();
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt(curve.turningPoints());
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.normal(meanlogit, sdlogit).logistic());
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("logit-normal").with("meanlogit", meanlogit).with("sdlogit", sdlogit);
  }

  /** The family in specs. */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** For {@link java.util.ServiceLoader}. */
    public Provider() {
      super(
          List.of("logit-normal", "logitnorm"),
          "A share in (0, 1) whose log odds are normal",
          Parameter.real("meanlogit"),
          Parameter.positive("sdlogit"));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1));
    }

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(Provider::solve).triedFor(MEASUREMENTS, SECOND);
    }

    private static void solve(EstimationProblem p) {
      p.sample().requirePositive();
      p.sample().requireBelow(1);
      Normal.Provider.solve(p, p.sample().map(x -> log(x) - log1p(-x)));
    }
  }
}
