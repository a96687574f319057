package org.sortes.numerics.special;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.sinh;
import static org.sortes.numerics.special.Logarithms.logRatio;

/**
 * The modified Bessel function that Commons Numbers lacks. Its bits are the same on every platform.
 */
public final class Bessel {
  private Bessel() {}

  /**
   * ln(exp(z) K<sub>1</sub>(z)) for z &gt; 0. It is the integral of exp(&minus;2z
   * sinh<sup>2</sup>(t/2)) cosh t over t &gt; 0 (DLMF 10.32.9), on which the trapezoidal rule
   * converges geometrically.
   */
  public static double logScaledK1(double z) {
    if (z < 1e-9) {
      return z - log(z);
    }
    if (z > 1e17) {
      return 0.5 * logRatio(Math.PI / 2, z);
    }
    double step = 1 / Math.sqrt(20 + 2.5 * z);
    double sum = 0.5;
    double exponent = 0;
    for (int k = 1; exponent < 42; k++) {
      double half = sinh(0.5 * step * k);
      double excess = 2 * half * half;
      exponent = z * excess;
      sum += exp(-exponent) * (1 + excess);
    }
    return log(sum * step);
  }
}
