package org.sortes.kernels;

/**
 * A standard exponential value from exactly one word, in the manner of {@link NormalZiggurat}. The
 * value is never zero, and does not depend on the word's bit 11 unless the word misses the layers.
 */
public final class ExponentialZiggurat {
  /** Every value E has E &lt; LIMIT and |ln E| &lt; LIMIT. */
  public static final double LIMIT = 47;

  private static final Ziggurat TABLES =
      new Ziggurat(x -> Elementary.exp(-x), y -> -Elementary.log(y), 1, x -> Elementary.exp(-x));
  private static final double[] WIDTHS = TABLES.layerWidths();
  private static final int LAYERS = TABLES.layers;
  private static final ZigguratFill BULK =
      new ZigguratFill(
          WIDTHS, LAYERS, Bits.ONE, Bits.UNIT_OFFSET, ExponentialZiggurat::outsideLayers);

  private ExponentialZiggurat() {}

  /** The value of a word. */
  public static double of(long word) {
    int layer = (int) word & Ziggurat.MASK;
    return layer < LAYERS ? WIDTHS[layer] * Bits.unit(word) : outsideLayers(word);
  }

  /** The value of a word with the sign that its bit 11 gives: a standard Laplace value. */
  public static double signed(long word) {
    return withSign(of(word), word);
  }

  /** A value that is not negative, with the sign that a word's bit 11 gives. */
  public static double withSign(double value, long word) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(value) | word >>> 11 << 63);
  }

  /** Writes {@code scale * of(word)} for the first {@code count} words. */
  public static void fill(long[] words, double[] values, int from, int count, double scale) {
    BULK.fill(words, values, from, count, 0, scale);
  }

  /**
   * Writes {@code of(word)} from index 0 on, for the words at offset, offset + stride, and so on.
   */
  public static void fill(long[] words, int offset, int stride, double[] values, int count) {
    for (int i = 0; (i = untilMiss(words, offset, stride, values, i, count)) < count; i++) {
      values[i] = outsideLayers(words[offset + i * stride]);
    }
  }

  private static int untilMiss(
      long[] words, int offset, int stride, double[] values, int start, int count) {
    int i = start;
    for (int at = offset + start * stride; i < count; i++, at += stride) {
      int layer = (int) words[at] & Ziggurat.MASK;
      if (layer >= LAYERS) {
        break;
      }
      values[i] = WIDTHS[layer] * Bits.unit(words[at]);
    }
    return i;
  }

  /**
   * Adds {@code scale * of(word)} to {@code sum[0]} for each of the first {@code count} words, and
   * writes {@code shift + sum[0]} each time.
   */
  public static void runningSum(
      long[] words,
      double[] values,
      int from,
      int count,
      double shift,
      double scale,
      double[] sum) {
    for (int i = 0;
        (i = sumUntilMiss(words, i, count, values, from, shift, scale, sum)) < count;
        i++) {
      sum[0] += scale * outsideLayers(words[i]);
      values[from + i] = shift + sum[0];
    }
  }

  /**
   * With a call in the loop, C2 may keep the sum on the stack, which more than doubles the time.
   */
  private static int sumUntilMiss(
      long[] words,
      int start,
      int count,
      double[] values,
      int from,
      double shift,
      double scale,
      double[] sum) {
    double total = sum[0];
    int i = start;
    for (; i < count; i++) {
      int layer = (int) words[i] & Ziggurat.MASK;
      if (layer >= LAYERS) {
        break;
      }
      total += scale * (WIDTHS[layer] * Bits.unit(words[i]));
      values[from + i] = shift + total;
    }
    sum[0] = total;
    return i;
  }

  private static double outsideLayers(long word) {
    int region = TABLES.region(word);
    // The distribution has no memory, so its tail is itself, shifted.
    return region == 0
        ? WIDTHS[0] - Elementary.log(Bits.unit(Bits.mix(word + Bits.GAMMA)))
        : TABLES.inSliver(region, word);
  }
}
