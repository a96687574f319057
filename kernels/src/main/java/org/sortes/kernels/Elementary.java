package org.sortes.kernels;

/**
 * Elementary functions made of {@code + - * /} and tables, so that their bits are the same on every
 * platform. {@link Math}'s last bit varies, and {@link StrictMath} is slow. {@code exp} and {@code
 * log} are within 2 ulps, the others within 4.
 *
 * <p>Tables keep the polynomials short, which makes scalar code three times as fast as it is with a
 * series alone. Nothing here is a fused multiply-add, which Java emulates at enormous cost on a
 * processor that lacks it.
 */
public final class Elementary {
  /** The leading 32 bits of ln 2, so that its product with a step count is exact. */
  static final double LN2_HIGH = 0x1.62e42feep-1;

  /** The rest of ln 2. */
  static final double LN2_LOW = 0x1.a39ef35793c76p-33;

  static final double LOG2_E = 0x1.71547652b82fep0;

  /** Added to a small number, this leaves the nearest integer in the low bits of the sum. */
  static final double ROUNDER = 0x1.8p52;

  /** Below this magnitude, exp(x) and the correction added to its table entry are normal. */
  static final double EXP_LIMIT = 670;

  /** Each table has 512 steps to a power of two. */
  static final int STEPS = 512;

  /** The position of one step in the bits of a double. */
  static final int STEP_SHIFT = 52 - 9;

  /** The bits of the step just below the square root of one half. */
  static final long LOG_ORIGIN = 0x3FE6A00000000000L;

  /** The bits of 2^(j/512), less j steps, so that adding k steps gives 2^(k/512) for any k. */
  private static final long[] POWERS = new long[STEPS];

  // 1/c and ln c for the steps c from the origin on.
  private static final double[] RECIPROCALS = new double[STEPS];
  static final double[] LOGS = new double[STEPS];

  // 1/n!
  private static final double F2 = 1.0 / 2;
  private static final double F3 = F2 / 3;
  private static final double F4 = F3 / 4;
  private static final double F5 = F4 / 5;
  private static final double F6 = F5 / 6;
  private static final double F7 = F6 / 7;
  private static final double F8 = F7 / 8;
  private static final double F9 = F8 / 9;
  private static final double F10 = F9 / 10;
  private static final double F11 = F10 / 11;
  private static final double F12 = F11 / 12;
  private static final double F13 = F12 / 13;
  private static final double F15 = F13 / (14 * 15);
  private static final double F17 = F15 / (16 * 17);
  private static final double F19 = F17 / (18 * 19);
  private static final double F21 = F19 / (20 * 21);

  static {
    for (int j = 0; j < STEPS; j++) {
      long steps = (long) j << STEP_SHIFT;
      POWERS[j] = Double.doubleToRawLongBits(StrictMath.pow(2, (double) j / STEPS)) - steps;
      double c = Double.longBitsToDouble(LOG_ORIGIN + steps);
      RECIPROCALS[j] = 1 / c;
      LOGS[j] = StrictMath.log(c);
    }
  }

  private Elementary() {}

  /** The exponential function. */
  public static double exp(double x) {
    if (!(Math.abs(x) < EXP_LIMIT)) {
      return StrictMath.exp(x);
    }
    // x = k ln(2)/512 + r with |r| < 0.00068.
    double rounded = x * (STEPS * LOG2_E) + ROUNDER;
    double k = rounded - ROUNDER;
    double r = x - k * (LN2_HIGH / STEPS) - k * (LN2_LOW / STEPS);
    return timesExp(power(Double.doubleToRawLongBits(rounded)), r);
  }

  /** 2^(k/512) for the number k in the low bits. */
  static double power(long steps) {
    return Double.longBitsToDouble(POWERS[(int) steps & (STEPS - 1)] + (steps << STEP_SHIFT));
  }

  /** power &middot; exp(r), for r within half a step. */
  static double timesExp(double power, double r) {
    double r2 = r * r;
    return ((r * F3 + F2 + r2 * F4) * r2 + r) * power + power;
  }

  /** Replaces each value of a range by its {@link #exp(double)}. */
  public static void exp(double[] values, int from, int to) {
    Transform.EXP.apply(values, from, to);
  }

  /** exp(x) &minus; 1, accurate near zero. */
  public static double expm1(double x) {
    if (!(Math.abs(x) < EXP_LIMIT)) {
      return StrictMath.expm1(x);
    }
    // x = k ln 2 + r with |r| < 0.347. The table's rounding would not survive subtracting 1.
    double rounded = x * LOG2_E + ROUNDER;
    double k = rounded - ROUNDER;
    double r = x - k * LN2_HIGH - k * LN2_LOW;
    double power = Double.longBitsToDouble((Double.doubleToRawLongBits(rounded) << 52) + Bits.ONE);
    double r2 = r * r;
    double r4 = r2 * r2;
    double low = (r * F3 + F2) + (r * F5 + F4) * r2;
    double middle = (r * F7 + F6) + (r * F9 + F8) * r2;
    double high = (r * F11 + F10) + (r * F13 + F12) * r2;
    return (((high * r4 + middle) * r4 + low) * r2 + r) * power + (power - 1);
  }

  /** The natural logarithm. */
  public static double log(double x) {
    long bits = Double.doubleToRawLongBits(x);
    if (bits < 1L << 52 || bits >= 0x7FFL << 52) {
      return StrictMath.log(x);
    }
    // x = 2^k c (1 + r) for the nearest step c, so |r| <= 2^-10. Near 1, c is 1 and r is exact.
    long steps = (bits - LOG_ORIGIN + (1L << (STEP_SHIFT - 1))) >> STEP_SHIFT;
    int j = (int) steps & (STEPS - 1);
    long exponent = steps >> 9;
    double c = Double.longBitsToDouble(LOG_ORIGIN + ((long) j << STEP_SHIFT));
    double r = (Double.longBitsToDouble(bits - (exponent << 52)) - c) * RECIPROCALS[j];
    double k = Double.longBitsToDouble(exponent + Double.doubleToRawLongBits(ROUNDER)) - ROUNDER;
    return (k * LN2_HIGH + LOGS[j]) + (log1pExcess(r) + k * LN2_LOW + r);
  }

  /** ln(1 + r) &minus; r, for r within half a step. */
  static double log1pExcess(double r) {
    double r2 = r * r;
    return ((r * (1.0 / 3) - 0.5) + (r * (1.0 / 5) - 0.25 - r2 * (1.0 / 6)) * r2) * r2;
  }

  /** Replaces each value of a range by its {@link #log(double)}. */
  public static void log(double[] values, int from, int to) {
    Transform.LOG.apply(values, from, to);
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
