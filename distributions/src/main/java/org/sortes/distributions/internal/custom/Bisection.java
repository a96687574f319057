package org.sortes.distributions.internal.custom;

import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;

/** Bisection over the doubles in their order, which ends in 64 steps whatever the range. */
final class Bisection {
  private Bisection() {}

  /** The least double in (from, to] where a condition holds that, once true, stays true. */
  static double least(DoublePredicate holds, double from, double to) {
    long low = rank(from);
    long high = rank(to);
    while (low + 1 < high) {
      long middle = (low & high) + ((low ^ high) >> 1);
      if (holds.test(ofRank(middle))) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return ofRank(high);
  }

  /** The least index from 0 to {@code last} where such a condition holds, or else the last. */
  static int leastIndex(IntPredicate holds, int last) {
    int low = 0;
    int high = last;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (holds.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return high;
  }

  private static long rank(double x) {
    long bits = Double.doubleToRawLongBits(Math.abs(x));
    return x < 0 ? -bits : bits;
  }

  private static double ofRank(long rank) {
    double magnitude = Double.longBitsToDouble(Math.abs(rank));
    return rank < 0 ? -magnitude : magnitude;
  }
}
