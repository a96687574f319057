package org.sortes.variates.rejection.transformation;

import org.sortes.api.UniformSource;
import org.sortes.kernels.Elementary;
import org.sortes.kernels.ExponentialZiggurat;
import org.sortes.kernels.GammaKernel;

/**
 * Two gamma values A and B of shapes a and b, as the beta A/(A + B) or the F ratio (A/a)/(B/b).
 *
 * <p>A shape below 1 has a factor exp(&minus;E/shape), which can underflow for both at once. So
 * only the quotient of the two factors is formed, in the exponent. A value takes two words for A,
 * two for B, and then one for each such factor.
 */
final class GammaRatioTerm extends Term {
  private final double a;
  private final double b;
  private final boolean beta;
  private final GammaKernel first;
  private final GammaKernel second;

  // The exponent is (weightA Ea - weightB Eb)/least. Unlike 1/shape, no weight can overflow.
  private final double least;
  private final double weightA;
  private final double weightB;

  GammaRatioTerm(double a, double b, boolean beta) {
    super(GammaKernel.words(a) + GammaKernel.words(b));
    this.a = a;
    this.b = b;
    this.beta = beta;
    first = new GammaKernel(a);
    second = new GammaKernel(b);
    least = Math.min(a, b);
    weightA = least / a;
    weightB = least / b;
  }

  @Override
  double draw(UniformSource source) {
    double x = first.of(source.nextLong(), source.nextLong());
    double y = second.of(source.nextLong(), source.nextLong());
    if (words > 4) {
      long wordA = a < 1 ? source.nextLong() : 0;
      long wordB = b < 1 ? source.nextLong() : 0;
      y *= Elementary.exp(logQuotient(wordA, wordB));
    }
    return combine(x, y);
  }

  @Override
  void fill(long[] source, int offset, int stride, double[] values, int from, int count) {
    double[] x = scratch();
    double[] y = secondScratch();
    second.fill(source, offset + 2, stride, y, 0, count, 1);
    if (words > 4) {
      applyQuotients(source, offset, stride, y, x, count);
    }
    first.fill(source, offset, stride, x, 0, count, 1);
    combine(x, y, count);
    System.arraycopy(x, 0, values, from, count);
  }

  private void applyQuotients(
      long[] source, int offset, int stride, double[] y, double[] room, int count) {
    for (int i = 0; i < count; i++) {
      room[i] =
          logQuotient(source[offset + i * stride + 4], source[offset + i * stride + words - 1]);
    }
    Elementary.exp(room, 0, count);
    for (int i = 0; i < count; i++) {
      y[i] *= room[i];
    }
  }

  /** C2 vectorises the divisions only if both arrays have the same index. */
  private void combine(double[] x, double[] y, int count) {
    for (int i = 0; i < count; i++) {
      x[i] = combine(x[i], y[i]);
    }
  }

  private double combine(double x, double y) {
    // Halving keeps the sum finite for the largest shapes.
    return beta ? 0.5 * x / (0.5 * x + 0.5 * y) : x / y * b / a;
  }

  private double logQuotient(long wordA, long wordB) {
    double shrinkA = a < 1 ? weightA * ExponentialZiggurat.of(wordA) : 0;
    double shrinkB = b < 1 ? weightB * ExponentialZiggurat.of(wordB) : 0;
    return (shrinkA - shrinkB) / least;
  }
}
