package org.sortes.montecarlo.design;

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

  private final long size;

  /** Row k has direction number k of each coordinate, in the place of a double's mantissa. */
  private final long[][] directions;

  /** Point 0, as the bits of doubles in [1, 2). */
  private final long[] origin;

  /** What to subtract from those. A scrambled point is at the middle of its cell, so never 0. */
  private final double offset;

  private SobolPoints(long size, long[][] numbers, long[] shifts, double offset) {
    this.size = size;
    this.offset = offset;
    origin = Arrays.stream(shifts).map(shift -> ONE | (shift >>> EXPONENT_BITS)).toArray();
    directions = new long[numbers[0].length][numbers.length];
    for (int k = 0; k < directions.length; k++) {
      for (int j = 0; j < numbers.length; j++) {
        directions[k][j] = numbers[j][k] >>> EXPONENT_BITS;
      }
    }
  }

  /** Enough direction numbers to step past the last point. */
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
    return origin.length;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public void fill(long first, double[] points, int count) {
    int width = origin.length;
    Objects.checkFromIndexSize(first, count, size);
    Objects.checkFromIndexSize(0, (long) count * width, points.length);
    long[] point = origin.clone();
    for (long gray = first ^ (first >>> 1); gray != 0; gray &= gray - 1) {
      long[] direction = directions[Long.numberOfTrailingZeros(gray)];
      for (int j = 0; j < width; j++) {
        point[j] ^= direction[j];
      }
    }
    // Two points for each pass over the coordinates halve the loads and stores of the state.
    int i = 0;
    for (; i + 1 < count; i += 2) {
      long[] one = directions[Long.numberOfTrailingZeros(first + i + 1)];
      long[] two = directions[Long.numberOfTrailingZeros(first + i + 2)];
      int at = i * width;
      for (int j = 0; j < width; j++) {
        long bits = point[j];
        long next = bits ^ one[j];
        points[at + j] = Double.longBitsToDouble(bits) - offset;
        points[at + width + j] = Double.longBitsToDouble(next) - offset;
        point[j] = next ^ two[j];
      }
    }
    for (int j = 0; i < count && j < width; j++) {
      points[i * width + j] = Double.longBitsToDouble(point[j]) - offset;
    }
  }
}
