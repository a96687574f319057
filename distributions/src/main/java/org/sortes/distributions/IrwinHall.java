package org.sortes.distributions;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;

import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.numerics.special.StandardNormal;
import org.sortes.numerics.special.Stirling;
import org.sortes.numerics.special.UniformSum;

/** The Irwin&ndash;Hall distribution: the sum of n independent uniform variables on (0, 1). */
public final class IrwinHall extends ContinuousDistribution {
  private static final int MAX_TERMS = 1_000_000;

  private final int n;

  private IrwinHall(int n) {
    this.n = n;
  }

  /**
   * Makes the distribution.
   *
   * @param n the number of terms, from 1 to 1,000,000
   * @return the distribution
   * @throws IllegalArgumentException if {@code n} is out of range
   */
  public static IrwinHall of(int n) {
    return new IrwinHall((int) Require.whole("n", n, 1, MAX_TERMS));
  }

  /**
   * The number of terms.
   *
   * @return the parameter
   */
  public int n() {
    return n;
  }

  @Override
  double pdf(double x) {
    return UniformSum.density(n, Math.min(x, n - x));
  }

  @Override
  double logPdf(double x) {
    return UniformSum.logDensity(n, Math.min(x, n - x));
  }

  @Override
  double tail(double x, boolean upper) {
    double beyond = UniformSum.cdf(n, Math.min(x, n - x));
    return (x > mean()) == upper ? beyond : 1 - beyond;
  }

  @Override
  double logFarTail(double x, boolean upper) {
    return UniformSum.logCdf(n, Math.min(x, n - x));
  }

  @Override
  double inverseTail(double p, boolean upper) {
    // Up to 1 the cdf is x^n / n!, and beyond that it is less.
    double x = exp((log(p) + Stirling.logGamma(n + 1.0)) / n);
    if (p == 0.5) {
      x = mean();
    } else if (x > 1) {
      x = solve(p, false, Math.max(x, mean() + Math.sqrt(variance()) * StandardNormal.quantile(p)));
    }
    return upper ? n - x : x;
  }

  @Override
  public double lowerBound() {
    return 0;
  }

  @Override
  public double upperBound() {
    return n;
  }

  @Override
  public double mean() {
    return 0.5 * n;
  }

  @Override
  public double variance() {
    return n / 12.0;
  }

  @Override
  public String defaultMethod() {
    return "convolution";
  }

  @Override
  Spec toSpec() {
    return Spec.of("irwin-hall").with("n", n);
  }
}
