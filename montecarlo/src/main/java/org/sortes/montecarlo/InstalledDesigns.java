package org.sortes.montecarlo;

import org.sortes.api.internal.discovery.Installed;

/** Holds the designs that were found, since an interface cannot keep a field to itself. */
final class InstalledDesigns {
  static final Installed<Design> ALL = new Installed<>(Design.class, "design");

  private InstalledDesigns() {}
}
