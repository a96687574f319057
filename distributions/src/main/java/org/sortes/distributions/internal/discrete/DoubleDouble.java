package org.sortes.distributions.internal.discrete;

/**
 * A number held as the sum of two doubles, above all a mean. A mass z standard deviations out
 * changes by z times the error of the mean in standard deviations, which for 10<sup>18</sup> trials
 * and one double would be in the seventh digit.
 *
 * @param high the nearest double
 * @param low the rest
 */
public record DoubleDouble(double high, double low) {
  /** The low bits of a long that a double may not have room for. */
  private static final long LOW_BITS = 0x7FF;

  /** A whole number, exactly. */
  public static DoubleDouble of(long whole) {
    return sum((double) (whole & ~LOW_BITS), (double) (whole & LOW_BITS));
  }

  /** The exact sum of two doubles, by Knuth's two-sum. */
  public static DoubleDouble sum(double a, double b) {
    double sum = a + b;
    double fromB = sum - a;
    return new DoubleDouble(sum, (a - (sum - fromB)) + (b - fromB));
  }

  /** This plus a number. */
  public DoubleDouble plus(double term) {
    DoubleDouble sum = sum(high, term);
    return sum(sum.high, sum.low + low);
  }

  /** This times a number. */
  public DoubleDouble times(double factor) {
    double product = high * factor;
    return sum(product, productError(high, factor, product) + low * factor);
  }

  /** This times another. */
  public DoubleDouble times(DoubleDouble factor) {
    return times(factor.high).plus(high * factor.low);
  }

  /** This over another. */
  public DoubleDouble over(DoubleDouble divisor) {
    double quotient = high / divisor.high;
    DoubleDouble back = divisor.times(quotient);
    return sum(quotient, ((high - back.high) + (low - back.low)) / divisor.high);
  }

  /** Dekker's product. It splits by masking, since his multiplication overflows near 1e300. */
  private static double productError(double a, double b, double product) {
    double aHigh = leadingHalf(a);
    double bHigh = leadingHalf(b);
    double aLow = a - aHigh;
    double bLow = b - bHigh;
    return ((aHigh * bHigh - product) + aHigh * bLow + aLow * bHigh) + aLow * bLow;
  }

  private static double leadingHalf(double x) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(x) & (-1L << 27));
  }

  /** k minus this. */
  public double distanceTo(long k) {
    return (((double) (k & ~LOW_BITS) - high) + (double) (k & LOW_BITS)) - low;
  }

  /** k minus this. */
  public double distanceTo(double k) {
    return (k - high) - low;
  }

  /** The greatest long that is not above this, which must not be negative. */
  public long floor() {
    if (high >= 0x1p63) {
      return low < 0 && high == 0x1p63 ? Long.MIN_VALUE + (long) Math.floor(low) : Long.MAX_VALUE;
    }
    double whole = Math.floor(high);
    return (long) whole + (whole == high ? (long) Math.floor(low) : 0);
  }
}
