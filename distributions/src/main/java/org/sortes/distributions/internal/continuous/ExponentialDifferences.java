package org.sortes.distributions.internal.continuous;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.logRatio;

import java.util.Arrays;

/**
 * The divided differences of exp(&minus;z) at the nodes z = rate &times; t, for ascending rates of
 * which the first is 0. Equal and nearly equal nodes lose nothing, since only positive numbers are
 * added.
 *
 * <p>The table of differences is the exponential of a bidiagonal matrix (Opitz 1964). It is summed
 * as a series at a small t, and squared for each doubling of t, with the diagonal computed afresh
 * (McCurdy, Ng and Parlett 1984). An entry from node i to node j is kept times the product of
 * max(1, z) over the nodes after i up to j, so that it cannot underflow.
 */
public final class ExponentialDifferences {
  /** The series is summed with every node below 1/2, and 2^-16 / 16! is below a rounding. */
  private static final int TERMS = 16;

  /** Once every positive node is above this, a doubling changes no scaled entry. */
  private static final double SETTLED = 1e20;

  private ExponentialDifferences() {}

  /** For each j, the logarithm of the size of the difference over the nodes 0 to j. */
  public static double[] logs(double[] rates, double t) {
    int n = rates.length;
    double leastPositive = Arrays.stream(rates).filter(rate -> rate > 0).findFirst().orElse(1);
    double last = Math.min(t, SETTLED / leastPositive);
    int doublings = Math.max(0, Math.getExponent(rates[n - 1] * last) + 2);
    double time = Math.scalb(last, -doublings);
    double[][] table = series(rates, time);
    for (int i = 0; i < doublings; i++, time *= 2) {
      square(table, rates, time);
    }
    double[] logs = new double[n];
    double logScale = 0;
    for (int j = 0; j < n; j++) {
      logScale += rates[j] * t > 1 ? -logRatio(1 / rates[j], t) : 0;
      logs[j] = log(table[0][j]) - logScale;
    }
    return logs;
  }

  /** From the complete symmetric polynomials h of the nodes' distances below the greatest. */
  private static double[][] series(double[] rates, double t) {
    int n = rates.length;
    double top = rates[n - 1] * t;
    double[][] table = new double[n][n];
    for (int i = 0; i < n; i++) {
      double[] h = new double[TERMS];
      h[0] = 1;
      double factor = exp(-top);
      for (int j = i; j < n; j++) {
        for (int m = 1; m < TERMS; m++) {
          h[m] += (top - rates[j] * t) * h[m - 1];
        }
        double sum = 0;
        for (int m = TERMS - 1; m >= 0; m--) {
          sum = h[m] + sum / (j - i + m + 1);
        }
        table[i][j] = factor * sum;
        factor /= j - i + 1;
      }
    }
    return table;
  }

  /** Leibniz's rule, row by row: a row needs only itself and those below it. */
  private static void square(double[][] table, double[] rates, double t) {
    int n = rates.length;
    double[] row = new double[n];
    for (int i = 0; i < n; i++) {
      double factor = 1;
      for (int j = i + 1; j < n; j++) {
        factor *= Math.max(0.5, Math.min(1, rates[j] * t));
        double sum = 0;
        for (int k = i; k <= j; k++) {
          sum += table[i][k] * table[k][j];
        }
        row[j] = factor * sum;
      }
      System.arraycopy(row, i + 1, table[i], i + 1, n - i - 1);
      table[i][i] = exp(-2 * rates[i] * t);
    }
  }
}
