package org.sortes.distributions.internal.discrete;

import org.apache.commons.numbers.core.DD;

/**
 * What the families need beyond {@link DD}, a number held as the sum of two doubles. They keep a
 * mean that way: a mass z standard deviations out changes by z times the error of the mean in
 * standard deviations, which for 10<sup>18</sup> trials and one double is in the seventh digit.
 */
public final class DoubleDoubles {
  /** The low bits of a long that a double may not have room for. */
  private static final long LOW_BITS = 0x7FF;

  private DoubleDoubles() {}

  /** The product. That of {@link DD} overflows near 1e300, so the factors are scaled first. */
  public static DD product(DD a, DD b) {
    int first = Math.getExponent(a.hi());
    int second = Math.getExponent(b.hi());
    return a.scalb(-first).multiply(b.scalb(-second)).scalb(first + second);
  }

  /** The quotient, scaled in the same way. */
  public static DD quotient(DD a, DD b) {
    int first = Math.getExponent(a.hi());
    int second = Math.getExponent(b.hi());
    return a.scalb(-first).divide(b.scalb(-second)).scalb(first - second);
  }

  /** k &minus; x. */
  static double distance(DD x, long k) {
    return (((double) (k & ~LOW_BITS) - x.hi()) + (double) (k & LOW_BITS)) - x.lo();
  }

  /** The greatest long that is not above x. */
  public static long floor(DD x) {
    return x.floor().longValue();
  }

  /** A positive number as its whole part, which is exact, the rest, and the nearest double. */
  public record Split(long whole, double fraction, double nearest) {
    /** The product of a count and a probability. */
    public static Split ofProduct(long n, double p) {
      DD product = DD.of(n).multiply(p);
      long whole = floor(product);
      return new Split(whole, -distance(product, whole), product.hi());
    }
  }
}
