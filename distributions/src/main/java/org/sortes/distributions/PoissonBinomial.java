package org.sortes.distributions;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.distributions.family.ParametricFamily;

/**
 * The Poisson binomial distribution, of the number of successes in independent trials that each
 * have their own probability p<sub>i</sub>. P(k) is the coefficient of z<sup>k</sup> in &prod;(1
 * &minus; p<sub>i</sub> + p<sub>i</sub>z).
 *
 * <p>Its spec is {@code poisson-binomial(p=[0.1, 0.5, 0.9])}. The masses are computed on first use,
 * in a time that grows with the square of the number of trials: about 0.1 s for 10,000.
 *
 * @since 0.2.0
 */
public final class PoissonBinomial extends IntegerDistribution {
  private static final int MAX_TRIALS = 20_000;

  private final double[] p;
  private final double certain;
  private final double possible;

  /** The log masses from the least value up. Threads that race make equal arrays. */
  private volatile double @Nullable [] logMasses;

  private PoissonBinomial(double[] p) {
    this.p = p;
    certain = (double) Arrays.stream(p).filter(chance -> chance == 1).count();
    possible = (double) Arrays.stream(p).filter(chance -> chance > 0).count();
  }

  /**
   * Makes the distribution.
   *
   * @param p the probabilities of 1 to 20,000 trials
   * @return the distribution
   * @throws IllegalArgumentException if a probability or their number is out of range
   */
  public static PoissonBinomial of(double... p) {
    Require.whole("the number of trials", p.length, 1, MAX_TRIALS);
    return new PoissonBinomial(
        Arrays.stream(p).map(chance -> Require.probability("p", chance) + 0.0).toArray());
  }

  /** {@return a copy of the trials' probabilities} */
  public double[] p() {
    return p.clone();
  }

  @Override
  protected double logMassAt(double k) {
    double[] known = logMasses;
    if (known == null) {
      known = normalised(ratios());
      logMasses = known;
    }
    return known[(int) (k - certain)];
  }

  /**
   * P(k + 1) / P(k) over the uncertain trials, added one by one. Ratios cannot underflow as masses
   * do.
   */
  private double[] ratios() {
    double[] odds =
        Arrays.stream(p)
            .filter(chance -> chance > 0 && chance < 1)
            .map(chance -> chance / (1 - chance))
            .toArray();
    double[] ratios = new double[odds.length];
    for (int n = 0; n < odds.length; n++) {
      for (int k = n; k > 0; k--) {
        ratios[k] = (ratios[k] + odds[n]) * (ratios[k - 1] / (ratios[k - 1] + odds[n]));
      }
      ratios[0] += odds[n];
    }
    return ratios;
  }

  /** Multiplies outwards from the mode, where the rounding errors are then least. */
  private static double[] normalised(double[] ratios) {
    int mode = (int) Arrays.stream(ratios).filter(ratio -> ratio > 1).count();
    double[] logs = new double[ratios.length + 1];
    for (int k = mode; k < ratios.length; k++) {
      logs[k + 1] = logs[k] + log(ratios[k]);
    }
    for (int k = mode; k > 0; k--) {
      logs[k - 1] = logs[k] - log(ratios[k - 1]);
    }
    double others = 0;
    for (int k = 0; k < logs.length; k++) {
      others += k == mode ? 0 : exp(logs[k]);
    }
    double logTotal = log1p(others);
    return Arrays.stream(logs).map(value -> value - logTotal).toArray();
  }

  @Override
  public double lowerBound() {
    return certain;
  }

  @Override
  public double upperBound() {
    return possible;
  }

  @Override
  public double mean() {
    return Arrays.stream(p).sum();
  }

  @Override
  public double variance() {
    return Arrays.stream(p).map(chance -> chance * (1 - chance)).sum();
  }

  @Override
  public double skewness() {
    double third = Arrays.stream(p).map(c -> c * (1 - c) * (1 - 2 * c)).sum();
    return third / variance() / Math.sqrt(variance());
  }

  @Override
  public double excessKurtosis() {
    double cumulant = Arrays.stream(p).map(c -> c * (1 - c)).map(v -> v * (1 - 6 * v)).sum();
    return cumulant / variance() / variance();
  }

  @Override
  public Optional<double[]> turningPoints() {
    // The mode is next to the mean (Darroch 1964).
    double below = Math.floor(mean());
    return turnsAt(logDensity(below + 1) > logDensity(below) ? below + 1 : below);
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("poisson-binomial").with("p", p);
  }

  /** The family in specs. */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** For {@link java.util.ServiceLoader}. */
    public Provider() {
      super(
          List.of("poisson-binomial", "poisson-binom"),
          "The number of successes in trials with the listed probabilities",
          Parameter.other("p"));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(spec.list("p"));
    }
  }
}
