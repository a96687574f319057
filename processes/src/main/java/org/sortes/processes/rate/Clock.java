package org.sortes.processes.rate;

/**
 * Moves through time by amounts of cumulative rate. Standard exponential amounts give a Poisson
 * process. It belongs to one thread.
 */
public interface Clock {
  /**
   * The time by which a further positive {@code amount} has built up. A result beyond the horizon
   * may be any such value, infinity included, and is the last that may be asked for.
   */
  double advance(double amount);

  /** All that later times depend on. The order is part of the format of saved runs. */
  double[] position();

  /** Moves a new clock to a {@link #position()} of the right length, whose values are finite. */
  void moveTo(double[] position);
}
