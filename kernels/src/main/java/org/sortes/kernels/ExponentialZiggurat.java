package org.sortes.kernels;

/**
 * A standard exponential value from exactly one word, in the manner of {@link NormalZiggurat}. The
 * value is never zero, and does not depend on the word's bit 10 unless the word misses the layers.
 */
public final class ExponentialZiggurat {
  /** Every value E has E &lt; LIMIT and |ln E| &lt; LIMIT. */
  public static final double LIMIT = 47;

  private static final Ziggurat TABLES =
      new Ziggurat(x -> Elementary.exp(-x), y -> -Elementary.log(y), 1, x -> Elementary.exp(-x));
  private static final double[] WIDTHS = TABLES.widths;
  private static final int LAYERS = TABLES.layers;

  private ExponentialZiggurat() {}

  /** The value of a word. */
  public static double of(long word) {
    int layer = (int) word & Ziggurat.MASK;
    return layer < LAYERS ? WIDTHS[layer] * Bits.unit(word) : outsideLayers(word);
  }

  /** The value of a word with the sign that its bit 10 gives: a standard Laplace value. */
  public static double signed(long word) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(of(word)) | word >>> 10 << 63);
  }

  /** Writes {@code scale * of(word)} for the first {@code count} words. */
  public static void fill(long[] words, double[] values, int from, int count, double scale) {
    for (int i = 0; (i = fillUntilMiss(words, i, values, from, count, scale)) < count; i++) {
      values[from + i] = scale * outsideLayers(words[i]);
    }
  }

  private static int fillUntilMiss(
      long[] words, int start, double[] values, int from, int count, double scale) {
    for (int i = start; i < count; i++) {
      long word = words[i];
      int layer = (int) word & Ziggurat.MASK;
      if (layer >= LAYERS) {
        return i;
      }
      values[from + i] = scale * (WIDTHS[layer] * Bits.unit(word));
    }
    return count;
  }

  private static double outsideLayers(long word) {
    int region = TABLES.region(word);
    // The law has no memory, so its tail is itself, shifted.
    return region == 0
        ? WIDTHS[0] - Elementary.log(Bits.unit(Bits.mix(word + Bits.GAMMA)))
        : TABLES.inSliver(region, word);
  }
}
