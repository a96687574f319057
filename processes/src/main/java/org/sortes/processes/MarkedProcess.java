package org.sortes.processes;

import java.util.Objects;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.processes.internal.Limits;

/**
 * Events that each carry an independent value, such as the size of a claim. The running total of
 * the marks is the compound process. A mark is drawn just after its time, from the same source.
 */
public final class MarkedProcess implements EventProcess {
  private final EventProcess arrivals;
  private final Sampler prototype;

  private MarkedProcess(EventProcess arrivals, Sampler prototype) {
    this.arrivals = Objects.requireNonNull(arrivals, "arrivals");
    this.prototype = prototype;
  }

  /**
   * Makes the process.
   *
   * @param arrivals when the events come; not itself marked
   * @param marks the distribution of their values
   * @return the process
   */
  public static MarkedProcess of(EventProcess arrivals, Distribution marks) {
    if (arrivals instanceof MarkedProcess) {
      throw new IllegalArgumentException(arrivals + " already has marks");
    }
    return new MarkedProcess(arrivals, Sampler.of(marks, RenewalProcess.UNBOUND));
  }

  /** {@return the process of the times alone} */
  public EventProcess arrivals() {
    return arrivals;
  }

  /** Chooses the method of the arrivals. */
  @Override
  public MarkedProcess withMethod(String method) {
    return new MarkedProcess(arrivals.withMethod(method), prototype);
  }

  @Override
  public Run events(UniformSource source, double from, double until) {
    return new Run(arrivals.events(source, from, until), prototype.withSource(source));
  }

  @Override
  public Run events(UniformSource source, double from) {
    return events(source, from, Double.POSITIVE_INFINITY);
  }

  /**
   * Draws the compound process at one time, in constant memory.
   *
   * @param source the uniforms
   * @param from the start
   * @param until the end
   * @return the sum of the marks in the interval
   * @throws IllegalArgumentException if there are more than {@link #DEFAULT_LIMIT} events
   */
  public double total(UniformSource source, double from, double until) {
    Run run = events(source, from, Require.finite("until", until));
    for (int count = 0; run.next() <= until; count++) {
      if (count == DEFAULT_LIMIT) {
        throw Limits.tooMany(DEFAULT_LIMIT, "events");
      }
    }
    return run.total();
  }

  @Override
  public double[] cumulativeRate(double[] events, double from, double[] times) {
    return arrivals.cumulativeRate(events, from, times);
  }

  @Override
  public String toString() {
    return "marked(" + arrivals + ", marks=" + prototype.distribution() + ")";
  }

  /** A run that also knows the mark of its latest event. */
  public static final class Run implements Events {
    private final Events times;
    private final Sampler marks;
    private double mark = Double.NaN;
    private double total;

    private Run(Events times, Sampler marks) {
      this.times = times;
      this.marks = marks;
    }

    @Override
    public double next() {
      double time = times.next();
      if (time < Double.POSITIVE_INFINITY) {
        mark = marks.sample();
        total += mark;
      }
      return time;
    }

    /**
     * The mark of the latest event.
     *
     * @return its value
     * @throws IllegalStateException before the first event
     */
    public double mark() {
      if (Double.isNaN(mark)) {
        throw new IllegalStateException("there has been no event yet");
      }
      return mark;
    }

    /** {@return the sum of the marks so far} */
    public double total() {
      return total;
    }
  }
}
