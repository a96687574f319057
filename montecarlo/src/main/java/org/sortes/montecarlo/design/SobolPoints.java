package org.sortes.montecarlo.design;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.sortes.kernels.Bits;
import org.sortes.montecarlo.PointSet;

/**
 * Sobol's sequence in the order of the Gray code (Antonov and Saleev 1979): point i is the
 * exclusive or of the direction numbers at the set bits of i xor i/2, so each point differs from
 * the last by one of them. A coordinate has 52 binary digits.
 *
 * <p>Scrambling multiplies the digits by a random lower triangular matrix and adds a random shift
 * (Matou&scaron;ek 1998). Every box of the net keeps its number of points, each point becomes
 * uniform, and the variance of an average is that of Owen's nested scrambling. The matrix is
 * applied to the direction numbers, so it costs nothing for each point, and it does not depend on
 * the size of the set.
 */
final class SobolPoints implements PointSet {
  private static final int EXPONENT_BITS = 12;
  private static final long ONE = Double.doubleToRawLongBits(1);

  /** A tile has up to this many coordinates, unless one point has more. */
  private static final int TILE = 512;

  private final int dimension;
  private final long size;

  /** A tile is 2^tileBits consecutive points, which are all moved on at once. */
  private final int tileBits;

  /** Row k turns a tile into the next, if the number of that ends in k binary zeros. */
  private final long[][] steps;

  /** The first tile, as the bits of doubles in [1, 2). */
  private final long[] origin;

  /** What to subtract from those. A scrambled point is at the middle of its cell, so never 0. */
  private final double offset;

  private SobolPoints(long size, long[][] numbers, long[] shifts, double offset) {
    this.size = size;
    this.offset = offset;
    dimension = numbers.length;
    int bits = numbers[0].length;
    tileBits =
        Math.min(
            bits,
            Integer.numberOfTrailingZeros(Integer.highestOneBit(Math.max(1, TILE / dimension))));
    origin = new long[dimension << tileBits];
    steps = new long[bits - tileBits][origin.length];
    for (int j = 0; j < dimension; j++) {
      long point = shifts[j];
      for (int i = 0; i < 1 << tileBits; i++) {
        point ^= i == 0 ? 0 : numbers[j][Integer.numberOfTrailingZeros(i)];
        origin[i * dimension + j] = ONE | (point >>> EXPONENT_BITS);
        // The lowest bit of a tile's number also enters the top bit of the Gray code within it.
        long carried = tileBits == 0 ? 0 : numbers[j][tileBits - 1];
        for (int k = 0; k < steps.length; k++) {
          steps[k][i * dimension + j] = (numbers[j][tileBits + k] ^ carried) >>> EXPONENT_BITS;
        }
      }
    }
  }

  /** Enough direction numbers for any index up to the size. */
  private static long[][] numbers(int dimension, long size) {
    return DirectionNumbers.of(dimension, Long.SIZE - Long.numberOfLeadingZeros(size));
  }

  static PointSet plain(int dimension, long size) {
    return new SobolPoints(size, numbers(dimension, size), new long[dimension], 1);
  }

  static PointSet scrambled(int dimension, long size, long key) {
    long[][] numbers = numbers(dimension, size);
    long[] shifts = new long[dimension];
    long[] columns = new long[numbers[0].length];
    for (int j = 0; j < dimension; j++) {
      long seed = Bits.mix(Bits.mix(key) + (j + 1) * Bits.GAMMA);
      shifts[j] = Bits.mix(seed);
      Arrays.setAll(columns, k -> (Bits.mix(seed + (k + 1) * Bits.GAMMA) | Long.MIN_VALUE) >>> k);
      for (int k = 0; k < columns.length; k++) {
        long product = 0;
        for (long rest = numbers[j][k]; rest != 0; rest &= rest - 1) {
          product ^= columns[Long.SIZE - 1 - Long.numberOfTrailingZeros(rest)];
        }
        numbers[j][k] = product;
      }
    }
    return new SobolPoints(size, numbers, shifts, 1 - 0x1p-53);
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public void fill(long first, double[] points, int count) {
    Objects.checkFromIndexSize(first, count, size);
    Objects.checkFromIndexSize(0, (long) count * dimension, points.length);
    long index = first >>> tileBits;
    long[] tile = origin.clone();
    for (long gray = index ^ (index >>> 1); gray != 0; gray &= gray - 1) {
      flip(tile, steps[Long.numberOfTrailingZeros(gray)]);
    }
    // C2 vectorises the arithmetic but not longBitsToDouble, so two block copies do that part.
    ByteBuffer bytes = ByteBuffer.allocate(tile.length * Long.BYTES).order(ByteOrder.nativeOrder());
    LongBuffer asLongs = bytes.asLongBuffer();
    DoubleBuffer asDoubles = bytes.asDoubleBuffer();
    int skipped = (int) (first - (index << tileBits)) * dimension;
    for (int at = 0, end = count * dimension; at < end; skipped = 0) {
      int length = Math.min(tile.length - skipped, end - at);
      asLongs.put(0, tile, skipped, length);
      asDoubles.get(0, points, at, length);
      subtract(points, at, at + length, offset);
      at += length;
      if (at < end) {
        flip(tile, steps[Long.numberOfTrailingZeros(++index)]);
      }
    }
  }

  private static void flip(long[] tile, long[] step) {
    for (int i = 0; i < tile.length; i++) {
      tile[i] ^= step[i];
    }
  }

  private static void subtract(double[] values, int from, int to, double offset) {
    for (int i = from; i < to; i++) {
      values[i] -= offset;
    }
  }
}
