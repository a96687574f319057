package org.sortes.kernels;

/**
 * Elementary functions made of {@code + - * /} alone, so that their bits are the same on every
 * platform, in scalar and in vector code. {@link Math}'s last bit varies, and {@link StrictMath} is
 * slow. {@code exp} and {@code log} are within 1 ulp, the others within 4.
 *
 * <p>Nothing here is a fused multiply-add, which Java emulates at enormous cost on a processor that
 * lacks it. Polynomials are in Estrin's form, for a short chain of dependent operations.
 */
public final class Elementary {
  /** The leading 32 bits of ln 2, so that its product with an exponent is exact. */
  static final double LN2_HIGH = 0x1.62e42feep-1;

  /** The rest of ln 2. */
  static final double LN2_LOW = 0x1.a39ef35793c76p-33;

  static final double LOG2_E = 0x1.71547652b82fep0;

  /** Added to a small number, this leaves the nearest integer in the low bits of the sum. */
  static final double ROUNDER = 0x1.8p52;

  /** Below this magnitude, exp(x) is a normal double. */
  static final double EXP_LIMIT = 708;

  /** The bits of the square root of one half. */
  static final long SQRT_HALF = 0x3FE6A09E667F3BCDL;

  // 1/n!
  static final double F2 = 1.0 / 2;
  static final double F3 = F2 / 3;
  static final double F4 = F3 / 4;
  static final double F5 = F4 / 5;
  static final double F6 = F5 / 6;
  static final double F7 = F6 / 7;
  static final double F8 = F7 / 8;
  static final double F9 = F8 / 9;
  static final double F10 = F9 / 10;
  static final double F11 = F10 / 11;
  static final double F12 = F11 / 12;
  static final double F13 = F12 / 13;
  private static final double F15 = F13 / (14 * 15);
  private static final double F17 = F15 / (16 * 17);
  private static final double F19 = F17 / (18 * 19);
  private static final double F21 = F19 / (20 * 21);

  private Elementary() {}

  /** The exponential function. */
  public static double exp(double x) {
    if (!(Math.abs(x) < EXP_LIMIT)) {
      return StrictMath.exp(x);
    }
    double rounded = x * LOG2_E + ROUNDER;
    return (reducedExpm1(x, rounded - ROUNDER) + 1) * powerOfTwo(rounded);
  }

  /** Replaces each value of a range by its {@link #exp(double)}. */
  public static void exp(double[] values, int from, int to) {
    int i = from;
    while (i < to) {
      int end = to;
      if (VectorSupport.ENABLED) {
        i = VectorKernels.exp(values, i, to);
        end = Math.min(to, i + VectorKernels.LENGTH);
      }
      for (; i < end; i++) {
        values[i] = exp(values[i]);
      }
    }
  }

  /** exp(x) &minus; 1, accurate near zero. */
  public static double expm1(double x) {
    if (!(Math.abs(x) < EXP_LIMIT)) {
      return StrictMath.expm1(x);
    }
    double rounded = x * LOG2_E + ROUNDER;
    double power = powerOfTwo(rounded);
    return reducedExpm1(x, rounded - ROUNDER) * power + (power - 1);
  }

  /** expm1(r) for r = x &minus; k ln 2, where |r| &le; 0.347, by Taylor's series to degree 13. */
  private static double reducedExpm1(double x, double k) {
    double r = x - k * LN2_HIGH - k * LN2_LOW;
    double r2 = r * r;
    double r4 = r2 * r2;
    double low = (r * F3 + F2) + (r * F5 + F4) * r2;
    double middle = (r * F7 + F6) + (r * F9 + F8) * r2;
    double high = (r * F11 + F10) + (r * F13 + F12) * r2;
    return ((high * r4 + middle) * r4 + low) * r2 + r;
  }

  private static double powerOfTwo(double rounded) {
    return Double.longBitsToDouble((Double.doubleToRawLongBits(rounded) << 52) + Bits.ONE);
  }

  /** The natural logarithm. */
  public static double log(double x) {
    if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
      return StrictMath.log(x);
    }
    // x = 2^k (1 + f) with 1 + f in [sqrt(1/2), sqrt(2)), and ln(1 + f) = 2 atanh(s).
    long bits = Double.doubleToRawLongBits(x);
    long exponent = (bits - SQRT_HALF) >> 52;
    double k = Double.longBitsToDouble(exponent + Double.doubleToRawLongBits(ROUNDER)) - ROUNDER;
    double f = Double.longBitsToDouble(bits - (exponent << 52)) - 1;
    double s = f / (f + 2);
    double halfSquare = f * f * 0.5;
    // 2s = f - f^2/2 + s f^2/2, which keeps the rounding of s out of the two leading terms.
    double small = (atanhTail(s * s) + halfSquare) * s + k * LN2_LOW;
    return small - halfSquare + f + k * LN2_HIGH;
  }

  /** 2 atanh(s)/s &minus; 2 for z = s^2 &le; 0.0295, by Taylor's series. */
  private static double atanhTail(double z) {
    double z2 = z * z;
    double z4 = z2 * z2;
    double low = (z * (2.0 / 5) + 2.0 / 3) + (z * (2.0 / 9) + 2.0 / 7) * z2;
    double middle = (z * (2.0 / 13) + 2.0 / 11) + (z * (2.0 / 17) + 2.0 / 15) * z2;
    double high = z * (2.0 / 21) + 2.0 / 19;
    return ((high * z4 + middle) * z4 + low) * z;
  }

  /** Replaces each value of a range by its {@link #log(double)}. */
  public static void log(double[] values, int from, int to) {
    int i = from;
    while (i < to) {
      int end = to;
      if (VectorSupport.ENABLED) {
        i = VectorKernels.log(values, i, to);
        end = Math.min(to, i + VectorKernels.LENGTH);
      }
      for (; i < end; i++) {
        values[i] = log(values[i]);
      }
    }
  }

  /** ln(1 + x), accurate near zero. */
  public static double log1p(double x) {
    double sum = 1 + x;
    if (!(sum > 0 && sum <= Double.MAX_VALUE)) {
      return StrictMath.log1p(x);
    }
    // The second term puts back what the sum rounded away.
    return log(sum) + (x - (sum - 1)) / sum;
  }

  /** The hyperbolic sine. */
  public static double sinh(double x) {
    if (!(Math.abs(x) < EXP_LIMIT)) {
      return StrictMath.sinh(x);
    }
    double grown = expm1(Math.abs(x));
    return Math.copySign(0.5 * (grown + grown / (grown + 1)), x);
  }

  /** sin(&pi;x) for |x| &le; 1/2, by Taylor's series to degree 21. */
  public static double sinPi(double x) {
    double r = Math.PI * x;
    double z = r * r;
    double z2 = z * z;
    double z4 = z2 * z2;
    double low = (z * F5 - F3) + (z * F9 - F7) * z2;
    double middle = (z * F13 - F11) + (z * F17 - F15) * z2;
    double high = z * F21 - F19;
    return ((high * z4 + middle) * z4 + low) * z * r + r;
  }
}
