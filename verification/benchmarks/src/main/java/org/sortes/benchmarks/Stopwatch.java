package org.sortes.benchmarks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/** Times works under JMH, each once, in JVMs of their own. */
final class Stopwatch {
  private static final TimeValue ITERATION = TimeValue.milliseconds(100);

  /** The median time a value, and the iterations' standard error relative to it. */
  record Timing(double nanos, double relativeError) {}

  private final List<String> flags;
  private final Map<String, Timing> known = new HashMap<>();

  Stopwatch(List<String> flags) {
    this.flags = flags;
  }

  Timing time(Row row, Work work, boolean vector, int forks) {
    return known.computeIfAbsent(row.key(work) + vector, key -> measure(row, work, vector, forks));
  }

  private Timing measure(Row row, Work work, boolean vector, int forks) {
    List<String> arguments = new ArrayList<>(flags);
    if (vector) {
      arguments.add("--add-modules=jdk.incubator.vector");
    }
    OptionsBuilder options = new OptionsBuilder();
    options
        .include(Timed.class.getName())
        .param("key", row.key(work))
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .forks(forks)
        .jvmArgs(arguments.toArray(String[]::new))
        // Vector API code is slow until C2 has compiled it.
        .warmupIterations(vector ? 10 : 5)
        .warmupTime(ITERATION)
        .measurementIterations(4)
        .measurementTime(ITERATION)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    try {
      Statistics times = new Runner(options.build()).runSingle().getPrimaryResult().getStatistics();
      double median = times.getPercentile(50);
      return new Timing(
          median / work.values(),
          times.getStandardDeviation() / Math.sqrt((double) times.getN()) / median);
    } catch (RunnerException failure) {
      throw new IllegalStateException("could not time " + row.key(work), failure);
    }
  }
}
