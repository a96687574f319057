package org.sortes.numerics.quadrature;

import java.util.function.DoubleUnaryOperator;
import org.sortes.kernels.Elementary;
import org.sortes.numerics.GoldenSection;

/** Finds the top of a peak, and tells whether it is a pole. */
public final class Peak {
  /** A bracket over which the logarithm changes by less than this is the top. */
  private static final double FLAT = 1e-3;

  private Peak() {}

  /** Climbs {@code logF} from {@code start} by golden sections, between {@code a} and {@code b}. */
  public static double climb(DoubleUnaryOperator logF, double a, double start, double b) {
    return GoldenSection.maximum(logF, a, start, b, FLAT);
  }

  /** The pole of {@code f} between {@code a} and {@code b}, which are close together; or NaN. */
  static double pole(DoubleUnaryOperator f, double a, double start, double b) {
    double top = climb(x -> Elementary.log(Math.abs(f.applyAsDouble(x))), a, start, b);
    double ulp = Math.ulp(top);
    if (Math.min(top - a, b - top) < 8 * ulp) {
      return Double.NaN;
    }
    double pole = Double.NaN;
    double leastError = Double.POSITIVE_INFINITY;
    // The highest double may be a neighbour of the pole: take the one that fits a power law best.
    for (int shift = -2; shift <= 2; shift++) {
      double point = top + shift * ulp;
      Cap left = Cap.fit(f, point, point - Panel.MIN_ULPS * ulp, 2);
      Cap right = Cap.fit(f, point, point + Panel.MIN_ULPS * ulp, 2);
      double error = left.error() + right.error();
      if (Math.min(left.power(), right.power()) < 0.99 && error <= leastError) {
        pole = point;
        leastError = error;
      }
    }
    return pole;
  }
}
