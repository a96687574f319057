package org.sortes.processes;

import java.util.Objects;
import org.sortes.api.UniformSource;
import org.sortes.processes.internal.Limits;

/**
 * A run of a built-in process. It ends at the first time beyond the horizon. Its saved values are
 * its {@link #memory()}, or none once it has ended; that order is part of the saved format.
 */
abstract class ResumableRun implements Events {
  final UniformSource source;
  final double from;
  final double until;
  private final EventProcess process;
  private boolean ended;

  ResumableRun(EventProcess process, UniformSource source, double from, double until) {
    Limits.interval(from, until);
    this.process = process;
    this.source = Objects.requireNonNull(source, "source");
    this.from = from;
    this.until = until;
  }

  /** The next time, which may be beyond the horizon. */
  abstract double draw();

  /** All that the coming events depend on, but for the source. */
  abstract double[] memory();

  /** Takes back a {@link #memory()} of the right length, whose values are finite. */
  abstract void recall(double[] memory);

  @Override
  public final double next() {
    double time = ended ? Double.POSITIVE_INFINITY : draw();
    ended = time > until || time == Double.POSITIVE_INFINITY;
    return ended ? Double.POSITIVE_INFINITY : time;
  }

  final boolean hasEnded() {
    return ended;
  }

  @Override
  public final RunState runState() {
    return RunState.of(process, source, from, until, ended ? new double[0] : memory());
  }

  /** Moves a new run to where a saved one stood. */
  final Events resumedFrom(RunState state) {
    double[] values = state.values();
    ended = values.length == 0;
    if (!ended) {
      Limits.saved(values.length == memory().length);
      for (double value : values) {
        Limits.saved(Double.isFinite(value));
      }
      recall(values);
    }
    return this;
  }
}
