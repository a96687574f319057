package org.sortes.kernels;

import java.util.function.LongToDoubleFunction;

/** The array form of a ziggurat's fast path. */
final class ZigguratFill {
  private final double[] widths;
  private final int layers;
  private final long bits;
  private final double centre;
  private final LongToDoubleFunction outsideLayers;

  /**
   * A word's position in its layer is the double with its top 52 bits as mantissa and {@code bits}
   * set, less {@code centre}.
   */
  ZigguratFill(
      double[] widths, int layers, long bits, double centre, LongToDoubleFunction outsideLayers) {
    this.widths = widths;
    this.layers = layers;
    this.bits = bits;
    this.centre = centre;
    this.outsideLayers = outsideLayers;
  }

  /** Writes shift + scale &middot; value for the first {@code count} words. */
  void fill(long[] words, double[] values, int from, int count, double shift, double scale) {
    if (VectorSupport.ENABLED) {
      fillByVectors(words, values, from, count, shift, scale);
      return;
    }
    for (int i = 0; (i = untilMiss(words, i, count, values, from)) < count; i++) {
      values[from + i] = outsideLayers.applyAsDouble(words[i]);
    }
    Loops.affine(values, from, from + count, shift, scale);
  }

  /** A loop without a call in it keeps its constants in registers. */
  private int untilMiss(long[] words, int start, int count, double[] values, int from) {
    double[] table = widths;
    for (int i = start; i < count; i++) {
      int layer = (int) words[i] & (table.length - 1);
      if (layer >= layers) {
        return i;
      }
      values[from + i] = table[layer] * position(words[i]);
    }
    return count;
  }

  /** Scalar loads look the widths up as fast as a gather would, and vectors do the rest. */
  private void fillByVectors(
      long[] words, double[] values, int from, int count, double shift, double scale) {
    lookUp(words, values, from, count);
    for (int i = 0; i < count; ) {
      i = VectorKernels.inLayers(words, i, count, values, from, bits, centre, shift, scale);
      for (int end = Math.min(count, i + VectorKernels.LENGTH); i < end; i++) {
        double width = values[from + i];
        double value =
            width >= 0 ? width * position(words[i]) : outsideLayers.applyAsDouble(words[i]);
        values[from + i] = shift + scale * value;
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
