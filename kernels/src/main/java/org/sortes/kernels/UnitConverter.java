package org.sortes.kernels;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.LongBuffer;

/** {@link Bits#unit} of a buffer of words. It belongs to one thread. */
final class UnitConverter {
  static final int CAPACITY = 1024;

  /** Where the caller puts the words. Conversion overwrites them. */
  final long[] words = new long[CAPACITY];

  private final ByteBuffer bytes =
      ByteBuffer.allocate(VectorSupport.ENABLED ? 0 : CAPACITY * Long.BYTES)
          .order(ByteOrder.nativeOrder());
  private final LongBuffer asLongs = bytes.asLongBuffer();
  private final DoubleBuffer asDoubles = bytes.asDoubleBuffer();

  /** Converts the first {@code count} words, a multiple of {@link XoshiroLanes#LANES}. */
  void convert(double[] values, int from, int count) {
    if (VectorSupport.ENABLED) {
      VectorKernels.units(words, values, from, count);
      return;
    }
    // C2 vectorises both loops, but not longBitsToDouble; two block copies do that part.
    for (int i = 0; i < count; i++) {
      words[i] = words[i] >>> 12 | Bits.ONE;
    }
    asLongs.put(0, words, 0, count);
    asDoubles.get(0, values, from, count);
    for (int i = from; i < from + count; i++) {
      values[i] -= Bits.UNIT_OFFSET;
    }
  }
}
