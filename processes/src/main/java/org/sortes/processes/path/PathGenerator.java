package org.sortes.processes.path;

import org.sortes.api.UniformSource;
import org.sortes.api.VectorInversion;

/**
 * Draws the paths of one process on one grid. It is for the authors of processes; others use the
 * vector that {@link PathProcess#on} makes of it. It is thread-safe, and keeps nothing from one
 * path to the next.
 *
 * @since 0.2.0
 */
@FunctionalInterface
public interface PathGenerator {
  /**
   * Writes paths one after another. Each holds the variables at the first time, then those at the
   * second, and so on. The values must not depend on how paths are shared among the calls.
   *
   * @param source the uniforms
   * @param values the array to write, which has room
   * @param from the index of the first path's first value
   * @param count how many paths
   */
  void fill(UniformSource source, double[] values, int from, int count);

  /**
   * Prepares to make paths from given uniforms, such as Sobol points. The first uniforms of a path
   * should decide the most about it.
   *
   * @return a new instance, which belongs to one thread
   * @throws UnsupportedOperationException if the paths cannot be made so; it gives the reason
   */
  default VectorInversion inversion() {
    throw new UnsupportedOperationException(
        "this path cannot be made by inversion: its process draws the steps some other way");
  }
}
