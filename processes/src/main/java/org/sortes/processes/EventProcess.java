package org.sortes.processes;

import java.util.Optional;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.processes.internal.Limits;

/**
 * A random sequence of events in time. It is immutable and thread-safe. A process of your own
 * implements {@link #events(UniformSource, double, double)} and nothing else. With {@link
 * #cumulativeRate} it can also be checked against data and estimated from them, and with {@link
 * #restore} its runs can be saved.
 *
 * <p>A built-in process that has a {@linkplain #spec() spec} is serialized as that text.
 */
@FunctionalInterface
public interface EventProcess {
  /** The most events that an array may have, unless the caller gives another limit. */
  int DEFAULT_LIMIT = Limits.DEFAULT_COUNT;

  /**
   * Finds a process by its spec.
   *
   * @param spec such as {@code poisson(rate=2)} or {@code hawkes(baseline=1, jump=0.5, decay=2)}
   * @return the process
   */
  static EventProcess parse(String spec) {
    return of(Spec.parse(spec));
  }

  /**
   * Finds a process by a spec that is already parsed.
   *
   * @param spec the type and its parameters
   * @return the process
   */
  static EventProcess of(Spec spec) {
    return ProcessType.installed().resolve(spec).create(spec);
  }

  /**
   * Starts a run whose events are drawn one at a time.
   *
   * @param source the uniforms
   * @param from the start
   * @param until the last time at which an event may fall, or infinity
   * @return the run
   */
  Events events(UniformSource source, double from, double until);

  /**
   * Starts a run with no end time.
   *
   * @param source the uniforms
   * @param from the start
   * @return the run
   */
  default Events events(UniformSource source, double from) {
    return events(source, from, Double.POSITIVE_INFINITY);
  }

  /**
   * Draws all the events of an interval, of which there may be at most {@link #DEFAULT_LIMIT}.
   *
   * @param source the uniforms
   * @param from the start
   * @param until the end
   * @return the times that {@link #events(UniformSource, double, double)} gives
   */
  default double[] sample(UniformSource source, double from, double until) {
    return sample(source, from, until, DEFAULT_LIMIT);
  }

  /**
   * Draws all the events of an interval.
   *
   * @param source the uniforms
   * @param from the start
   * @param until the end
   * @param limit the most events to allow
   * @return the times that {@link #events(UniformSource, double, double)} gives
   * @throws IllegalArgumentException if there are more than the limit
   */
  default double[] sample(UniformSource source, double from, double until, int limit) {
    Limits.interval(from, Require.finite("until", until));
    return Times.collect(Times.checked(this, events(source, from, until), from, until), 0, limit);
  }

  /**
   * Rebuilds a run from what its {@link Events#runState()} saved. For the authors of processes:
   * others call {@link RunState#resume()}, which checks that the state belongs to this process.
   *
   * @param state the interval and the values of the run
   * @param source the uniforms, already at the saved position
   * @return the rest of the run
   * @throws UnsupportedOperationException if the runs of this process cannot be saved
   * @since 0.2.0
   */
  default Events restore(RunState state, UniformSource source) {
    throw new UnsupportedOperationException(this + " cannot resume a saved run");
  }

  /**
   * The spec that gives the same events from the same source. Where there is one, {@code
   * toString()} is its text.
   *
   * @return nothing for a process that holds a Java function, or a table of over 30,000 rows
   * @since 0.2.0
   */
  default Optional<Spec> spec() {
    return Optional.empty();
  }

  /**
   * Tells whether the rate never depends on the events so far. The checks of such a process are
   * exact, and need no resamples for rounded times.
   *
   * @return false unless the process says otherwise
   * @since 0.2.0
   */
  default boolean isPoisson() {
    return false;
  }

  /**
   * The integral of the rate, given the events so far. {@link EventCheck} is built on it.
   *
   * @param events the events since {@code from}, in order; a Poisson process ignores them
   * @param from the start
   * @param times ascending times, none before the start
   * @return the integral from the start to each of the times
   * @throws UnsupportedOperationException if the process has no known rate
   */
  default double[] cumulativeRate(double[] events, double from, double[] times) {
    throw new UnsupportedOperationException(this + " has no known rate");
  }

  /**
   * The log-likelihood of events: the sum of the logarithm of the rate just before each, less the
   * cumulative rate over the interval. By default the rates are differences of {@link
   * #cumulativeRate}, which are good to about six digits.
   *
   * @param events the events since {@code from}, in order
   * @param from the start of the observation
   * @param until its end
   * @return minus infinity if the process cannot make these events
   * @throws UnsupportedOperationException if the process has no known rate
   * @since 0.2.0
   */
  default double logLikelihood(double[] events, double from, double until) {
    return Compensator.logLikelihood(this, Times.ordered(events, from, until), from, until);
  }

  /**
   * Chooses the algorithm.
   *
   * @param method its name
   * @return the same process, drawn by that method
   * @throws IllegalArgumentException if the method does not apply
   */
  default EventProcess withMethod(String method) {
    throw new IllegalArgumentException(this + " has no choice of method");
  }
}
