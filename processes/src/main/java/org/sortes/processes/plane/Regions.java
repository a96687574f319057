package org.sortes.processes.plane;

import java.util.Optional;
import org.sortes.api.Spec;
import org.sortes.api.internal.discovery.Installed;

/** The installed types of region. */
final class Regions {
  static final Installed<RegionType> TYPES = new Installed<>(RegionType.class, "region");

  private Regions() {}

  /** What a built-in region's {@link Region#spec()} returns. */
  static Optional<Spec> builtIn(Spec spec) {
    return Optional.of(TYPES.builtIn(spec));
  }
}
