package org.sortes.processes;

import org.sortes.api.internal.discovery.Installed;

/** What gives the specs of processes their meaning. */
final class Specs {
  static final Installed<ProcessType> TYPES = new Installed<>(ProcessType.class, "process");

  private Specs() {}

  /** Two processes are equal if they have the same spec. One without a spec equals only itself. */
  @SuppressWarnings("ReferenceEquality")
  static boolean same(EventProcess one, EventProcess other) {
    return one == other || (one.spec().isPresent() && one.spec().equals(other.spec()));
  }
}
