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
}
