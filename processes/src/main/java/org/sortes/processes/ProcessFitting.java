package org.sortes.processes;

import java.util.List;
import java.util.Map;

/**
 * How a {@link ProcessType} estimates the parameters that one spec leaves out. It is for the
 * authors of processes, who need it only to do better than the general search; others use {@link
 * ProcessEstimator}. It must be thread-safe.
 *
 * @since 0.2.0
 */
public interface ProcessFitting {
  /** {@return the names of the parameters to estimate; none if the spec gives them all} */
  List<String> estimated();

  /**
   * Completes the spec.
   *
   * @param estimates a value for each name of {@link #estimated()}
   * @return the process
   * @throws IllegalArgumentException if the values are not valid
   */
  EventProcess process(Map<String, Double> estimates);

  /**
   * Finds the maximum of the likelihood.
   *
   * @param events exact times, in order and inside the interval, and no fewer than the parameters;
   *     they must not be changed
   * @param from the start of the observation
   * @param until its end
   * @return the estimate
   * @throws IllegalArgumentException if there is none, with the reason
   */
  ProcessEstimate fit(double[] events, double from, double until);

  /**
   * Prepares for many fits to events that resemble these, whose standard errors are not needed.
   *
   * @param events as for {@link #fit}
   * @param from the start of the observation
   * @param until its end
   * @return a fitting that may start from the estimate for these events; by default this one
   */
  default ProcessFitting near(double[] events, double from, double until) {
    return this;
  }
}
