package org.sortes.kernels;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.ROL;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.sortes.kernels.Elementary.EXP_LIMIT;
import static org.sortes.kernels.Elementary.F10;
import static org.sortes.kernels.Elementary.F11;
import static org.sortes.kernels.Elementary.F12;
import static org.sortes.kernels.Elementary.F13;
import static org.sortes.kernels.Elementary.F2;
import static org.sortes.kernels.Elementary.F3;
import static org.sortes.kernels.Elementary.F4;
import static org.sortes.kernels.Elementary.F5;
import static org.sortes.kernels.Elementary.F6;
import static org.sortes.kernels.Elementary.F7;
import static org.sortes.kernels.Elementary.F8;
import static org.sortes.kernels.Elementary.F9;
import static org.sortes.kernels.Elementary.LN2_HIGH;
import static org.sortes.kernels.Elementary.LN2_LOW;
import static org.sortes.kernels.Elementary.LOG2_E;
import static org.sortes.kernels.Elementary.ROUNDER;
import static org.sortes.kernels.Elementary.SQRT_HALF;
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
  static final int LENGTH = DOUBLES.length();

  private VectorKernels() {}

  /** Two lanes gain nothing over the scalar code. */
  static boolean isWorthwhile() {
    return LENGTH >= 4 && LONGS.length() == LENGTH;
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
   * Works until less than a vector is left or one holds a special case; returns where it stopped.
   */
  static int exp(double[] values, int from, int to) {
    int i = from;
    for (; i <= to - LENGTH; i += LENGTH) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, values, i);
      if (!x.abs().compare(LT, EXP_LIMIT).allTrue()) {
        break;
      }
      DoubleVector rounded = x.mul(LOG2_E).add(ROUNDER);
      DoubleVector k = rounded.sub(ROUNDER);
      DoubleVector r = x.sub(k.mul(LN2_HIGH)).sub(k.mul(LN2_LOW));
      DoubleVector r2 = r.mul(r);
      DoubleVector r4 = r2.mul(r2);
      DoubleVector low = r.mul(F3).add(F2).add(r.mul(F5).add(F4).mul(r2));
      DoubleVector middle = r.mul(F7).add(F6).add(r.mul(F9).add(F8).mul(r2));
      DoubleVector high = r.mul(F11).add(F10).add(r.mul(F13).add(F12).mul(r2));
      DoubleVector power =
          rounded.reinterpretAsLongs().lanewise(LSHL, 52).add(Bits.ONE).reinterpretAsDoubles();
      high.mul(r4)
          .add(middle)
          .mul(r4)
          .add(low)
          .mul(r2)
          .add(r)
          .add(1)
          .mul(power)
          .intoArray(values, i);
    }
    return i;
  }

  /** Stops as {@link #exp} does. */
  static int log(double[] values, int from, int to) {
    int i = from;
    for (; i <= to - LENGTH; i += LENGTH) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, values, i);
      if (!x.compare(GE, Double.MIN_NORMAL).and(x.compare(LE, Double.MAX_VALUE)).allTrue()) {
        break;
      }
      LongVector bits = x.reinterpretAsLongs();
      LongVector exponent = bits.sub(SQRT_HALF).lanewise(ASHR, 52);
      DoubleVector k =
          exponent.add(Double.doubleToRawLongBits(ROUNDER)).reinterpretAsDoubles().sub(ROUNDER);
      DoubleVector f = bits.sub(exponent.lanewise(LSHL, 52)).reinterpretAsDoubles().sub(1);
      DoubleVector s = f.div(f.add(2));
      DoubleVector halfSquare = f.mul(f).mul(0.5);
      DoubleVector z = s.mul(s);
      DoubleVector z2 = z.mul(z);
      DoubleVector z4 = z2.mul(z2);
      DoubleVector low = z.mul(2.0 / 5).add(2.0 / 3).add(z.mul(2.0 / 9).add(2.0 / 7).mul(z2));
      DoubleVector middle =
          z.mul(2.0 / 13).add(2.0 / 11).add(z.mul(2.0 / 17).add(2.0 / 15).mul(z2));
      DoubleVector high = z.mul(2.0 / 21).add(2.0 / 19);
      DoubleVector tail = high.mul(z4).add(middle).mul(z4).add(low).mul(z);
      DoubleVector small = tail.add(halfSquare).mul(s).add(k.mul(LN2_LOW));
      small.sub(halfSquare).add(f).add(k.mul(LN2_HIGH)).intoArray(values, i);
    }
    return i;
  }
}
