package org.sortes.cli.options;

import org.jspecify.annotations.Nullable;
import org.sortes.api.Parallel;
import picocli.CommandLine.Option;

/** {@code --threads}. */
public final class ThreadsOption {
  private static final int MAX_THREADS = 1024;

  @Option(
      names = "--threads",
      paramLabel = "T",
      description = "How many threads to use (default: all cores). It does not change the result.")
  @Nullable Integer threads;

  /** The number of threads. */
  public int count() {
    if (threads == null) {
      return Runtime.getRuntime().availableProcessors();
    }
    if (threads < 1 || threads > MAX_THREADS) {
      throw new IllegalArgumentException(
          "--threads must be in [1, " + MAX_THREADS + "], but is " + threads);
    }
    return threads;
  }

  /** Runs on {@link #count()} threads, which see the plugins. */
  public Parallel parallel() {
    return Parallel.withThreads(count());
  }
}
