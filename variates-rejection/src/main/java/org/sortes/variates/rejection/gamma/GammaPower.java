package org.sortes.variates.rejection.gamma;

import static org.sortes.kernels.Transform.IDENTITY;

import org.jspecify.annotations.Nullable;
import org.sortes.api.UniformSource;
import org.sortes.kernels.Elementary;
import org.sortes.kernels.ExponentialZiggurat;
import org.sortes.kernels.GammaKernel;
import org.sortes.kernels.Transform;

/**
 * factor &middot; G<sup>p</sup> for a standard gamma G of any shape a. Below shape 1, G is a gamma
 * of shape a + 1 times exp(&minus;E/a) (Stuart 1962). The power is applied to the two parts
 * separately, so a result in the range of doubles is not lost because G itself underflows.
 */
public final class GammaPower {
  /** The powers p that need no logarithm. */
  private enum Exponent {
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

    static Exponent of(double p) {
      return p == 1 ? ONE : p > 0 ? HALF : p == -1 ? MINUS_ONE : MINUS_HALF;
    }
  }

  private final GammaKernel kernel;
  private final Exponent exponent;
  private final int words;
  private final double factor;

  // The second part is exp(shift + slope E).
  private final double shift;
  private final double slope;

  /** That function of E for arrays. It is made on first use, and is immutable. */
  private @Nullable Transform second;

  /** For a power of 1, 1/2, -1/2 or -1. */
  public GammaPower(double shape, double power, double factor) {
    this.kernel = new GammaKernel(shape);
    exponent = Exponent.of(power);
    words = GammaKernel.words(shape);
    slope = -exponent.value / shape;
    boolean wide = isWide(slope);
    this.factor = wide ? 1 : factor;
    shift = wide ? Elementary.log(factor) : 0;
  }

  /** Tells whether the second part can leave the range of doubles, and so must hold the factor. */
  private static boolean isWide(double slope) {
    return Math.abs(slope) * ExponentialZiggurat.LIMIT > 700;
  }

  /** One finite gamma value, from no more set-up than a square root. */
  public static double next(double shape, double scale, UniformSource source) {
    double gamma = GammaKernel.of(shape, source.nextLong(), source.nextLong());
    double value = scale * gamma;
    if (shape < 1) {
      double exponent = -1 / shape * ExponentialZiggurat.of(source.nextLong());
      value =
          isWide(-1 / shape)
              ? gamma * Elementary.exp(Elementary.log(scale) + exponent)
              : value * Elementary.exp(exponent);
    }
    return value < Double.MAX_VALUE ? value : Double.MAX_VALUE;
  }

  /** How many words a value takes. */
  public int words() {
    return words;
  }

  /** Draws one value. */
  public double draw(UniformSource source) {
    double gamma = kernel.of(source.nextLong(), source.nextLong());
    double first = factor * power(gamma);
    return words == 2 ? first : first * Elementary.exp(logSecond(source.nextLong()));
  }

  /** The exponent's transform, without the loop over its steps. */
  private double power(double gamma) {
    if (exponent == Exponent.ONE || exponent == Exponent.MINUS_ONE) {
      return exponent == Exponent.ONE ? gamma : 1 / gamma;
    }
    return exponent == Exponent.HALF ? Math.sqrt(gamma) : 1 / Math.sqrt(gamma);
  }

  /** Writes the values whose words start at offset, offset + stride, and so on. */
  public void fill(
      long[] source,
      int offset,
      int stride,
      double[] values,
      int from,
      int count,
      double[] scratch) {
    if (exponent == Exponent.ONE) {
      kernel.fill(source, offset, stride, values, from, count, factor);
    } else {
      kernel.fill(source, offset, stride, values, from, count, 1);
      exponent.transform.apply(values, from, from + count);
      for (int i = from; i < from + count; i++) {
        values[i] *= factor;
      }
    }
    if (words == 3) {
      applySecond(source, offset, stride, values, from, count, scratch);
    }
  }

  private void applySecond(
      long[] source,
      int offset,
      int stride,
      double[] values,
      int from,
      int count,
      double[] scratch) {
    ExponentialZiggurat.fill(source, offset + 2, stride, scratch, count);
    if (second == null) {
      second = IDENTITY.affine(shift, slope).exp().within(0, ExponentialZiggurat.LIMIT);
    }
    second.apply(scratch, 0, count);
    for (int i = 0; i < count; i++) {
      values[from + i] *= scratch[i];
    }
  }

  private double logSecond(long word) {
    return shift + slope * ExponentialZiggurat.of(word);
  }
}
