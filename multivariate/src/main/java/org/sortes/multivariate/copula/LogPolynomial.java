package org.sortes.multivariate.copula;

import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.log1pExp;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The polynomial in the d-th derivative of an Archimedean generator, by the logarithms of its
 * coefficients. The closed forms alternate in sign (Hofert, M&auml;chler and McNeil 2012). This
 * recurrence has only positive terms, so it holds in any dimension:
 *
 * <p>c(n + 1, k) = keep(n, k) c(n, k) + raise(k) c(n, k &minus; 1), for the powers k from 1 to n +
 * 1.
 */
final class LogPolynomial {
  /** The factor by which power k of degree n passes to the next degree. */
  interface Keep {
    double of(int n, int k);
  }

  private final int degree;
  private final double first;
  private final Keep keep;
  private final IntToDoubleFunction raise;

  /** Computed when first needed, since it takes d^2 steps and drawing does without it. */
  private volatile double @Nullable [] logCoefficients;

  /** The polynomial of this degree, where that of degree 1 is {@code first} times x. */
  LogPolynomial(int degree, double first, Keep keep, IntToDoubleFunction raise) {
    this.degree = degree;
    this.first = first;
    this.keep = keep;
    this.raise = raise;
  }

  /** ln(e<sup>a</sup> + e<sup>b</sup>). */
  static double logSum(double a, double b) {
    double greater = Math.max(a, b);
    return Double.isInfinite(greater) ? greater : greater + log1pExp(-Math.abs(a - b));
  }

  /** The logarithm of the value at e<sup>logX</sup>. */
  double logAt(double logX) {
    double[] c = logCoefficients;
    if (c == null) {
      c = compute();
      logCoefficients = c;
    }
    double sum = Double.NEGATIVE_INFINITY;
    for (int k = 1; k <= degree; k++) {
      sum = logSum(sum, c[k] + k * logX);
    }
    return sum;
  }

  private double[] compute() {
    double[] c = new double[degree + 1];
    Arrays.fill(c, Double.NEGATIVE_INFINITY);
    c[1] = log(first);
    for (int n = 1; n < degree; n++) {
      c[n + 1] = log(raise.applyAsDouble(n + 1)) + c[n];
      for (int k = n; k >= 1; k--) {
        c[k] = logSum(log(keep.of(n, k)) + c[k], log(raise.applyAsDouble(k)) + c[k - 1]);
      }
    }
    return c;
  }
}
