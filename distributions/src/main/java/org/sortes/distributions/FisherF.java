package org.sortes.distributions;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.logRatio;
import static org.sortes.numerics.special.Logarithms.timesLog;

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
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.continuous.Entropies;
import org.sortes.numerics.special.IncompleteBeta;

/**
 * The F distribution, of (A / df1) / (B / df2) for independent &chi;<sup>2</sup> variables A and B.
 * Its density is proportional to x<sup>df1/2&minus;1</sup> (1 + x df1 /
 * df2)<sup>&minus;(df1+df2)/2</sup> for x &ge; 0.
 *
 * <p>Its spec is {@code f(df1, df2)}. The mean is infinite for df2 &le; 2, and the variance for df2
 * &le; 4.
 */
public final class FisherF extends BetaBased {
  private final double df1;
  private final double df2;

  private FisherF(double df1, double df2) {
    this.df1 = df1;
    this.df2 = df2;
  }

  /**
   * Makes the distribution.
   *
   * @param df1 the degrees of freedom of the numerator, in [1e-100, 1e100]
   * @param df2 the degrees of freedom of the denominator, in [1e-100, 1e100]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static FisherF of(double df1, double df2) {
    return new FisherF(
        Require.within("df1", df1, 1e-100, 1e100), Require.within("df2", df2, 1e-100, 1e100));
  }

  /**
   * The degrees of freedom of the numerator.
   *
   * @return the parameter
   */
  public double df1() {
    return df1;
  }

  /**
   * The degrees of freedom of the denominator.
   *
   * @return the parameter
   */
  public double df2() {
    return df2;
  }

  @Override
  IncompleteBeta createStandard() {
    return new IncompleteBeta(0.5 * df1, 0.5 * df2);
  }

  @Override
  protected double computeLogConstant() {
    return logRatio(df1, df2);
  }

  @Override
  protected double logPdf(double x) {
    double odds = df1 / df2 * x;
    if (isNormal(odds)) {
      return standard().logKernel(odds / (1 + odds), 1 / (1 + odds)) - log(x);
    }
    // Near either end the density is a power of x.
    double power = odds < 1 ? 0.5 * df1 : -0.5 * df2;
    return power * logConstant() + timesLog(power - 1, x) - standard().logBeta();
  }

  @Override
  protected double tail(double x, boolean upper) {
    return evaluate(x, upper, false);
  }

  @Override
  protected double logFarTail(double x, boolean upper) {
    return evaluate(x, upper, true);
  }

  @Override
  protected double inverseTail(double p, boolean upper) {
    double odds = standard().inverseOdds(p, upper);
    return isNormal(odds)
        ? df2 / df1 * odds
        : exp(standard().logOddsNearEnd(p, upper, odds > 1) - logConstant());
  }

  @Override
  public double lowerBound() {
    return 0;
  }

  @Override
  public double mean() {
    return df2 > 2 ? df2 / (df2 - 2) : INFINITY;
  }

  @Override
  public double variance() {
    return df2 > 4 ? 2 * mean() * mean() * (df1 + df2 - 2) / (df1 * (df2 - 4)) : INFINITY;
  }

  @Override
  public double skewness() {
    if (df2 <= 6) {
      return df2 > 4 ? INFINITY : Double.NaN;
    }
    double sum = df1 + df2 - 2;
    return (df1 + sum) / (df2 - 6) * Math.sqrt(8 * (df2 - 4) / (df1 * sum));
  }

  @Override
  public double excessKurtosis() {
    if (df2 <= 8) {
      return df2 > 4 ? INFINITY : Double.NaN;
    }
    double share = (df2 - 4) / df1 * (df2 - 2) * ((df2 - 2) / (df1 + df2 - 2));
    return 12 * (5 * df2 - 22 + share) / (df2 - 6) / (df2 - 8);
  }

  @Override
  public double entropy() {
    return Entropies.betaOdds(df1 / 2, df2 / 2) - logConstant();
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt(df1 > 2 ? (df1 - 2) / df1 * (df2 / (df2 + 2)) : 0);
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.gammaRatio(df1 / 2, df2 / 2));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("f").with("df1", df1).with("df2", df2);
  }

  private double evaluate(double x, boolean upper, boolean logarithm) {
    double odds = df1 / df2 * x;
    return isNormal(odds)
        ? tailAtOdds(odds, upper, logarithm)
        : standard().tailNearEnd(logConstant() + log(x), upper, logarithm);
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
          List.of("f", "fisher-f", "fisher-snedecor"),
          "The ratio of two mean squares",
          Parameter.positive("df1"),
          Parameter.positive("df2"));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1));
    }

    @Override
    public Fitting fitting() {
      return Fitting.startingAt(Provider::start);
    }

    private static double[] start(Sample sample) {
      sample.requirePositive();
      return new double[] {5, 5};
    }
  }
}
