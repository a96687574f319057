package org.sortes.distributions;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;
import static org.sortes.numerics.special.Logarithms.logRatio;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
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
import org.sortes.distributions.internal.Limits;
import org.sortes.numerics.OrderedDoubles;
import org.sortes.numerics.special.StandardNormal;

/**
 * The folded normal distribution, of |Y| for a normal Y with density f. Its density is f(x) +
 * f(&minus;x) for x &ge; 0.
 *
 * <p>Its spec is {@code folded-normal(mean, sd)}. The parameters are those of Y. With a mean of
 * zero it is the half-normal distribution.
 */
public final class FoldedNormal extends ContinuousDistribution {
  private final double normalMean;
  private final double normalSd;

  private FoldedNormal(double normalMean, double normalSd) {
    this.normalMean = normalMean;
    this.normalSd = normalSd;
  }

  /**
   * Makes the distribution.
   *
   * @param normalMean the mean of Y, in [-1e300, 1e300] and at most 1e300 standard deviations from
   *     zero
   * @param normalSd the standard deviation of Y, above zero
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static FoldedNormal of(double normalMean, double normalSd) {
    Require.within(
        "mean / sd",
        Limits.location("mean", normalMean) / Require.positive("sd", normalSd),
        -1e300,
        1e300);
    return new FoldedNormal(normalMean, normalSd);
  }

  /**
   * The mean of Y.
   *
   * @return the parameter
   */
  public double normalMean() {
    return normalMean;
  }

  /**
   * The standard deviation of Y.
   *
   * @return the parameter
   */
  public double normalSd() {
    return normalSd;
  }

  @Override
  protected double logPdf(double x) {
    return StandardNormal.logDensity(standardize(x)) + log1p(reflection(x)) + logConstant();
  }

  @Override
  protected double computeLogConstant() {
    return -log(normalSd);
  }

  @Override
  protected double tail(double x, boolean upper) {
    if (!upper && isNearFold(x)) {
      return exp(logLowerNearFold(x));
    }
    double z = standardize(x);
    double folded = StandardNormal.cdf(-x / normalSd - offset());
    return upper ? StandardNormal.cdf(-z) + folded : Math.max(0, StandardNormal.cdf(z) - folded);
  }

  @Override
  protected double logFarTail(double x, boolean upper) {
    if (!upper && isNearFold(x)) {
      return logLowerNearFold(x);
    }
    double z = Math.abs(standardize(x));
    double folded = reflection(x) * StandardNormal.millsRatio(x / normalSd + offset());
    return StandardNormal.logDensity(z)
        + log(StandardNormal.millsRatio(z) + (upper ? folded : -folded));
  }

  @Override
  protected double inverseTail(double p, boolean upper) {
    double z = StandardNormal.quantile(upper ? Math.max(0.5 * p, Double.MIN_VALUE) : p);
    double guess = Math.abs(normalMean) + normalSd * (upper ? -z : z);
    if (!upper && guess < normalSd) {
      // The density is level at the fold.
      guess = Math.min(normalSd, exp(log(p) - logPdf(0)));
    }
    return solve(p, upper, guess);
  }

  @Override
  public double lowerBound() {
    return 0;
  }

  @Override
  public double mean() {
    return Math.abs(normalMean) + normalSd * meanExcess();
  }

  @Override
  public double variance() {
    double excess = meanExcess();
    return normalSd * (1 - excess * (2 * offset() + excess)) * normalSd;
  }

  @Override
  public Optional<double[]> turningPoints() {
    // Beyond one standard deviation from the fold, the mode z solves z = m tanh(m z).
    double m = offset();
    return m > 1
        ? turnsAt(normalSd * OrderedDoubles.least(z -> z >= m * StrictMath.tanh(m * z), 0x1p-40, m))
        : turnsAt();
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.normal(normalMean, normalSd).abs());
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("folded-normal").with("mean", normalMean).with("sd", normalSd);
  }

  /** The distance of the normal mean from the fold, in standard deviations. */
  private double offset() {
    return Math.abs(normalMean) / normalSd;
  }

  private double standardize(double x) {
    return (x - Math.abs(normalMean)) / normalSd;
  }

  /** Whether the cdf, as a difference of two normal tails, would cancel. */
  private boolean isNearFold(double x) {
    return x / normalSd * Math.max(1, offset()) < 0.5;
  }

  /** ln cdf near the fold: 2 phi(m) z times the sum of He(n, m) z^n / (n + 1)! over even n. */
  private double logLowerNearFold(double x) {
    double z = x / normalSd;
    double m = offset();
    double sum = 1;
    double even = 1;
    double odd = m * z;
    for (int n = 2; n <= 24; n += 2) {
      even = (m * z * odd - z * z * even) / n;
      odd = (m * z * even - z * z * odd) / (n + 1);
      sum += even / (n + 1);
    }
    return StandardNormal.logDensity(m) + logRatio(x, normalSd) + log(2 * sum);
  }

  /** The density that is folded onto x, over the density that was there. */
  private double reflection(double x) {
    return offset() == 0 ? 1 : exp(-2 * offset() * (x / normalSd));
  }

  /** The mean less |normalMean|, in standard deviations. */
  private double meanExcess() {
    double m = offset();
    return 2 * (exp(StandardNormal.logDensity(m)) - m * StandardNormal.cdf(-m));
  }

  /**
   * The family in specs.
   *
   * @since 0.2.0
   */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** The steps from 0 to the mean of the data at which the likelihood equation is tried. */
    private static final int GRID = 16;

    /** For {@link java.util.ServiceLoader}. */
    public Provider() {
      super(
          List.of("folded-normal", "foldnorm"),
          "The absolute value of a normal variable",
          Parameter.real("mean"),
          Parameter.positive("sd"));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1));
    }

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(Provider::solve);
    }

    /**
     * The mean enters by its size only, and is taken as positive. The likelihood is stationary at
     * mean 0, where the information vanishes; that is the estimate unless another point is higher.
     */
    private static void solve(EstimationProblem p) {
      Sample sample = p.sample();
      sample.requireAtLeast(0);
      double mean = sample.mean();
      double spread = sample.spreadAbout(mean);
      if (!p.isOpen(0)) {
        p.startAt(Double.NaN, sample.spreadAbout(Math.abs(p.value(0))));
        return;
      }
      // With sd free, sd^2 + mean^2 is the mean square at every stationary point.
      DoubleUnaryOperator sd =
          m -> p.isOpen(1) ? Math.sqrt(spread * spread + (mean - m) * (mean + m)) : p.value(1);
      DoubleUnaryOperator score =
          m -> {
            double s = sd.applyAsDouble(m);
            return sample.mean(x -> x * StrictMath.tanh(m / s * (x / s))) - m;
          };
      double[] folded = {0, sd.applyAsDouble(0)};
      for (int i = GRID; i > 0; i--) {
        double m = mean * i / GRID;
        if (i < GRID ? score.applyAsDouble(m) > 0 : score.applyAsDouble(m) > -1e-9 * mean) {
          if (i < GRID && score.applyAsDouble(m + mean / GRID) < 0) {
            m = new BrentSolver(1e-9, 0, 0).findRoot(score, m, m + mean / GRID);
          }
          double[] point = {m, sd.applyAsDouble(m)};
          if (height(sample, point) > height(sample, folded)) {
            p.startAt(point);
            return;
          }
        }
      }
      p.settle(0, 0);
      p.settle(1, folded[1]);
    }

    private static double height(Sample sample, double[] point) {
      return point[1] > 0 ? sample.mean(of(point[0], point[1])::logDensity) : -INFINITY;
    }
  }
}
