package org.sortes.processes.rate;

/** A rate &lambda;(t) with its integral &Lambda;. It is thread-safe. */
public interface Rate {
  /**
   * Starts at {@code from}. The rate is not evaluated beyond {@code until}, which may be infinite.
   */
  Clock clock(double from, double until);

  /** The integral from {@code from} to each of some ascending times, none of them before it. */
  double[] cumulative(double from, double[] times);

  /** The integral over one interval. */
  default double integral(double from, double until) {
    return cumulative(from, new double[] {until})[0];
  }

  /** A rate that is known at each time, and not only through its integral. */
  interface Pointwise extends Rate {
    /** &lambda;(t), which is finite and not negative. */
    double at(double time);
  }
}
