package org.sortes.variates.rejection.discrete;

import org.sortes.api.UniformSource;
import org.sortes.kernels.Elementary;
import org.sortes.kernels.ExponentialZiggurat;

/**
 * A geometric value, 1 + floor(E/rate) for an exponential E and rate = &minus;ln(1 &minus; p).
 *
 * <p>For a tiny rate E has too few digits. But the quotient and the remainder of a geometric value
 * by 2<sup>s</sup> are independent: the first is geometric at 2<sup>s</sup> times the rate, and the
 * second nearly uniform, so it is drawn by rejection from s random bits.
 */
final class GeometricDraw implements Draw {
  /** The quotient's rate is kept above 2 to this power, so that E has 30 bits to spare. */
  private static final int LEAST_EXPONENT = -20;

  private final double rate;
  private final int bits;

  /** For a positive rate, which is infinite when p is 1. */
  GeometricDraw(double rate) {
    this.rate = rate;
    bits = Math.max(0, Math.min(52, LEAST_EXPONENT - Math.getExponent(rate)));
  }

  @Override
  public long nextLong(UniformSource source) {
    return Math.addExact(Math.multiplyExact((long) quotient(source), 1L << bits), rest(source));
  }

  @Override
  public double nextDouble(UniformSource source) {
    double value = quotient(source) * (double) (1L << bits) + (double) rest(source);
    return Math.min(value, Double.MAX_VALUE);
  }

  private double quotient(UniformSource source) {
    return Math.floor(ExponentialZiggurat.of(source.nextLong()) / (rate * (double) (1L << bits)));
  }

  /** One more than the remainder. */
  private long rest(UniformSource source) {
    if (bits == 0) {
      return 1;
    }
    for (int trial = 0; trial < MAX_TRIALS; trial++) {
      long remainder = source.nextLong() >>> (Long.SIZE - bits);
      double exponent = rate * (double) remainder;
      double u = source.nextUniform();
      if (u >= exponent || u >= -Elementary.expm1(-exponent)) {
        return remainder + 1;
      }
    }
    throw Draw.exhausted(MAX_TRIALS);
  }
}
