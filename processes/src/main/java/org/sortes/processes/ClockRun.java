package org.sortes.processes;

import org.sortes.api.UniformSource;
import org.sortes.kernels.Elementary;
import org.sortes.processes.rate.Clock;

/** Poisson events that come each time the cumulative rate has grown by a standard exponential. */
final class ClockRun extends ResumableRun {
  private final Clock clock;

  /** Whether the exponential is -ln(1 - U), which rises with U, and not -ln(U). */
  private final boolean inversion;

  ClockRun(
      EventProcess process,
      Clock clock,
      boolean inversion,
      UniformSource source,
      double from,
      double until) {
    super(process, source, from, until);
    this.clock = clock;
    this.inversion = inversion;
  }

  @Override
  double draw() {
    double u = source.nextUniform();
    return clock.advance(inversion ? -Elementary.log1p(-u) : -Elementary.log(u));
  }

  @Override
  double[] memory() {
    return clock.position();
  }

  @Override
  void recall(double[] memory) {
    clock.moveTo(memory);
  }
}
