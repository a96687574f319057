package org.sortes.numerics;

import java.util.function.DoubleUnaryOperator;

/** Climbs to a maximum inside a bracket. It needs no derivative, so it also climbs a jump. */
public final class GoldenSection {
  /** 2 minus the golden ratio: the share of the wider side at which the next point is tried. */
  public static final double SHARE = 0.3819660112501051;

  /** Enough sections to narrow a bracket by 2^-100. */
  private static final int MAX_STEPS = 150;

  private GoldenSection() {}

  /**
   * The highest point that is found between {@code a} and {@code b}.
   *
   * @param start a point that is no lower than either end
   * @param flat the search ends when the top is no more than this above both ends of the bracket; a
   *     negative value makes it go on to the last bit
   */
  public static double maximum(
      DoubleUnaryOperator f, double a, double start, double b, double flat) {
    return climb(f, a, start, b, flat, false);
  }

  /** As {@link #maximum}, among the whole numbers. */
  public static double wholeMaximum(DoubleUnaryOperator f, double a, double start, double b) {
    return climb(f, a, start, b, -1, true);
  }

  private static double climb(
      DoubleUnaryOperator f, double a, double start, double b, double flat, boolean whole) {
    double best = start;
    double top = f.applyAsDouble(best);
    double atA = f.applyAsDouble(a);
    double atB = f.applyAsDouble(b);
    for (int i = 0; i < MAX_STEPS && (flat < 0 || top - Math.min(atA, atB) > flat); i++) {
      boolean right = b - best > best - a;
      double far = right ? b : a;
      double x =
          best + (Double.isFinite(far - best) ? SHARE * (far - best) : SHARE * far - SHARE * best);
      x = !whole ? x : right ? Math.ceil(x) : Math.floor(x);
      if (x == best) {
        break;
      }
      double value = f.applyAsDouble(x);
      boolean higher = value > top;
      if (right == higher) {
        a = higher ? best : x;
        atA = higher ? top : value;
      } else {
        b = higher ? best : x;
        atB = higher ? top : value;
      }
      if (higher) {
        best = x;
        top = value;
      }
    }
    return best;
  }
}
