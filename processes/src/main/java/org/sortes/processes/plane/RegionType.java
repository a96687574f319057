package org.sortes.processes.plane;

import org.sortes.api.Provider;
import org.sortes.api.Providers;
import org.sortes.api.Spec;

/** The plugin interface of a kind of region, behind {@link Region#parse}. */
public interface RegionType extends Provider {
  /** {@return the types that the thread's context class loader sees} */
  static Providers<RegionType> installed() {
    return Regions.TYPES.providers();
  }

  /**
   * Makes a region.
   *
   * @param spec its parameters
   * @return the region
   */
  Region create(Spec spec);
}
