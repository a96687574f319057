package org.sortes.cli.io;

import java.util.function.LongSupplier;

/** A line on the terminal that says how far long work has come. It is thread-safe. */
public final class Progress implements AutoCloseable {
  private static final long QUIET_NANOS = 1_000_000_000L;
  private static final long REFRESH_NANOS = 200_000_000L;

  private final Console console;
  private final String label;
  private final long total;
  private final LongSupplier clock;
  private final long start;
  private long due = QUIET_NANOS;
  private long done;

  Progress(Console console, String label, long total, LongSupplier clock) {
    this.console = console;
    this.label = label;
    this.total = total;
    this.clock = clock;
    this.start = clock.getAsLong();
  }

  /** Counts more units of work as done. */
  public synchronized void advance(long units) {
    done += units;
    long elapsed = clock.getAsLong() - start;
    if (elapsed >= due && done > 0 && done < total) {
      due = elapsed + REFRESH_NANOS;
      double share = (double) done / (double) total;
      long seconds = (long) Math.ceil(1e-9 * (double) elapsed * (1 - share) / share);
      console.status(label + ": " + (int) (100 * share) + "%, " + duration(seconds) + " left");
    }
  }

  private static String duration(long seconds) {
    if (seconds < 120) {
      return seconds + " s";
    }
    return seconds < 7200 ? seconds / 60 + " min" : seconds / 3600 + " h";
  }

  /** Clears the line. */
  @Override
  public synchronized void close() {
    due = Long.MAX_VALUE;
    console.status("");
  }
}
