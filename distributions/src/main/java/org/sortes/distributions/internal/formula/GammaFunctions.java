package org.sortes.distributions.internal.formula;

import org.apache.commons.numbers.gamma.Beta;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.LogGamma;
import org.sortes.numerics.WideDouble;
import org.sortes.numerics.special.Logarithms;
import org.sortes.numerics.special.Stirling;

/**
 * The gamma function and its relatives on the whole line. At a pole each is positive infinity, so
 * that 1/factorial(-1) and exp(-lgamma(0)) are zero, as the sums that use them mean.
 */
final class GammaFunctions {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** C(2k, k) is above the largest double from k = 515, and C(n, k) grows with n. */
  private static final int MAX_CHOSEN = 515;

  /** Up to here the gamma function is a double. */
  private static final double MAX_PLAIN = 170;

  /** Up to here a beta function that is no double is the quotient of gamma functions. */
  private static final double MAX_QUOTIENT = 1e4;

  private GammaFunctions() {}

  private static boolean isWhole(double x) {
    return x == Math.rint(x) && Double.isFinite(x);
  }

  private static boolean isPole(double x) {
    return x <= 0 && isWhole(x);
  }

  /** sin(&pi;x), with the whole turns taken off exactly. */
  private static double sinPi(double x) {
    double nearest = Math.rint(x);
    return StrictMath.sin(Math.PI * (x - nearest)) * (nearest % 2 == 0 ? 1 : -1);
  }

  static double gamma(double x) {
    return isPole(x) || x == INFINITY ? INFINITY : Gamma.value(x);
  }

  static WideDouble wideGamma(double x) {
    if (isPole(x) || !Double.isFinite(x)) {
      return WideDouble.of(gamma(x));
    } else if (Math.abs(x) < 1e-20) {
      return WideDouble.ONE.over(WideDouble.of(x));
    } else if (Math.abs(x) <= MAX_PLAIN / 2) {
      return WideDouble.of(Gamma.value(x));
    } else if (x < 0) {
      return WideDouble.of(-Math.PI / sinPi(x)).over(wideGamma(-x).times(x));
    } else if (x > 1e14) {
      return WideDouble.exp(logGamma(x));
    }
    double rest = StrictMath.exp(Logarithms.LOG_SQRT_2PI + Stirling.error(x)) / Math.sqrt(x);
    return WideDouble.of(x).pow(x).times(WideDouble.exp(-x)).times(rest);
  }

  /** ln |&Gamma;(x)|. */
  static double logGamma(double x) {
    if (isPole(x) || x == INFINITY) {
      return INFINITY;
    } else if (x >= Double.MIN_NORMAL) {
      return LogGamma.value(x);
    }
    return x > -MAX_PLAIN
        ? wideGamma(x).abs().log()
        : StrictMath.log(Math.abs(Math.PI / sinPi(x) / x)) - LogGamma.value(-x);
  }

  private static boolean isOrdinary(double a, double b) {
    return Math.min(a, b) > 1e-150 && Math.max(a, b) < 1e150;
  }

  static double beta(double a, double b) {
    return isOrdinary(a, b) ? Beta.value(a, b) : wideBeta(a, b).value();
  }

  static WideDouble wideBeta(double a, double b) {
    double small = Math.min(a, b);
    double large = Math.max(a, b);
    if (small > 0 && large == INFINITY) {
      return WideDouble.of(0);
    } else if (isPole(small) && isWhole(large) && large > 0 && small + large <= 0) {
      // The poles of the numerator and the denominator cancel.
      return wideBeta(large, 1 - small - large).times(large % 2 == 0 ? 1 : -1);
    } else if (isPole(a) || isPole(b)) {
      return WideDouble.of(Double.isNaN(small) ? small : INFINITY);
    } else if (large > MAX_QUOTIENT && small > 0) {
      return WideDouble.exp(Stirling.logBeta(a, b));
    } else if (large > MAX_QUOTIENT && small > -large / 2) {
      return wideGamma(small).times(WideDouble.exp(-Stirling.logGammaRatio(large, small)));
    }
    return wideGamma(a).times(wideGamma(b)).over(wideGamma(a + b));
  }

  /** ln |B(a, b)|. */
  static double logBeta(double a, double b) {
    return isOrdinary(a, b) ? LogBeta.value(a, b) : wideBeta(a, b).abs().log();
  }

  /** The binomial coefficient of any real numbers. */
  static double choose(double n, double k) {
    double factors = isWhole(n) ? Math.min(k, n - k) : k;
    if (!(n >= 0 && isWhole(k) && factors >= 0 && factors <= MAX_CHOSEN)) {
      return wideChoose(n, k).value();
    }
    double product = 1;
    for (int i = 1; i <= factors; i++) {
      double factor = n - (factors - i);
      // Multiplying first keeps small whole results exact; dividing first avoids overflow.
      product = product < 0x1p53 ? product * factor / i : product / i * factor;
    }
    return product;
  }

  static WideDouble wideChoose(double n, double k) {
    if (Double.isNaN(n) || !Double.isFinite(k)) {
      return WideDouble.of(Double.NaN);
    } else if (isPole(k + 1) || (isWhole(k) && isWhole(n) && n >= 0 && k > n)) {
      return WideDouble.of(0);
    } else if (n < 0 && isWhole(k)) {
      double size = choose(k - n - 1, k);
      boolean exact = isWhole(n) && Math.max(size, k - n) < 0x1p53;
      return (exact ? WideDouble.of(size) : reciprocalBeta(k + 1, -n).over(WideDouble.of(k - n)))
          .times(k % 2 == 0 ? 1 : -1);
    } else if (isPole(n + 1)) {
      return WideDouble.of(INFINITY);
    } else if (k > n + 0.5) {
      // By reflection. The sine of the difference is expanded, as k - n may have been rounded.
      double sine = sinPi(k) * sinPi(n % 2 + 0.5) - sinPi(k % 2 + 0.5) * sinPi(n);
      return wideBeta(k - n, n + 1).times(sine / Math.PI);
    }
    return reciprocalBeta(n - k + 1, k + 1).over(WideDouble.of(n + 1));
  }

  private static WideDouble reciprocalBeta(double a, double b) {
    return WideDouble.ONE.over(wideBeta(a, b));
  }
}
