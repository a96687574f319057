package org.sortes.numerics;

import java.util.function.DoublePredicate;

/** Doubles by their rank, in which 64 halvings find any of them. Both zeros have rank 0. */
public final class OrderedDoubles {
  private OrderedDoubles() {}

  /** The place of a double in their order. */
  public static long rank(double x) {
    long bits = Double.doubleToRawLongBits(x);
    return bits >= 0 ? bits : -(bits & Long.MAX_VALUE);
  }

  /** The double of a rank. */
  public static double at(long rank) {
    return rank >= 0 ? Double.longBitsToDouble(rank) : -Double.longBitsToDouble(-rank);
  }

  /** The mean of two ranks, rounded down, without overflow. */
  public static long middle(long a, long b) {
    return (a & b) + ((a ^ b) >> 1);
  }

  /** The least x in [lower, upper] from which on a condition holds, or else the upper end. */
  public static double least(DoublePredicate holds, double lower, double upper) {
    long no = rank(lower) - 1;
    long yes = rank(upper);
    while (no + 1 < yes) {
      long middle = middle(no, yes);
      if (holds.test(at(middle))) {
        yes = middle;
      } else {
        no = middle;
      }
    }
    return at(yes);
  }
}
