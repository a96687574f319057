package org.sortes.distributions;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.numerics.special.Logarithms.log1mExp;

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
import org.sortes.distributions.internal.discrete.PoissonMixture;
import org.sortes.numerics.special.IncompleteGamma;
import org.sortes.numerics.special.PortableNormal;

/**
 * The Skellam distribution, of the difference of independent Poisson counts: P(k) =
 * exp(&minus;mean1 &minus; mean2) (mean1 / mean2)<sup>k/2</sup> I<sub>|k|</sub>(2 &radic;(mean1
 * mean2)) for any whole k.
 *
 * <p>Its spec is {@code skellam(mean1, mean2)}. Each function sums about a hundred terms, whatever
 * the means.
 *
 * @since 0.2.0
 */
public final class Skellam extends IntegerDistribution {
  private final double mean1;
  private final double mean2;

  private Skellam(double mean1, double mean2) {
    this.mean1 = mean1;
    this.mean2 = mean2;
  }

  /**
   * Makes the distribution.
   *
   * @param mean1 the mean of the count that is added, in [0, 1e12]
   * @param mean2 the mean of the count that is subtracted, in [0, 1e12]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Skellam of(double mean1, double mean2) {
    return new Skellam(
        Require.within("mean1", mean1, 0, 1e12) + 0.0,
        Require.within("mean2", mean2, 0, 1e12) + 0.0);
  }

  /** {@return the mean of the count that is added} */
  public double mean1() {
    return mean1;
  }

  /** {@return the mean of the count that is subtracted} */
  public double mean2() {
    return mean2;
  }

  @Override
  protected double logMassAt(double k) {
    double ahead = k >= 0 ? mean1 : mean2;
    double lead = Math.abs(k);
    return PoissonMixture.logExpectation(
        k >= 0 ? mean2 : mean1, peak(lead), j -> PoissonMixture.logMass(j + lead, ahead));
  }

  /** The likeliest value of the smaller count, given the lead of the other. */
  private double peak(double lead) {
    return PoissonMixture.besselPeak(lead, Math.sqrt(mean1) * Math.sqrt(mean2));
  }

  @Override
  protected double tail(double k, boolean upper) {
    return exp(logTail(k, upper));
  }

  @Override
  protected double logTail(double k, boolean upper) {
    boolean outer = k + 0.5 > mean();
    double log = summed(k, outer);
    if (log > -0.1) {
      outer = !outer;
      log = summed(k, outer);
    }
    return outer == upper ? log : log1mExp(log);
  }

  /** A count reaches n just when a gamma variable of shape n is below its mean. */
  private double summed(double k, boolean upper) {
    double ahead = k >= 0 ? mean1 : mean2;
    double behind = k >= 0 ? mean2 : mean1;
    double lead = Math.min(k >= 0 ? k + 1 : -k, 1e300);
    boolean reaches = upper == (k >= 0);
    double peak = reaches ? Math.min(behind, peak(lead)) : Math.max(behind, peak(lead - 1));
    return PoissonMixture.logExpectation(
        behind, peak, j -> new IncompleteGamma(j + lead).logTail(ahead, !reaches));
  }

  @Override
  protected double guess(double p, boolean upper) {
    return mean() + (upper ? -1 : 1) * PortableNormal.quantile(p) * Math.sqrt(variance());
  }

  @Override
  public double lowerBound() {
    return mean2 == 0 ? 0 : -INFINITY;
  }

  @Override
  public double upperBound() {
    return mean1 == 0 ? 0 : INFINITY;
  }

  @Override
  public double mean() {
    return mean1 - mean2;
  }

  @Override
  public double variance() {
    return mean1 + mean2;
  }

  @Override
  public double skewness() {
    return (mean1 - mean2) / variance() / Math.sqrt(variance());
  }

  @Override
  public double excessKurtosis() {
    return variance() > 0 ? 1 / variance() : Double.NaN;
  }

  @Override
  public Optional<double[]> turningPoints() {
    // As for any sum of Bernoulli variables, the mode is next to the mean (Darroch 1964).
    double below = Math.floor(mean());
    return turnsAt(logDensity(below + 1) > logDensity(below) ? below + 1 : below);
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("skellam").with("mean1", mean1).with("mean2", mean2);
  }

  /** The family in specs. */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** For {@link java.util.ServiceLoader}. */
    public Provider() {
      super(
          "skellam",
          "The difference of two Poisson counts",
          Parameter.closed("mean1", 0, INFINITY),
          Parameter.closed("mean2", 0, INFINITY));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1));
    }

    @Override
    public Fitting fitting() {
      return Fitting.startingAt(Provider::start);
    }

    /** The mean is the difference of the two, and the variance their sum. */
    private static double[] start(Sample sample) {
      sample.requireWholeFrom(-Double.MAX_VALUE);
      double mean = sample.mean();
      double sum = Math.max(sample.sd() * sample.sd(), 1.1 * Math.abs(mean));
      return new double[] {(sum + mean) / 2, (sum - mean) / 2};
    }
  }
}
