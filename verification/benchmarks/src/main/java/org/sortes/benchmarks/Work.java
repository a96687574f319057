package org.sortes.benchmarks;

import java.util.function.Supplier;

/**
 * One thing to time.
 *
 * @param name who does the work and how, as the table shows it
 * @param values how many values one run makes
 * @param setUp prepares the run, outside the timing
 */
record Work(Supplier<String> name, int values, Supplier<Runnable> setUp) {
  /** The size of a bulk fill. */
  static final int BULK = 65_536;

  Work(String name, int values, Supplier<Runnable> setUp) {
    this(() -> name, values, setUp);
  }

  Work(String name, Supplier<Runnable> setUp) {
    this(name, BULK, setUp);
  }
}
