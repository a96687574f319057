package org.sortes.montecarlo;

import org.sortes.api.internal.Require;

/**
 * A numbered set of points, of which any range can be had directly. It is immutable and
 * thread-safe, so threads or machines can share one set by taking different ranges.
 *
 * <p>Arrays are flat and hold one point after another: in d dimensions, coordinate j of the i-th
 * point written is at index {@code i * d + j}.
 *
 * @since 0.2.0
 */
public interface PointSet {
  /** {@return the number of coordinates of a point} */
  int dimension();

  /** {@return the number of points} */
  long size();

  /**
   * Writes consecutive points.
   *
   * @param first the number of the first, from 0
   * @param points the array to write, from index 0; it may be longer than is needed
   * @param count how many points
   * @throws IndexOutOfBoundsException if the set or the array is too short
   */
  void fill(long first, double[] points, int count);

  /**
   * Gets consecutive points in a new array.
   *
   * @param first the number of the first, from 0
   * @param count how many points
   * @return their coordinates
   */
  default double[] range(long first, int count) {
    Require.whole("count", count, 0, (Integer.MAX_VALUE - 8) / dimension());
    double[] points = new double[count * dimension()];
    fill(first, points, count);
    return points;
  }
}
