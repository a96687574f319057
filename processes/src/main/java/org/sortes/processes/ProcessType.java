package org.sortes.processes;

import org.sortes.api.Provider;
import org.sortes.api.Providers;
import org.sortes.api.Spec;
import org.sortes.processes.internal.Installed;

/** The plugin interface of a kind of process, behind {@link EventProcess#parse}. */
public interface ProcessType extends Provider {
  /** {@return the types that the thread's context class loader sees} */
  static Providers<ProcessType> installed() {
    return Installed.providers(ProcessType.class, "process");
  }

  /**
   * Makes a process.
   *
   * @param spec its parameters
   * @return the process
   */
  EventProcess create(Spec spec);
}
