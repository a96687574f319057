package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.MEASUREMENTS;
import static org.sortes.distributions.estimation.Fitting.Round.FIRST;
import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.expm1;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.log1mExp;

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
import org.sortes.distributions.estimation.Sample;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.continuous.Entropies;
import org.sortes.numerics.special.StandardNormal;

/**
 * The lognormal distribution, of exp(Y) for a normal Y: P(X &le; x) = &Phi;((ln x &minus; meanlog)
 * / sdlog) for x &gt; 0.
 *
 * <p>Its spec is {@code lognormal(meanlog, sdlog)}. The parameters are those of Y, not of X. A
 * value that overflows is drawn as the greatest double.
 */
public final class LogNormal extends NormalBased {
  private final double meanlog;
  private final double sdlog;

  private LogNormal(double meanlog, double sdlog) {
    this.meanlog = meanlog;
    this.sdlog = sdlog;
  }

  /**
   * Makes the distribution.
   *
   * @param meanlog the mean of ln X, any finite number
   * @param sdlog the standard deviation of ln X, above zero
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static LogNormal of(double meanlog, double sdlog) {
    return new LogNormal(Require.finite("meanlog", meanlog), Require.positive("sdlog", sdlog));
  }

  /**
   * The mean of ln X.
   *
   * @return the parameter
   */
  public double meanlog() {
    return meanlog;
  }

  /**
   * The standard deviation of ln X.
   *
   * @return the parameter
   */
  public double sdlog() {
    return sdlog;
  }

  @Override
  protected double logPdf(double x) {
    if (x == 0) {
      return -INFINITY;
    }
    double logX = log(x);
    return StandardNormal.logDensity((logX - meanlog) / sdlog) - logX + logConstant();
  }

  @Override
  protected double computeLogConstant() {
    return -log(sdlog);
  }

  @Override
  protected double standardize(double x) {
    return (log(x) - meanlog) / sdlog;
  }

  @Override
  protected double restore(double z) {
    return exp(meanlog + sdlog * z);
  }

  @Override
  public double lowerBound() {
    return 0;
  }

  @Override
  public double mean() {
    return exp(meanlog + 0.5 * sdlog * sdlog);
  }

  @Override
  public double variance() {
    double square = sdlog * sdlog;
    return exp(2 * (meanlog + square) + (sdlog < 1e-100 ? 2 * log(sdlog) : log1mExp(-square)));
  }

  @Override
  public double skewness() {
    double e = expm1(sdlog * sdlog);
    return (e + 3) * Math.sqrt(e);
  }

  @Override
  public double excessKurtosis() {
    double e = expm1(sdlog * sdlog);
    return e * (16 + e * (15 + e * (6 + e)));
  }

  @Override
  public double entropy() {
    return Entropies.NORMAL + log(sdlog) + meanlog;
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt(restore(-sdlog));
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.normal(meanlog, sdlog).exp());
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("lognormal").with("meanlog", meanlog).with("sdlog", sdlog);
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
          List.of("lognormal", "log-normal", "lognorm", "lnorm"),
          "The exponential of a normal variable",
          Parameter.real("meanlog"),
          Parameter.positive("sdlog"));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1));
    }

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(Provider::solve)
          .triedFor(MEASUREMENTS, FIRST)
          .alsoTriedAs(
              MEASUREMENTS,
              "affine(lognormal, shift=?)",
              "zero-inflated(lognormal)",
              "mix(lognormal, lognormal)",
              "mix(lognormal, lognormal, lognormal)");
    }

    private static void solve(EstimationProblem p) {
      Sample logs = p.sample().logs();
      p.meanLogDensity(Normal.Provider.solve(p, logs) - logs.mean());
    }
  }
}
