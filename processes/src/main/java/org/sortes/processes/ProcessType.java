package org.sortes.processes;

import org.sortes.api.Provider;
import org.sortes.api.Providers;
import org.sortes.api.Spec;

/** The plugin interface of a kind of process, behind {@link EventProcess#parse}. */
public interface ProcessType extends Provider {
  /** {@return the types that the thread's context class loader sees} */
  static Providers<ProcessType> installed() {
    return Specs.TYPES.providers();
  }

  /**
   * Makes a process.
   *
   * @param spec its parameters
   * @return the process
   */
  EventProcess create(Spec spec);

  /**
   * Says how to estimate the parameters that a spec leaves out, or gives as {@code ?}. The default
   * searches the ranges of the real {@link #parameters()} for the maximum of {@link
   * EventProcess#logLikelihood}.
   *
   * @param spec the parameters that are fixed
   * @return the fitting, which estimates nothing if the spec is complete
   * @since 0.2.0
   */
  default ProcessFitting fitting(Spec spec) {
    return LikelihoodSearch.of(this, spec);
  }
}
