package org.sortes.kernels;

/**
 * A standard gamma value of shape at least 1 from exactly two words, by Marsaglia and Tsang (2000).
 *
 * <p>With d = shape &minus; 1/3 and t = Z/&radic;(9d), the candidate d(1 + t)<sup>3</sup> is
 * accepted with probability exp(&minus;3d R(t)), where R(t) = t &minus; t<sup>2</sup>/2 +
 * t<sup>3</sup>/3 &minus; ln(1 + t) = t<sup>4</sup> &int;<sub>0</sub><sup>1</sup> s<sup>3</sup>/(1
 * + ts) ds. As 1/(1 + ts) lies below its chord, R(t) &le; t<sup>4</sup>(5 + t)/(20(1 + t)), which
 * is the squeeze used here. Unlike the paper's, it tightens as the shape grows: at shape 3 it
 * leaves about 1% of the candidates undecided, not 8%. Retries come from a SplitMix64 generator
 * seeded by the two words.
 */
public final class GammaKernel {
  /** A trial succeeds with probability above 0.95. */
  private static final int MAX_TRIALS = 1000;

  private final double d;
  private final double c;

  /**
   * For a shape below 1 this serves shape + 1, and the caller multiplies by U<sup>1/shape</sup>.
   */
  public GammaKernel(double shape) {
    d = dOf(shape);
    c = 1.0 / 3 / Math.sqrt(d);
  }

  private static double dOf(double shape) {
    return shape + (shape < 1 ? 2.0 / 3 : -1.0 / 3);
  }

  /** The words that a value of this shape takes, the one for U<sup>1/shape</sup> included. */
  public static int words(double shape) {
    return shape < 1 ? 3 : 2;
  }

  /** The value of two words. */
  public double of(long normalWord, long uniformWord) {
    return of(d, c, normalWord, uniformWord);
  }

  /**
   * The value of two words without an object for the shape, which is taken as by the constructor.
   */
  public static double of(double shape, long normalWord, long uniformWord) {
    double d = dOf(shape);
    return of(d, 1.0 / 3 / Math.sqrt(d), normalWord, uniformWord);
  }

  private static double of(double d, double c, long normalWord, long uniformWord) {
    double t = c * NormalZiggurat.inLayer(normalWord);
    return squeezed(d, t, uniformWord) ? candidate(d, t) : undecided(d, c, normalWord, uniformWord);
  }

  /**
   * Writes {@code scale * of(...)} for the pairs of words at offset, offset + stride, and so on.
   */
  public void fill(
      long[] words, int offset, int stride, double[] values, int from, int count, double scale) {
    for (int i = fillSqueezed(words, offset, stride, values, from, count, scale); i >= 0; ) {
      int previous = (int) values[from + i];
      int at = offset + i * stride;
      values[from + i] = scale * undecided(d, c, words[at], words[at + 1]);
      i = previous;
    }
  }

  /**
   * Returns the index of the last value left undecided, or -1. The place of each such value holds
   * the index of the one before. So the loop has no call, which would spill its registers.
   */
  private int fillSqueezed(
      long[] words, int offset, int stride, double[] values, int from, int count, double scale) {
    int left = -1;
    for (int i = 0, at = offset; i < count; i++, at += stride) {
      double t = c * NormalZiggurat.inLayer(words[at]);
      if (squeezed(d, t, words[at + 1])) {
        values[from + i] = scale * candidate(d, t);
      } else {
        values[from + i] = left;
        left = i;
      }
    }
    return left;
  }

  /** For t above -5. It is false for NaN. */
  private static boolean squeezed(double d, double t, long uniformWord) {
    double square = t * t;
    return Bits.unit(uniformWord) * (1 + t) > (0.15 * d * square) * (square * (5 + t));
  }

  private static double candidate(double d, double t) {
    double root = 1 + t;
    return (root * root) * (root * d);
  }

  private static double undecided(double d, double c, long normalWord, long uniformWord) {
    double t = c * NormalZiggurat.of(normalWord);
    long word = uniformWord;
    long state = Bits.mix(normalWord) ^ uniformWord;
    for (int trial = 0; trial < MAX_TRIALS; trial++) {
      if (t > -1 && (squeezed(d, t, word) || accepted(d, t, word))) {
        return candidate(d, t);
      }
      t = c * NormalZiggurat.of(Bits.mix(state += Bits.GAMMA));
      word = Bits.mix(state += Bits.GAMMA);
    }
    throw new IllegalStateException(
        "the gamma sampler rejected " + MAX_TRIALS + " values in a row");
  }

  private static boolean accepted(double d, double t, long uniformWord) {
    // By Jensen's inequality R(t) >= t^4/(4 + 3.2 t), which settles most without a logarithm.
    double least = 0.75 * d * (t * t) * (t * t);
    if (Bits.unit(uniformWord) * (1 + 0.8 * t + least) < least) {
      return false;
    }
    double remainder = t * (1 + t * (t * (1.0 / 3) - 0.5)) - Elementary.log1p(t);
    return Elementary.log(Bits.unit(~uniformWord)) < -3 * (d * remainder);
  }
}
