package org.sortes.numerics.special;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.expm1;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;

/**
 * Expressions in log and exp whose plain forms cancel or overflow. Their bits are the same on every
 * platform.
 */
public final class Logarithms {
  /** ln 2. */
  public static final double LOG_2 = log(2);

  /** ln &radic;(2&pi;), correctly rounded. */
  public static final double LOG_SQRT_2PI = 0.9189385332046728;

  private Logarithms() {}

  /** ln(x / y) for x &ge; 0 and y &gt; 0, also where the ratio is near 1 or is no double. */
  public static double logRatio(double x, double y) {
    double ratio = x / y;
    if (ratio >= Double.MIN_NORMAL && ratio <= Double.MAX_VALUE) {
      // Between 1/2 and 2 the difference is exact.
      return ratio > 0.5 && ratio < 2 ? log1p((x - y) / y) : log(ratio);
    }
    return log(x) - log(y);
  }

  /** a ln x, which is zero for a = 0 whatever x is. */
  public static double timesLog(double a, double x) {
    return a == 0 ? 0 : a * log(x);
  }

  /** scale &times; exp(t), also where exp(t) alone is no double. */
  public static double scaledExp(double scale, double t) {
    if (Math.abs(t) < 700) {
      return scale * exp(t);
    }
    double root = exp(0.25 * t);
    return scale == 0 ? 0 : scale * root * root * root * root;
  }

  /** ln(1 + exp(t)). */
  public static double log1pExp(double t) {
    return Math.max(t, 0) + log1p(exp(-Math.abs(t)));
  }

  /** ln(1 &minus; exp(t)) for t &le; 0. */
  public static double log1mExp(double t) {
    return t > -LOG_2 ? log(-expm1(t)) : log1p(-exp(t));
  }

  /** ln(1 + t) / t &minus; 1 for finite t &ge; &minus;1, accurate near zero. */
  static double log1pDefect(double t) {
    if (t < -0.28 || t > 0.4) {
      return (log1p(t) - t) / t;
    }
    // ln(1 + t) = 2 atanh(s) with s = t / (2 + t), and 2s - t = -st. Here s^2 < 0.028.
    double inverse = 1 / (2 + t);
    double s = t * inverse;
    double z = s * s;
    double z2 = z * z;
    double z4 = z2 * z2;
    double low = (2.0 / 3 + z * (2.0 / 5)) + (2.0 / 7 + z * (2.0 / 9)) * z2;
    double middle = (2.0 / 11 + z * (2.0 / 13)) + (2.0 / 15 + z * (2.0 / 17)) * z2;
    double high = 2.0 / 19 + z * (2.0 / 21);
    return ((high * z4 + middle) * z4 + low) * z * inverse - s;
  }
}
