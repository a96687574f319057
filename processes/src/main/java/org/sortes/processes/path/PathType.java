package org.sortes.processes.path;

import org.sortes.api.Provider;
import org.sortes.api.Providers;
import org.sortes.api.Spec;

/**
 * The plugin interface of a kind of path, behind {@link PathProcess#parse}.
 *
 * @since 0.2.0
 */
public interface PathType extends Provider {
  /** {@return the types that the thread's context class loader sees} */
  static Providers<PathType> installed() {
    return Diffusion.TYPES.providers();
  }

  /**
   * Makes a process.
   *
   * @param spec its parameters
   * @return the process
   */
  PathProcess create(Spec spec);
}
