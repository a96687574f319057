package org.sortes.distributions;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.logRatio;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.Limits;
import org.sortes.distributions.internal.continuous.ExponentialDifferences;
import org.sortes.distributions.internal.continuous.Mode;
import org.sortes.numerics.special.IncompleteGamma;

/**
 * The hypoexponential distribution, of a sum of independent exponential variables: the time to pass
 * through several stages in turn. For distinct rates r<sub>i</sub>, P(X &gt; x) is the sum of
 * exp(&minus;r<sub>i</sub>x) &prod;<sub>j&ne;i</sub> r<sub>j</sub> / (r<sub>j</sub> &minus;
 * r<sub>i</sub>).
 *
 * <p>Its spec is {@code hypoexponential(rates=[1, 2, 3])}. The rates may be equal, nearly equal or
 * far apart, with no loss of accuracy. The time of a function grows with the cube of their number.
 *
 * @since 0.2.0
 */
public final class Hypoexponential extends ContinuousDistribution {
  private static final int MAX_RATES = 64;

  private final double[] rates;
  private final double[] ascending;

  private Hypoexponential(double[] rates) {
    this.rates = rates;
    ascending =
        Arrays.stream(rates).map(rate -> Limits.squarable("a rate", rate)).sorted().toArray();
  }

  /**
   * Makes the distribution.
   *
   * @param rates those of 1 to 64 stages, each in [1e-100, 1e100]
   * @return the distribution
   * @throws IllegalArgumentException if a rate or their number is out of range
   */
  public static Hypoexponential of(double... rates) {
    Require.whole("the number of rates", rates.length, 1, MAX_RATES);
    return new Hypoexponential(rates.clone());
  }

  /** {@return a copy of the rates, in the order given} */
  public double[] rates() {
    return rates.clone();
  }

  @Override
  protected double logPdf(double x) {
    int last = ascending.length - 1;
    return (x == 0 ? (last == 0 ? 0 : -INFINITY) : logStages(x)[last]) + log(ascending[last]);
  }

  @Override
  protected double tail(double x, boolean upper) {
    return exp(logFarTail(x, upper));
  }

  @Override
  protected double logFarTail(double x, boolean upper) {
    if (!upper) {
      // Having left is being in one more stage, of rate 0. The order of the rates does not matter.
      double[] nodes = DoubleStream.concat(DoubleStream.of(0), Arrays.stream(ascending)).toArray();
      double logRates = Arrays.stream(ascending).map(rate -> logRatio(x, 1 / rate)).sum();
      return logRates + ExponentialDifferences.logs(nodes, x)[ascending.length];
    }
    double[] stages = logStages(x);
    double most = Arrays.stream(stages).max().orElseThrow();
    return most == -INFINITY
        ? most
        : most + log(Arrays.stream(stages).map(stage -> exp(stage - most)).sum());
  }

  /** The log probability of being in each stage at the time x, if the slowest come first. */
  private double[] logStages(double x) {
    double[] logs =
        ExponentialDifferences.logs(
            Arrays.stream(ascending).map(rate -> rate - ascending[0]).toArray(), x);
    double logFactor = -ascending[0] * x;
    for (int j = 0; j < logs.length; j++) {
      logs[j] += logFactor;
      logFactor += logRatio(x, 1 / ascending[j]);
    }
    return logs;
  }

  @Override
  protected double inverseTail(double p, boolean upper) {
    // The guess is from the gamma of the same mean and variance.
    double scale = variance() / mean();
    return solve(p, upper, scale * new IncompleteGamma(mean() / scale).inverse(p, upper));
  }

  @Override
  public double lowerBound() {
    return 0;
  }

  @Override
  public double mean() {
    return Arrays.stream(ascending).map(rate -> 1 / rate).sum();
  }

  @Override
  public double variance() {
    return Arrays.stream(ascending).map(rate -> 1 / (rate * rate)).sum();
  }

  @Override
  public double skewness() {
    return 2 * powerSum(3) / powerSum(2) / Math.sqrt(powerSum(2));
  }

  @Override
  public double excessKurtosis() {
    return 6 * powerSum(4) / powerSum(2) / powerSum(2);
  }

  /** The sum of a power of the mean times, in units of the longest. */
  private double powerSum(int n) {
    return Arrays.stream(ascending).map(rate -> StrictMath.pow(ascending[0] / rate, n)).sum();
  }

  @Override
  public Optional<double[]> turningPoints() {
    // The density is log-concave. Its mode is on the scale of the second slowest stage.
    return rates.length == 1
        ? turnsAt()
        : turnsAt(exp(Mode.between(t -> logPdf(exp(t)), -log(ascending[1]) - 1, log(mean()))));
  }

  @Override
  public Optional<Variable> representation() {
    return Arrays.stream(ascending)
        .mapToObj(rate -> Variable.exponential(1 / rate))
        .reduce(Variable::plus);
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("hypoexponential").with("rates", rates);
  }

  /** The family in specs. */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** For {@link java.util.ServiceLoader}. */
    public Provider() {
      super(
          List.of("hypoexponential", "hypoexp"),
          "A sum of exponential times with the listed rates",
          Parameter.other("rates"));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(spec.list("rates"));
    }
  }
}
