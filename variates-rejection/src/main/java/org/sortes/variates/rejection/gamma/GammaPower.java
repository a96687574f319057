package org.sortes.variates.rejection.gamma;

import static org.sortes.kernels.Transform.IDENTITY;

import org.sortes.api.UniformSource;
import org.sortes.kernels.Elementary;
import org.sortes.kernels.ExponentialZiggurat;
import org.sortes.kernels.Transform;

/**
 * factor &middot; G<sup>p</sup> for a standard gamma G of any shape a. Below shape 1, G is a gamma
 * of shape a + 1 times exp(&minus;E/a) (Stuart 1962). The power is applied to the two parts
 * separately, so a result in the range of doubles is not lost because G itself underflows.
 */
final class GammaPower {
  /** The powers p that the families need. */
  enum Exponent {
    ONE(1, IDENTITY),
    HALF(0.5, IDENTITY.sqrt()),
    MINUS_HALF(-0.5, IDENTITY.sqrt().reciprocal()),
    MINUS_ONE(-1, IDENTITY.reciprocal());

    private final double value;

    @SuppressWarnings("ImmutableEnumChecker") // A Transform is immutable.
    private final Transform transform;

    Exponent(double value, Transform transform) {
      this.value = value;
      this.transform = transform;
    }
  }

  private final GammaKernel kernel;
  private final Exponent exponent;
  private final int words;
  private final double factor;

  // The second part is exp(shift + slope E).
  private final double shift;
  private final double slope;

  GammaPower(double shape, Exponent exponent, double factor) {
    this.kernel = new GammaKernel(shape);
    this.exponent = exponent;
    words = GammaKernel.words(shape);
    slope = -exponent.value / shape;
    boolean wide = Math.abs(slope) * ExponentialZiggurat.LIMIT > 700;
    this.factor = wide ? 1 : factor;
    shift = wide ? Elementary.log(factor) : 0;
  }

  int words() {
    return words;
  }

  double draw(UniformSource source) {
    double gamma = kernel.of(source.nextLong(), source.nextLong());
    double first = factor * (exponent == Exponent.ONE ? gamma : exponent.transform.apply(gamma));
    return words == 2 ? first : first * Elementary.exp(logSecond(source.nextLong()));
  }

  /** Writes the values whose words start at 0, stride, 2 stride, and so on. */
  void fill(long[] source, int stride, double[] values, int from, int count, double[] scratch) {
    if (exponent == Exponent.ONE) {
      kernel.fill(source, 0, stride, values, from, count, factor);
    } else {
      kernel.fill(source, 0, stride, values, from, count, 1);
      exponent.transform.apply(values, from, from + count);
      for (int i = from; i < from + count; i++) {
        values[i] *= factor;
      }
    }
    if (words == 3) {
      applySecond(source, stride, values, from, count, scratch);
    }
  }

  private void applySecond(
      long[] source, int stride, double[] values, int from, int count, double[] scratch) {
    for (int i = 0; i < count; i++) {
      scratch[i] = logSecond(source[i * stride + 2]);
    }
    Elementary.exp(scratch, 0, count);
    for (int i = 0; i < count; i++) {
      values[from + i] *= scratch[i];
    }
  }

  private double logSecond(long word) {
    return shift + slope * ExponentialZiggurat.of(word);
  }
}
