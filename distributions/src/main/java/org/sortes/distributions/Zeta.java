package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.COUNTS;
import static org.sortes.distributions.estimation.Fitting.Round.SECOND;
import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;
import static org.sortes.numerics.special.Logarithms.LOG_2;
import static org.sortes.numerics.special.Logarithms.log1mExp;
import static org.sortes.numerics.special.Logarithms.logRatio;

import com.google.auto.service.AutoService;
import java.util.Optional;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.estimation.Sample;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.internal.discrete.PowerSum;

/**
 * The zeta distribution: P(k) = k<sup>&minus;exponent</sup> / &zeta;(exponent) for k = 1, 2, 3, ...
 * It is {@link Zipf} without an upper end, and NumPy and SciPy call it {@code zipf}.
 *
 * <p>Its spec is {@code zeta(exponent)}. The mean is infinite for an exponent up to 2, and the
 * variance up to 3. Near 1, many values are beyond the greatest long and are drawn only as doubles.
 *
 * @since 0.2.0
 */
public final class Zeta extends IntegerDistribution {
  private final double exponent;

  private Zeta(double exponent) {
    this.exponent = exponent;
  }

  /**
   * Makes the distribution.
   *
   * @param exponent the power, in [1.000001, 1e100]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Zeta of(double exponent) {
    return new Zeta(Require.within("exponent", exponent, 1.000001, 1e100));
  }

  /** {@return the power} */
  public double exponent() {
    return exponent;
  }

  @Override
  protected double logMassAt(double k) {
    return -exponent * log(k) - logConstant();
  }

  @Override
  protected double computeLogConstant() {
    return log1p(fromTwo(exponent));
  }

  /** zeta(s) - 1. */
  private static double fromTwo(double s) {
    return exp(-s * LOG_2) * PowerSum.relativeToInfinity(2, s);
  }

  @Override
  protected double tail(double k, boolean upper) {
    return exp(logTail(k, upper));
  }

  @Override
  protected double logTail(double k, boolean upper) {
    // Far out the sum is its integral, and could overflow.
    double logSum =
        k > 1e200 ? logRatio(k, exponent - 1) : log(PowerSum.relativeToInfinity(k + 1, exponent));
    double logUpper = logMassAt(k + 1) + logSum;
    if (logUpper < -LOG_2) {
      return upper ? logUpper : log1mExp(logUpper);
    }
    double logLower = log(PowerSum.relativeOver(1, k - 1, exponent)) - logConstant();
    return upper ? log1mExp(logLower) : logLower;
  }

  @Override
  protected double guess(double p, boolean upper) {
    return exp(
        -((upper ? log(p) : log1p(-p)) + logConstant() + log(exponent - 1)) / (exponent - 1));
  }

  @Override
  public double lowerBound() {
    return 1;
  }

  @Override
  public double mean() {
    return exponent > 2 ? 1 + meanAboveOne() : INFINITY;
  }

  @Override
  public double variance() {
    if (exponent <= 3) {
      return INFINITY;
    }
    double square = fromTwo(exponent - 2) - 2 * fromTwo(exponent - 1) + fromTwo(exponent);
    return square * exp(-logConstant()) - meanAboveOne() * meanAboveOne();
  }

  private double meanAboveOne() {
    return (fromTwo(exponent - 1) - fromTwo(exponent)) * exp(-logConstant());
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt();
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("zeta").with("exponent", exponent);
  }

  /** The family in specs. */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** For {@link java.util.ServiceLoader}. */
    public Provider() {
      super(
          "zeta",
          "A rank 1, 2, 3, ... whose probability falls as a power",
          Parameter.open("exponent", 1, INFINITY));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0));
    }

    @Override
    public Fitting fitting() {
      return Fitting.startingAt(Provider::start).triedFor(COUNTS, SECOND);
    }

    /** The estimate for a continuous power tail from 1/2. */
    private static double[] start(Sample sample) {
      sample.requireWholeFrom(1);
      return new double[] {1 + 1 / (sample.logs().mean() + log(2))};
    }
  }
}
