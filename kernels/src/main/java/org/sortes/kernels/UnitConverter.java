package org.sortes.kernels;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.LongBuffer;

/**
 * The buffers that turn batches of words into {@link Bits#unit}. C2 vectorises the arithmetic, but
 * not {@code longBitsToDouble}; without the Vector API, two block copies do that part. It belongs
 * to one thread.
 */
final class UnitConverter {
  static final int CAPACITY = 1024;

  /** Room for the vector kernel's words. */
  final long[] words = new long[VectorSupport.ENABLED ? CAPACITY : 0];

  private final ByteBuffer bytes =
      ByteBuffer.allocate(VectorSupport.ENABLED ? 0 : CAPACITY * Long.BYTES)
          .order(ByteOrder.nativeOrder());
  private final LongBuffer asLongs = bytes.asLongBuffer();
  private final DoubleBuffer asDoubles = bytes.asDoubleBuffer();

  /** Takes in a batch, which it overwrites, at an offset. */
  void put(long[] batch, int offset) {
    for (int i = 0; i < XoshiroLanes.BATCH; i++) {
      batch[i] = batch[i] >>> 12 | Bits.ONE;
    }
    asLongs.put(offset, batch, 0, XoshiroLanes.BATCH);
  }

  /** Writes the uniforms of the first {@code count} words that were put. */
  void get(double[] values, int from, int count) {
    asDoubles.get(0, values, from, count);
    for (int i = from; i < from + count; i++) {
      values[i] -= Bits.UNIT_OFFSET;
    }
  }
}
