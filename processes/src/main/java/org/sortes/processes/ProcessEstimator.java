package org.sortes.processes;

import java.util.List;
import java.util.Map;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Text;

/**
 * Fits a process to the times of events by maximum likelihood. The parameters that its spec gives
 * are held fixed, and those that it leaves out, or gives as {@code ?}, are estimated. It is
 * immutable and thread-safe.
 *
 * <pre>{@code
 * ProcessEstimate clusters = ProcessEstimator.of("hawkes").fit(times, 0, 2000);
 * ProcessEstimate wear = ProcessEstimator.of("renewal(gaps=weibull)").fit(times, 0, 2000);
 * }</pre>
 *
 * <p>A process from a plugin needs only a {@linkplain EventProcess#cumulativeRate cumulative rate}
 * and the ranges of its parameters. {@link EventGoodnessOfFit} fits a process and tests the fit.
 *
 * @since 0.2.0
 */
public final class ProcessEstimator {
  /** A stream far from those that a user may have drawn the events from with the same seed. */
  private static final long STREAM = Long.MAX_VALUE - 2;

  private final Spec spec;
  private final ProcessFitting fitting;

  private ProcessEstimator(Spec spec) {
    this.spec = spec;
    fitting = ProcessType.installed().resolve(spec).fitting(spec);
  }

  /**
   * Finds the estimator for a spec.
   *
   * @param spec such as {@code poisson}, {@code hawkes(decay=2)} or {@code renewal(gaps=gamma)}
   * @return the estimator
   */
  public static ProcessEstimator of(String spec) {
    return of(Spec.parse(spec));
  }

  /**
   * Finds the estimator for a spec that is already parsed.
   *
   * @param spec the type, and the parameters that are fixed
   * @return the estimator
   */
  public static ProcessEstimator of(Spec spec) {
    return new ProcessEstimator(spec);
  }

  /** {@return the names of the parameters that are estimated; none if the spec gives them all} */
  public List<String> estimated() {
    return fitting.estimated();
  }

  /**
   * Fits exact times. The process is taken to start at {@code from} with no history.
   *
   * @param events the times, in any order
   * @param from the start of the observation
   * @param until its end
   * @return the estimate
   * @throws IllegalArgumentException if there is none, with the reason
   */
  public ProcessEstimate fit(double[] events, double from, double until) {
    double[] sorted = Times.observed(events, from, until);
    ProcessEstimate estimate = fitOrdered(fitting, sorted, from, until);
    TiedTimes ties = TiedTimes.among(sorted);
    return ties.areMany() ? estimate.withWarning(ties.warning()) : estimate;
  }

  /**
   * Fits rounded times. They are spread at random over their intervals and fitted, and the bias
   * that this leaves is measured by simulation and taken off. The seed is fixed, so the same events
   * give the same estimate.
   *
   * @param events the recorded times, in any order
   * @param from the start of the observation
   * @param until its end
   * @param rounding how they were rounded
   * @return the estimate
   * @throws IllegalArgumentException if there is none, with the reason
   */
  public ProcessEstimate fit(double[] events, double from, double until, Rounding rounding) {
    RoundedTimes rounded = new RoundedTimes(events, from, until, rounding);
    UniformSource source = source(0);
    double[] spread = rounded.spread(source);
    ProcessEstimate plain = fitOrdered(fitting, spread, from, until);
    ProcessEstimate estimate =
        RoundingBias.removed(plain, fitting.near(spread, from, until), rounded, source);
    for (String warning : rounded.warnings()) {
      estimate = estimate.withWarning(warning);
    }
    return estimate;
  }

  /** The source of all that is random in a fit or a test. */
  static UniformSource source(long seed) {
    return UniformSource.seeded(seed).stream(STREAM);
  }

  ProcessFitting fitting() {
    return fitting;
  }

  /** Fits by this estimator's fitting, or by one {@link ProcessFitting#near} it. */
  ProcessEstimate fitOrdered(ProcessFitting by, double[] events, double from, double until) {
    try {
      return checked(by, events, from, until);
    } catch (IllegalArgumentException noEstimate) {
      throw new IllegalArgumentException(
          "cannot fit " + Text.quoted(toString()) + ": " + noEstimate.getMessage(), noEstimate);
    }
  }

  /** Calls a fitting only with what it is promised. */
  static ProcessEstimate checked(ProcessFitting by, double[] events, double from, double until) {
    int parameters = by.estimated().size();
    if (parameters == 0) {
      EventProcess given = by.process(Map.of());
      return ProcessEstimate.of(given, Map.of(), given.logLikelihood(events, from, until));
    }
    if (events.length < parameters) {
      throw new IllegalArgumentException(
          "it needs an event for each parameter to estimate, %s in all, but has %s"
              .formatted(parameters, events.length));
    }
    return by.fit(events, from, until);
  }

  /** Returns the spec, with the fixed parameters. */
  @Override
  public String toString() {
    return spec.toString();
  }
}
