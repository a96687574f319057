package org.sortes.numerics;

import java.util.function.DoubleUnaryOperator;

/**
 * Tells a function that was written to end from one that drops to zero because a step inside it
 * overflows or underflows, as (1 + exp(x))<sup>&minus;0.002</sup> does at 709.78. The steps cannot
 * be seen, but the limits of doubles leave their digits in the place or the height of the drop. A
 * drop that was meant matches them by chance about once in 10<sup>8</sup>.
 */
public final class Overflow {
  /** The logarithms of the largest double and of half the least, without their signs. */
  private static final double[] LIMITS = {709.782712893384, 745.1332191019412};

  /** The logarithm of the least double, which is the last value before an underflow. */
  private static final double LOG_LEAST = -744.4400719213812;

  /** Where the gamma function overflows. */
  private static final double GAMMA_LIMIT = 171.6243769563027;

  private Overflow() {}

  /**
   * The point at which a function drops to zero, if that bears the marks of an overflow.
   *
   * @param logF the logarithm of the function
   * @param inside a point at which the function is positive
   * @param outside a point at which it is zero
   * @return the last point at which it is positive, or NaN if the drop seems to be meant
   */
  public static double find(DoubleUnaryOperator logF, double inside, double outside) {
    double side = Math.signum(outside - inside);
    double beyond =
        OrderedDoubles.least(
            t -> !(logF.applyAsDouble(side * t) > Double.NEGATIVE_INFINITY),
            side * inside,
            side * outside);
    double x = side * Math.nextDown(beyond);
    double log = logF.applyAsDouble(x);
    double size = Math.abs(x);
    // A power of the largest or the least double, but not that double itself.
    boolean byHeight = log > -700 && (isShort(log / LIMITS[0]) || isShort(log / LOG_LEAST));
    boolean marked = Math.abs(size - GAMMA_LIMIT) < 1e-9 || Math.abs(size + 1 - GAMMA_LIMIT) < 1e-9;
    for (double limit : LIMITS) {
      // exp(a x), exp(x / a), exp(a x^2), exp(a / x), exp(x - a), x^a and cosh(x).
      for (double u : new double[] {size, size * size, 1 / size, StrictMath.log(size)}) {
        marked |= isShort(u / limit) || isShort(limit / u);
      }
      marked |= size < 1e6 && (isShort(x - limit) || isShort(x + limit));
      marked |= isShort(size / (limit + StrictMath.log(2)));
    }
    // A round place was chosen, unless the height says otherwise, as for 2^x at 1024.
    boolean round = isShort(x) || isShort(side * beyond);
    return byHeight || (marked && !round) ? x : Double.NaN;
  }

  /** Whether a number has at most four digits, but for rounding. */
  private static boolean isShort(double value) {
    double size = Math.abs(value);
    if (!(size > 1e-30 && size < 1e30)) {
      return false;
    }
    double digits = size * StrictMath.pow(10, 3 - Math.floor(StrictMath.log10(size)));
    return Math.abs(digits - Math.rint(digits)) < 2e-14 * digits;
  }
}
