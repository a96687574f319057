package org.sortes.numerics;

import org.apache.commons.numbers.core.DD;

/**
 * A number with the digits of a double and an exponent that does not run out, so that 171! and
 * exp(&minus;800) can be steps on the way to an ordinary result. Within the range of doubles the
 * four operations round as doubles do. The bits are the same on every platform.
 *
 * <p>Beyond 2<sup>52</sup> the exponent is itself rounded. Only the logarithm of such a number is
 * known, so a product in which two of them cancel is NaN.
 */
public final class WideDouble {
  /** One. */
  public static final WideDouble ONE = of(1);

  private static final double ROUNDED = 0x1p52;
  private static final double LN_2 = StrictMath.log(2);

  /** Euler's number less the double nearest to it. */
  private static final double E_REST = 1.4456468917292502e-16;

  /** The number itself if the exponent is 0, and otherwise between 1 and 2 in size. */
  private final double digits;

  /** A whole number that is 0 for zero, infinity, NaN and every normal double. */
  private final double exponent;

  private WideDouble(double digits, double exponent) {
    this.digits = digits;
    this.exponent = exponent;
  }

  /** The value of a double. */
  public static WideDouble of(double value) {
    return of(value, 0);
  }

  /** value &times; 2<sup>shift</sup>, for a whole shift. */
  private static WideDouble of(double value, double shift) {
    if (value == 0 || !Double.isFinite(value)) {
      return new WideDouble(value, 0);
    } else if (Math.abs(value) < Double.MIN_NORMAL) {
      return of(value * 0x1p60, shift - 60);
    }
    int own = Math.getExponent(value);
    double total = own + shift;
    boolean fits = total >= Double.MIN_EXPONENT && total <= Double.MAX_EXPONENT;
    return fits || Double.isInfinite(total)
        ? new WideDouble(Math.scalb(value, (int) shift), 0)
        : new WideDouble(Math.scalb(value, -own), total);
  }

  /** e<sup>x</sup>. */
  public static WideDouble exp(double x) {
    if (Math.abs(x) < 700 || !Double.isFinite(x)) {
      return of(StrictMath.exp(x));
    } else if (Math.abs(x) > ROUNDED) {
      return of(1, x / LN_2);
    }
    double whole = Math.rint(x);
    return wholePower(DD.ofSum(Math.E / 2, E_REST / 2), 1, whole).times(StrictMath.exp(x - whole));
  }

  /** Repeated squaring, in twice the precision since each squaring doubles the error. */
  private static WideDouble wholePower(DD digits, double exponent, double n) {
    DD product = DD.ONE;
    double shift = 0;
    long count = (long) Math.abs(n);
    for (long bit = Long.highestOneBit(count); bit > 0; bit >>= 1) {
      product = (count & bit) == 0 ? product.square() : product.square().multiply(digits);
      int own = Math.getExponent(product.hi());
      product = product.scalb(-own);
      shift = 2 * shift + own + ((count & bit) == 0 ? 0 : exponent);
    }
    return n < 0 ? of(product.reciprocal().hi(), -shift) : of(product.hi(), shift);
  }

  /** Whether a double holds it with all its digits. */
  public boolean isPlain() {
    return exponent == 0;
  }

  /** Whether it is finite and beyond the largest double. */
  public boolean isHuge() {
    return exponent > 0;
  }

  /** Whether it is zero, infinite or NaN. */
  public boolean isSpecial() {
    return digits == 0 || !Double.isFinite(digits);
  }

  /** The nearest double, which may be zero or infinite. */
  public double value() {
    return Math.scalb(digits, (int) exponent);
  }

  /** As {@link #value}, but zero or infinite only if this number is. */
  public double saturated() {
    double size = Math.min(Math.max(Math.abs(value()), Double.MIN_VALUE), Double.MAX_VALUE);
    return isPlain() ? digits : Math.copySign(size, digits);
  }

  private double mantissa() {
    return isSpecial() ? digits : Math.scalb(digits, -Math.getExponent(digits));
  }

  private double power() {
    return isSpecial() ? 0 : exponent + Math.getExponent(digits);
  }

  /** The sum. */
  public WideDouble plus(WideDouble other) {
    if (digits == 0 || other.digits == 0) {
      return isPlain() && other.isPlain() ? of(digits + other.digits) : digits == 0 ? other : this;
    }
    double top = Math.max(power(), other.power());
    double sum =
        Math.scalb(mantissa(), (int) (power() - top))
            + Math.scalb(other.mantissa(), (int) (other.power() - top));
    return of(sum == 0 && Math.abs(top) > ROUNDED ? Double.NaN : sum, top);
  }

  /** The product. */
  public WideDouble times(WideDouble other) {
    return joined(mantissa() * other.mantissa(), power(), other.power());
  }

  /** The product. */
  public WideDouble times(double factor) {
    return times(of(factor));
  }

  /** The quotient. */
  public WideDouble over(WideDouble other) {
    return joined(mantissa() / other.mantissa(), power(), -other.power());
  }

  private static WideDouble joined(double digits, double first, double second) {
    boolean lost = Math.abs(first) > ROUNDED && Math.abs(first + second) < 1e-9 * Math.abs(first);
    return of(lost ? Double.NaN : digits, first + second);
  }

  /** The absolute value. */
  public WideDouble abs() {
    return new WideDouble(Math.abs(digits), exponent);
  }

  /** The natural logarithm. */
  public double log() {
    return StrictMath.log(digits) + exponent * LN_2;
  }

  /** This to a power, with the special cases of {@link StrictMath#pow}. */
  public WideDouble pow(double y) {
    if (isSpecial() || y == 0 || !Double.isFinite(y)) {
      return of(StrictMath.pow(saturated(), y));
    } else if (digits < 0) {
      return abs().pow(y).times(StrictMath.pow(-1, y));
    } else if (Math.abs(y) > ROUNDED || Math.abs(exponent) > ROUNDED) {
      double log = y * log();
      return Math.abs(log) > ROUNDED ? of(1, Math.rint(log / LN_2)) : exp(log);
    }
    double whole = Math.rint(y);
    double fraction = y - whole;
    DD shift = DD.ofProduct(power(), fraction);
    double wholeShift = Math.rint(shift.hi());
    double rest =
        StrictMath.pow(mantissa(), fraction) * StrictMath.pow(2, shift.subtract(wholeShift).hi());
    return wholePower(DD.of(mantissa()), power(), whole).times(of(rest, wholeShift));
  }

  /** A number with the sign of this less the other, or NaN if either is. */
  public double compare(WideDouble other) {
    if (digits == other.digits && exponent == other.exponent) {
      return 0;
    }
    return plus(other.times(-1)).digits;
  }
}
