package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.COUNTS;
import static org.sortes.distributions.estimation.Fitting.Round.SECOND;
import static org.sortes.kernels.Elementary.exp;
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
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.estimation.Sample;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.internal.Limits;
import org.sortes.distributions.internal.discrete.FallingSeries;
import org.sortes.distributions.internal.discrete.PoissonMixture;
import org.sortes.numerics.special.Stirling;

/**
 * The Conway&ndash;Maxwell&ndash;Poisson distribution: P(k) is proportional to lambda<sup>k</sup> /
 * (k!)<sup>nu</sup> for k = 0, 1, 2, ...
 *
 * <p>Its spec is {@code com-poisson(lambda, nu)}. It is a Poisson at nu = 1. Its variance is below
 * its mean for nu &gt; 1, and above it for nu &lt; 1. The mode is the whole part of
 * lambda<sup>1/nu</sup>, which may be at most 1e9.
 *
 * @since 0.2.0
 */
public final class ComPoisson extends IntegerDistribution {
  private final double lambda;
  private final double nu;

  /** lambda^(1/nu). */
  private final double centre;

  private ComPoisson(double lambda, double nu) {
    this.lambda = lambda;
    this.nu = nu;
    centre = StrictMath.pow(lambda, 1 / nu);
  }

  /**
   * Makes the distribution.
   *
   * @param lambda the ratio P(1) / P(0), in [1e-300, 1e300]
   * @param nu the power of the factorial, in [1e-4, 1e4]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static ComPoisson of(double lambda, double nu) {
    Limits.invertible("lambda", lambda);
    Require.within("nu", nu, 1e-4, 1e4);
    Require.within("the mode lambda^(1/nu)", exp(log(lambda) / nu), 0, 1e9);
    return new ComPoisson(lambda, nu);
  }

  /** {@return the ratio P(1) / P(0)} */
  public double lambda() {
    return lambda;
  }

  /** {@return the power of the factorial} */
  public double nu() {
    return nu;
  }

  @Override
  protected double logMassAt(double k) {
    return logTerm(k) - logConstant();
  }

  /** A mass, up to a factor. Around a mode far from 0 it is a Poisson mass to the power nu. */
  private double logTerm(double k) {
    if (centre > 16) {
      return nu * PoissonMixture.logMass(k, centre);
    }
    return k > 1e300 ? -INFINITY : k * log(lambda) - nu * Stirling.logGamma(k + 1);
  }

  @Override
  protected double computeLogConstant() {
    return logSum(this::logTerm);
  }

  @Override
  protected double tail(double k, boolean upper) {
    return exp(logTail(k, upper));
  }

  @Override
  protected double logTail(double k, boolean upper) {
    boolean outer = k + 1 > centre;
    double log = summed(k, outer);
    if (log > -0.1) {
      outer = !outer;
      log = summed(k, outer);
    }
    return outer == upper ? log : log1mExp(log);
  }

  private double summed(double k, boolean upper) {
    return FallingSeries.logSum(this::logMassAt, upper ? k + 1 : k, upper ? INFINITY : 0);
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt(Math.floor(centre));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("com-poisson").with("lambda", lambda).with("nu", nu);
  }

  /** The family in specs. */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** For {@link java.util.ServiceLoader}. */
    public Provider() {
      super(
          List.of("com-poisson", "conway-maxwell-poisson"),
          "A count that is more or less spread than a Poisson one",
          Parameter.positive("lambda"),
          Parameter.positive("nu"));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1));
    }

    @Override
    public Fitting fitting() {
      return Fitting.startingAt(Provider::start).triedFor(COUNTS, SECOND);
    }

    /** The mean is about lambda^(1/nu) - (nu - 1) / (2 nu), and the variance about mean / nu. */
    private static double[] start(Sample sample) {
      sample.requireWholeFrom(0);
      double mean = sample.mean();
      double nu = Math.max(0.1, Math.min(10, mean / (sample.sd() * sample.sd())));
      double mode = Math.max(mean / 10, mean + (nu - 1) / (2 * nu));
      return new double[] {exp(nu * log(mode)), nu};
    }
  }
}
