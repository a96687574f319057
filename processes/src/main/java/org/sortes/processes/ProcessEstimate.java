package org.sortes.processes;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sortes.api.internal.Require;

/**
 * A process that was fitted to events by a {@link ProcessEstimator}. It is immutable.
 *
 * @since 0.2.0
 */
public final class ProcessEstimate {
  private final EventProcess process;
  private final Map<String, Double> estimates;
  private final double logLikelihood;
  private final Map<String, Double> standardErrors;
  private final List<String> warnings;

  private ProcessEstimate(
      EventProcess process,
      Map<String, Double> estimates,
      double logLikelihood,
      Map<String, Double> standardErrors,
      List<String> warnings) {
    this.process = process;
    this.estimates = Collections.unmodifiableMap(new LinkedHashMap<>(estimates));
    this.logLikelihood = logLikelihood;
    this.standardErrors = Collections.unmodifiableMap(new LinkedHashMap<>(standardErrors));
    this.warnings = warnings;
  }

  /**
   * Makes an estimate. This and the {@code with} methods are for the authors of a {@link
   * ProcessFitting}.
   *
   * @param process the fitted process
   * @param estimates the values of the parameters that were estimated
   * @param logLikelihood at those values
   * @return an estimate without standard errors
   */
  public static ProcessEstimate of(
      EventProcess process, Map<String, Double> estimates, double logLikelihood) {
    estimates.forEach(Require::finite);
    Require.notNaN("the log-likelihood", logLikelihood);
    return new ProcessEstimate(process, estimates, logLikelihood, Map.of(), List.of());
  }

  /**
   * Sets the {@linkplain #standardErrors() standard errors}.
   *
   * @param errors by the names of the parameters
   * @return a new estimate
   */
  public ProcessEstimate withStandardErrors(Map<String, Double> errors) {
    return new ProcessEstimate(process, estimates, logLikelihood, errors, warnings);
  }

  /**
   * Adds a warning.
   *
   * @param warning a reason to doubt the estimate
   * @return a new estimate
   */
  public ProcessEstimate withWarning(String warning) {
    List<String> all = Stream.concat(warnings.stream(), Stream.of(warning)).toList();
    return new ProcessEstimate(process, estimates, logLikelihood, standardErrors, all);
  }

  /**
   * Puts the fitted process inside another, as marks are put on fitted arrivals.
   *
   * @param whole the process to report
   * @return a new estimate
   */
  public ProcessEstimate withProcess(EventProcess whole) {
    return new ProcessEstimate(whole, estimates, logLikelihood, standardErrors, warnings);
  }

  /** Other values, to which the standard errors do not apply. */
  ProcessEstimate movedTo(EventProcess other, Map<String, Double> values) {
    return new ProcessEstimate(other, values, logLikelihood, Map.of(), warnings);
  }

  /** {@return the fitted process} */
  public EventProcess process() {
    return process;
  }

  /** {@return the value of each parameter that was estimated} */
  public Map<String, Double> estimates() {
    return estimates;
  }

  /**
   * The large-sample standard errors, from the information at the maximum.
   *
   * @return by name; one is absent at the end of its range, and all are if they were corrected for
   *     rounding
   */
  public Map<String, Double> standardErrors() {
    return standardErrors;
  }

  /**
   * The maximum of the {@linkplain EventProcess#logLikelihood log-likelihood}.
   *
   * @return its value; for rounded times, that for the times spread over their intervals
   */
  public double logLikelihood() {
    return logLikelihood;
  }

  /** {@return Akaike's criterion 2k &minus; 2 ln L for k estimated parameters; lower is better} */
  public double aic() {
    return 2 * (estimates.size() - logLikelihood);
  }

  /** {@return reasons to doubt the estimate} */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns the text of the fitted process. */
  @Override
  public String toString() {
    return process.toString();
  }
}
