package org.sortes.distributions;

import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.distributions.internal.discrete.MassCurve;
import org.sortes.distributions.internal.discrete.PowerSum;
import org.sortes.distributions.internal.discrete.ZipfCurve;
import org.sortes.kernels.Elementary;

/** Zipf's distribution: P(k) is proportional to k<sup>&minus;exponent</sup> for k = 1..n. */
public final class Zipf extends CurveBased {
  private final long n;
  private final double exponent;

  private Zipf(long n, double exponent) {
    this.n = n;
    this.exponent = exponent;
  }

  /**
   * Makes the distribution.
   *
   * @param n one or more
   * @param exponent in [0, inf)
   * @return the distribution
   */
  public static Zipf of(long n, double exponent) {
    return new Zipf(
        Require.whole("n", n, 1, Long.MAX_VALUE), Require.nonNegative("exponent", exponent) + 0.0);
  }

  /**
   * The greatest value.
   *
   * @return the parameter {@code n}
   */
  public long n() {
    return n;
  }

  /**
   * The power at which the masses fall.
   *
   * @return the parameter {@code exponent}
   */
  public double exponent() {
    return exponent;
  }

  @Override
  Spec toSpec() {
    return Spec.of("zipf").with("n", n).with("exponent", exponent);
  }

  @Override
  MassCurve newCurve() {
    return new ZipfCurve(n, exponent);
  }

  @Override
  double tail(double k, boolean upper) {
    if (exponent == 0) {
      return (upper ? (double) (n - (long) k) : k) / (double) n;
    }
    return super.tail(k, upper);
  }

  /** The quantile of the density x^-exponent on (1/2, n + 1/2). */
  @Override
  double guess(double p, boolean upper) {
    double u = upper ? 1 - p : p;
    double rise = 1 - exponent;
    double span = Elementary.log(2 * (double) n + 1);
    double log = rise == 0 ? u * span : Elementary.log1p(u * Elementary.expm1(rise * span)) / rise;
    return (Elementary.exp(log) - 1) / 2;
  }

  @Override
  public double mean() {
    return 1 + (moment(1) - moment(0));
  }

  @Override
  public double variance() {
    // Moments of X - 1, which stay accurate when nearly all the mass is at 1.
    double shift = moment(1) - moment(0);
    return moment(2) - 2 * moment(1) + moment(0) - shift * shift;
  }

  /** The sum of k^order P(k) over k = 2..n. */
  private double moment(int order) {
    return n == 1 ? 0 : Math.scalb(massAt(2), order) * PowerSum.relative(2, n, exponent - order);
  }
}
