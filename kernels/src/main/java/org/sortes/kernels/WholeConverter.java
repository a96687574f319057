package org.sortes.kernels;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.LongBuffer;

/**
 * Converts arrays of longs to doubles without the cast, which C2 does not vectorise on JDK 17. It
 * belongs to one thread.
 */
public final class WholeConverter {
  /** The doubles near this one are the whole numbers, and their bits count up with them. */
  private static final double ROUNDER = 0x1.8p52;

  private static final long ROUNDER_BITS = Double.doubleToRawLongBits(ROUNDER);
  private static final long SMALL = 1L << 51;

  /** Fewer values than this do not repay the copies. */
  private static final int BULK = 128;

  private final boolean small;
  private LongBuffer asLongs = LongBuffer.allocate(0);
  private DoubleBuffer asDoubles = DoubleBuffer.allocate(0);

  /** A converter of longs in [min, max]. */
  public WholeConverter(long min, long max) {
    small = isSmall(min, max);
  }

  static boolean isSmall(long min, long max) {
    return min > -SMALL && max < SMALL;
  }

  /** Converts the first {@code count} longs, which it may overwrite. */
  public void convert(long[] wholes, double[] out, int from, int count) {
    if (!small || count < BULK) {
      convertEach(wholes, out, from, count, small);
      return;
    }
    if (asLongs.capacity() < count) {
      ByteBuffer bytes =
          ByteBuffer.allocate(wholes.length * Long.BYTES).order(ByteOrder.nativeOrder());
      asLongs = bytes.asLongBuffer();
      asDoubles = bytes.asDoubleBuffer();
    }
    // C2 vectorises both loops, but not longBitsToDouble; two block copies do that part.
    for (int i = 0; i < count; i++) {
      wholes[i] += ROUNDER_BITS;
    }
    asLongs.put(0, wholes, 0, count);
    asDoubles.get(0, out, from, count);
    Loops.affine(out, from, from + count, -ROUNDER, 1);
  }

  static void convertEach(long[] wholes, double[] out, int from, int count, boolean small) {
    if (small) {
      for (int i = 0; i < count; i++) {
        out[from + i] = Double.longBitsToDouble(wholes[i] + ROUNDER_BITS) - ROUNDER;
      }
    } else {
      for (int i = 0; i < count; i++) {
        out[from + i] = (double) wholes[i];
      }
    }
  }
}
