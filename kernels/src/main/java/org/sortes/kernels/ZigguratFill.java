package org.sortes.kernels;

import java.util.function.LongToDoubleFunction;

/**
 * The array form of a ziggurat. It is a record because C2 takes the fields of a constant record for
 * constants.
 *
 * <p>A word's position in its layer is the double with its top 52 bits as mantissa and {@code bits}
 * set, less {@code centre}.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
record ZigguratFill(
    double[] widths, int layers, long bits, double centre, LongToDoubleFunction outsideLayers) {
  /** The vector kernel reports on groups of eight values, in one long. */
  private static final int VECTOR_CHUNK = 8 * Long.SIZE;

  /** Fewer values than this do not repay two passes. */
  private static final int SHORT = 64;

  /** Writes shift + scale &middot; value for the first {@code count} words. */
  void fill(long[] words, double[] values, int from, int count, double shift, double scale) {
    int start = 0;
    if (VectorSupport.ENABLED && count >= SHORT) {
      start = Math.min(VECTOR_CHUNK, count & -8);
      fillByVectors(words, values, from, start, shift, scale);
    }
    int missed =
        shift == 0 && scale == 1
            ? inLayers(words, start, count, values, from)
            : inLayers(words, start, count, values, from, shift, scale);
    for (int i = missed; i >= 0; ) {
      int previous = (int) values[from + i];
      values[from + i] = shift + scale * outsideLayers.applyAsDouble(words[i]);
      i = previous;
    }
  }

  /**
   * Returns the index of the last word that missed the layers, or -1. The place of each such value
   * holds the index of the one before. So the loop has no call, which would spill its registers.
   */
  private int inLayers(
      long[] words, int start, int count, double[] values, int from, double shift, double scale) {
    double[] table = widths;
    int missed = -1;
    for (int i = start; i < count; i++) {
      long word = words[i];
      int layer = (int) word & (table.length - 1);
      if (layer < layers) {
        values[from + i] = shift + scale * (table[layer] * position(word));
      } else {
        values[from + i] = missed;
        missed = i;
      }
    }
    return missed;
  }

  /** The same for standard values, which is what most transforms start from. */
  private int inLayers(long[] words, int start, int count, double[] values, int from) {
    double[] table = widths;
    int missed = -1;
    for (int i = start; i < count; i++) {
      long word = words[i];
      int layer = (int) word & (table.length - 1);
      if (layer < layers) {
        values[from + i] = table[layer] * position(word);
      } else {
        values[from + i] = missed;
        missed = i;
      }
    }
    return missed;
  }

  /** Scalar loads look the widths up faster than a gather does, and vectors do the rest. */
  private void fillByVectors(
      long[] words, double[] values, int from, int count, double shift, double scale) {
    lookUp(words, values, from, count);
    long groups = VectorKernels.inLayers(words, count, values, from, bits, centre, shift, scale);
    for (; groups != 0; groups &= groups - 1) {
      int first = 8 * Long.numberOfTrailingZeros(groups);
      for (int i = first; i < first + 8; i++) {
        if (((int) words[i] & Ziggurat.MASK) >= layers) {
          values[from + i] = shift + scale * outsideLayers.applyAsDouble(words[i]);
        }
      }
    }
  }

  private void lookUp(long[] words, double[] values, int from, int count) {
    double[] table = widths;
    for (int i = 0; i < count; i++) {
      values[from + i] = table[(int) words[i] & (table.length - 1)];
    }
  }

  private double position(long word) {
    return Double.longBitsToDouble(word >>> 12 | bits) - centre;
  }
}
