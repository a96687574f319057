package org.sortes.numerics.special;

import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;
import static org.sortes.numerics.special.Logarithms.LOG_SQRT_2PI;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;

/**
 * The normal distribution of mean 0 and variance 1, from the error functions of Commons Numbers.
 */
public final class StandardNormal {
  private static final double SQRT_2 = Math.sqrt(2);
  private static final double SQRT_HALF = Math.sqrt(0.5);
  private static final double SQRT_HALF_PI = Math.sqrt(Math.PI / 2);

  private StandardNormal() {}

  /** ln &phi;(z). */
  public static double logDensity(double z) {
    return -0.5 * z * z - LOG_SQRT_2PI;
  }

  /** &Phi;(z). */
  public static double cdf(double z) {
    return 0.5 * Erfc.value(-z * SQRT_HALF);
  }

  /** ln &Phi;(z), finite until z<sup>2</sup> overflows. */
  public static double logCdf(double z) {
    if (z < -5) {
      return logDensity(z) + log(millsRatio(-z));
    }
    return z < 0 ? log(cdf(z)) : log1p(-cdf(-z));
  }

  /** The z at which &Phi; is p. */
  public static double quantile(double p) {
    return 0 - SQRT_2 * InverseErfc.value(2 * p);
  }

  /** Mills's ratio &Phi;(&minus;z) / &phi;(z). */
  public static double millsRatio(double z) {
    return SQRT_HALF_PI * Erfcx.value(z * SQRT_HALF);
  }

  /** The fall of Mills's ratio from z to z + 2r, for z &gt; &minus;1 and r &ge; 0. */
  public static double millsRatioDrop(double z, double r) {
    double c = z + r;
    if (r > 0.05 * Math.max(1, c)) {
      return millsRatio(z) - millsRatio(c + r);
    }
    // Taylor's series about c: twice the sum of J(k) r^k over odd k, where J(0) is Mills's ratio,
    // J(-1) = 1 and (k + 1) J(k + 1) = J(k - 1) - c J(k). That is stable forwards only for small c.
    double sum = 0;
    if (c < 3) {
      double odd = 1;
      double even = millsRatio(c);
      double power = r;
      for (int k = 1; k <= 15; k += 2) {
        odd = (odd - c * even) / k;
        even = (even - c * odd) / (k + 1);
        sum += odd * power;
        power *= r * r;
      }
      return 2 * sum;
    }
    double ratio = 0;
    for (int k = 80; k >= 1; k--) {
      ratio = 1 / (c + (k + 1) * ratio);
      sum = r * ratio * (k % 2 + sum);
    }
    return 2 * sum / (c + ratio);
  }
}
