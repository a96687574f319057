package org.sortes.distributions.internal.discrete;

import java.util.Arrays;
import org.sortes.kernels.Elementary;
import org.sortes.numerics.special.Logarithms;
import org.sortes.numerics.special.Stirling;

/**
 * Loader's (2000) form of a product of factorials and powers, in which nothing large cancels. The
 * caller supplies each count's excess over its expectation, which it knows more exactly than their
 * rounded difference.
 */
public final class SaddlePoint {
  private static final double[] SMALL_RESTS = new double[256];

  static {
    Arrays.setAll(SMALL_RESTS, SaddlePoint::computeRest);
  }

  private SaddlePoint() {}

  /** ln x! &minus; (x ln x &minus; x) for real x &ge; 0. */
  static double factorialRest(double x) {
    int whole = (int) x;
    return whole == x && whole < SMALL_RESTS.length ? SMALL_RESTS[whole] : computeRest(x);
  }

  private static double computeRest(double x) {
    // Near zero the rest is about -x ln x, and the two logarithms below would only cancel.
    return x < 1e-20 ? 0 : Stirling.error(x) + 0.5 * Elementary.log(x) + Logarithms.LOG_SQRT_2PI;
  }

  /** x ln(x/m) + m &minus; x, given also the excess x &minus; m. */
  static double deviance(double x, double m, double excess) {
    // An expectation underflows only where its count is too small to matter.
    return Stirling.deviance(x, x == 0 ? m : Math.max(m, Double.MIN_VALUE), -excess);
  }

  /** ln of C(x + y, x) p^x q^y for real x and y, given the excess x &minus; (x + y)p. */
  public static double logBinomial(double x, double y, double p, double q, double excess) {
    double n = x + y;
    return (factorialRest(n) - factorialRest(x) - factorialRest(y))
        - deviance(x, n * p, excess)
        - deviance(y, n * q, -excess);
  }

  /**
   * ln of the probability of the table with rows (a, b) and (c, d) given its margins, for real
   * cells, given the excess of a over its expectation.
   */
  public static double logFourfold(double a, double b, double c, double d, double excess) {
    double top = a + b;
    double bottom = c + d;
    double left = a + c;
    double right = b + d;
    double total = top + bottom;
    double rests =
        (factorialRest(top) - factorialRest(a) - factorialRest(b))
            + (factorialRest(bottom) - factorialRest(c) - factorialRest(d))
            - (factorialRest(total) - factorialRest(left) - factorialRest(right));
    return rests
        - deviance(a, expected(top, left, total), excess)
        - deviance(b, expected(top, right, total), -excess)
        - deviance(c, expected(bottom, left, total), -excess)
        - deviance(d, expected(bottom, right, total), excess);
  }

  private static double expected(double row, double column, double total) {
    return Math.max(row, column) / total * Math.min(row, column);
  }

  /** ln of the Poisson mass at k, given also k minus the mean. */
  public static double logPoisson(double k, double mean, double excess) {
    return -deviance(k, mean, excess) - factorialRest(k);
  }
}
