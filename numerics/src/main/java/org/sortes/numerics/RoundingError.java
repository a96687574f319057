package org.sortes.numerics;

/** What one operation rounds away, for differences that cancel down to it. */
public final class RoundingError {
  private RoundingError() {}

  /** The exact a + b less the rounded one (Knuth). */
  public static double ofSum(double a, double b) {
    double sum = a + b;
    double partOfB = sum - a;
    return (a - (sum - partOfB)) + (b - partOfB);
  }

  /** The exact ab less the rounded one (Dekker), without the cost of an emulated fma. */
  public static double ofProduct(double a, double b) {
    double aHigh = leadingHalf(a);
    double bHigh = leadingHalf(b);
    double aLow = a - aHigh;
    double bLow = b - bHigh;
    return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
  }

  /** Cuts to 26 bits. Unlike Dekker's split this cannot overflow; it costs one bit in 106. */
  private static double leadingHalf(double value) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(value) & (-1L << 27));
  }
}
