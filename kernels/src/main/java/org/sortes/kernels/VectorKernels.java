package org.sortes.kernels;

import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.ROL;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.sortes.kernels.XoshiroLanes.LANES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vector twins of the scalar kernels, operation for operation. This class is loaded only if
 * {@link VectorSupport#ENABLED}. Each kernel is one method that calls no other, because a vector
 * that crosses a call which was not inlined is allocated on the heap.
 */
final class VectorKernels {
  private static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
  private static final int LENGTH = DOUBLES.length();

  private VectorKernels() {}

  /** Two lanes gain nothing over the scalar code, and the kernels are written for up to eight. */
  static boolean isWorthwhile() {
    return (LENGTH == 4 || LENGTH == 8) && LONGS.length() == LENGTH;
  }

  /** Writes the next rows of all lanes, keeping each group of lanes in registers meanwhile. */
  static void xoshiro(long[] s0, long[] s1, long[] s2, long[] s3, long[] words, int from, int to) {
    for (int lane = 0; lane < LANES; lane += LENGTH) {
      LongVector a = LongVector.fromArray(LONGS, s0, lane);
      LongVector b = LongVector.fromArray(LONGS, s1, lane);
      LongVector c = LongVector.fromArray(LONGS, s2, lane);
      LongVector d = LongVector.fromArray(LONGS, s3, lane);
      for (int row = from; row < to; row += LANES) {
        a.add(d).lanewise(ROL, 23).add(a).intoArray(words, row + lane);
        LongVector shifted = b.lanewise(LSHL, 17);
        c = c.lanewise(XOR, a);
        d = d.lanewise(XOR, b);
        b = b.lanewise(XOR, c);
        a = a.lanewise(XOR, d);
        c = c.lanewise(XOR, shifted);
        d = d.lanewise(ROL, 45);
      }
      a.intoArray(s0, lane);
      b.intoArray(s1, lane);
      c.intoArray(s2, lane);
      d.intoArray(s3, lane);
    }
  }

  /** {@link Bits#unit} of the first {@code count} words, a multiple of the vector length. */
  static void units(long[] words, double[] values, int from, int count) {
    for (int i = 0; i < count; i += LENGTH) {
      LongVector.fromArray(LONGS, words, i)
          .lanewise(LSHR, 12)
          .or(Bits.ONE)
          .reinterpretAsDoubles()
          .sub(Bits.UNIT_OFFSET)
          .intoArray(values, from + i);
    }
  }

  /**
   * Finishes {@code count} values of a {@link Ziggurat}, a multiple of 8 up to 512, whose layers'
   * widths are already in {@code values}. Bit k of the result says that values 8k to 8k + 7 hold a
   * NaN width.
   */
  static long inLayers(
      long[] words,
      int count,
      double[] values,
      int from,
      long bits,
      double centre,
      double shift,
      double scale) {
    long missed = 0;
    for (int i = 0; i < count; i += LENGTH) {
      DoubleVector widths = DoubleVector.fromArray(DOUBLES, values, from + i);
      if (!widths.compare(GE, 0).allTrue()) {
        missed |= 1L << (i >>> 3);
      }
      LongVector.fromArray(LONGS, words, i)
          .lanewise(LSHR, 12)
          .or(bits)
          .reinterpretAsDoubles()
          .sub(centre)
          .mul(widths)
          .mul(scale)
          .add(shift)
          .intoArray(values, from + i);
    }
    return missed;
  }
}
