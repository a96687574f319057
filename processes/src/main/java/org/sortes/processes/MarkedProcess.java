package org.sortes.processes;

import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.SerialForm;
import org.sortes.processes.internal.Limits;

/**
 * Events that each carry an independent value, such as the size of a claim. The running total of
 * the marks is the compound process. A mark is drawn just after its time, from the same source.
 */
public final class MarkedProcess implements EventProcess, Serializable {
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
    return new Run(this, arrivals.events(source, from, until), prototype.withSource(source));
  }

  @Override
  public Run events(UniformSource source, double from) {
    return events(source, from, Double.POSITIVE_INFINITY);
  }

  /** The saved values are those of the arrivals, then the latest mark and the total. */
  @Override
  public Run restore(RunState state, UniformSource source) {
    double[] values = state.values();
    int own = values.length - 2;
    Limits.saved(own >= 0);
    Events times = arrivals.restore(state.as(arrivals, Arrays.copyOf(values, own)), source);
    Run run = new Run(this, times, prototype.withSource(source));
    run.mark = values[own];
    run.total = values[own + 1];
    return run;
  }

  /**
   * Draws all the events of an interval with their marks.
   *
   * @param source the uniforms
   * @param from the start
   * @param until the end
   * @param limit the most events to allow, such as {@link #DEFAULT_LIMIT}
   * @return two arrays of one length: the times that {@link #sample} gives, and their marks
   * @throws IllegalArgumentException if there are more than the limit
   * @since 0.2.0
   */
  public double[][] sampleWithMarks(UniformSource source, double from, double until, int limit) {
    Run run = events(source, from, Require.finite("until", until));
    DoubleStream.Builder marks = DoubleStream.builder();
    Events recording =
        () -> {
          double time = run.next();
          if (time <= until) {
            marks.add(run.mark());
          }
          return time;
        };
    double[] times = Times.collect(Times.checked(arrivals, recording, from, until), 0, limit);
    return new double[][] {times, marks.build().toArray()};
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
    Events times = Times.checked(arrivals, run, from, until);
    for (int count = 0; times.next() <= until; count++) {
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

  /** The log-likelihood of the times alone, without the marks. */
  @Override
  public double logLikelihood(double[] events, double from, double until) {
    return arrivals.logLikelihood(events, from, until);
  }

  @Override
  public boolean isPoisson() {
    return arrivals.isPoisson();
  }

  @Override
  public Optional<Spec> spec() {
    Optional<Spec> marks = prototype.distribution().spec();
    return arrivals
        .spec()
        .flatMap(times -> marks.map(m -> Spec.of("marked").withOperand(times).with("marks", m)))
        .map(Specs.TYPES::builtIn);
  }

  private Object writeReplace() throws ObjectStreamException {
    return SerialForm.of(EventProcess.class, spec(), this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MarkedProcess that && Specs.same(this, that);
  }

  @Override
  public int hashCode() {
    return spec().hashCode();
  }

  @Override
  public String toString() {
    return spec()
        .map(Spec::toString)
        .orElseGet(() -> "marked(" + arrivals + ", marks=" + prototype.distribution() + ")");
  }

  /** A run that also knows the mark of its latest event. */
  public static final class Run implements Events {
    private final MarkedProcess process;
    private final Events times;
    private final Sampler marks;
    private double mark = Double.NaN;
    private double total;

    private Run(MarkedProcess process, Events times, Sampler marks) {
      this.process = process;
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

    @Override
    public RunState runState() {
      RunState ofTimes = times.runState();
      DoubleStream own = DoubleStream.of(mark, total);
      return ofTimes.as(
          process, DoubleStream.concat(Arrays.stream(ofTimes.values()), own).toArray());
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
