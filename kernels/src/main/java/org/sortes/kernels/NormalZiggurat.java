package org.sortes.kernels;

/**
 * A standard normal value from exactly one word. The low eleven bits choose a layer of the {@link
 * Ziggurat} and the top 51 a signed position in it. About one word in 600 misses the layers, and
 * seeds a SplitMix64 generator that finishes the job. The value is never zero.
 */
public final class NormalZiggurat {
  /** No value is this large: the tail's uniforms are at least 2<sup>-53</sup>. */
  public static final double LIMIT = 13;

  private static final Ziggurat TABLES =
      new Ziggurat(
          x -> Elementary.exp(-0.5 * x * x),
          y -> Math.sqrt(-2 * Elementary.log(y)),
          Math.sqrt(Math.PI / 2),
          NormalZiggurat::tailArea);
  private static final double[] WIDTHS = TABLES.layerWidths();
  private static final int LAYERS = TABLES.layers;

  /** The exponent of [2, 4), and an odd last bit to make the positions symmetric about 3. */
  private static final long TWO_TO_FOUR = 0x4000000000000001L;

  private static final ZigguratFill BULK =
      new ZigguratFill(WIDTHS, LAYERS, TWO_TO_FOUR, 3, NormalZiggurat::outsideLayers);

  private NormalZiggurat() {}

  /** The value of a word. */
  public static double of(long word) {
    int layer = (int) word & Ziggurat.MASK;
    return layer < LAYERS ? inLayer(word) : outsideLayers(word);
  }

  /** Writes {@code mean + sd * of(word)} for the first {@code count} words. */
  public static void fill(
      long[] words, double[] values, int from, int count, double mean, double sd) {
    BULK.fill(words, values, from, count, mean, sd);
  }

  /** The value of a word, which is within 5 of zero, or NaN if the word misses the layers. */
  public static double inLayer(long word) {
    double position = Double.longBitsToDouble(word >>> 12 | TWO_TO_FOUR) - 3;
    return WIDTHS[(int) word & Ziggurat.MASK] * position;
  }

  private static double outsideLayers(long word) {
    int region = TABLES.region(word);
    double magnitude = region == 0 ? inTail(word) : TABLES.inSliver(region, word);
    return Double.longBitsToDouble(Double.doubleToRawLongBits(magnitude) | word >>> 11 << 63);
  }

  /** Marsaglia's method (1964): rejection from an exponential. */
  private static double inTail(long seed) {
    double start = WIDTHS[0];
    long state = seed;
    for (int trial = 0; trial < Ziggurat.MAX_TRIALS; trial++) {
      double excess = -Elementary.log(Bits.unit(Bits.mix(state += Bits.GAMMA))) / start;
      if (excess * excess < -2 * Elementary.log(Bits.unit(Bits.mix(state += Bits.GAMMA)))) {
        return start + excess;
      }
    }
    throw Ziggurat.exhausted();
  }

  /** Laplace's continued fraction for Mills' ratio; 60 terms are exact to rounding beyond 3. */
  private static double tailArea(double x) {
    double denominator = x;
    for (int k = 60; k > 0; k--) {
      denominator = x + k / denominator;
    }
    return Elementary.exp(-0.5 * x * x) / denominator;
  }
}
