package org.sortes.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Times our work against one peer's under JMH, in JVMs of their own. The two take turns in short
 * iterations, since the speed of a shared machine changes from one second to the next.
 */
final class Stopwatch {
  private static final TimeValue ITERATION = TimeValue.milliseconds(40);
  private static final int PAIRS = 8;

  /** The median nanoseconds a value of each, and the median and standard error of their ratio. */
  record Timing(double theirs, double ours, double ratio, double error) {}

  private final List<String> flags;

  Stopwatch(List<String> flags) {
    this.flags = flags;
  }

  /** The row and the peer are given by their places, as {@link Timed} takes them. */
  Timing time(int row, int peer, boolean vector, int forks) {
    double[] nanos = iterations(row, peer, vector, forks);
    Row chosen = Rows.all().get(row);
    double[] ours = everyOther(nanos, 0, chosen.ours());
    double[] theirs = everyOther(nanos, 1, chosen.peers().get(peer));
    double[] ratios =
        IntStream.range(0, ours.length).mapToDouble(i -> theirs[i] / ours[i]).toArray();
    double mean = Arrays.stream(ratios).average().orElseThrow();
    double squares = Arrays.stream(ratios).map(ratio -> (ratio - mean) * (ratio - mean)).sum();
    double error = Math.sqrt(squares / (ratios.length - 1) / ratios.length);
    return new Timing(median(theirs), median(ours), median(ratios), error);
  }

  private double[] iterations(int row, int peer, boolean vector, int forks) {
    List<String> arguments = new ArrayList<>(flags);
    if (vector) {
      arguments.add("--add-modules=jdk.incubator.vector");
    }
    OptionsBuilder options = new OptionsBuilder();
    options
        .include(Timed.class.getName())
        .param("row", Integer.toString(row))
        .param("peer", Integer.toString(peer))
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .forks(forks)
        .jvmArgs(arguments.toArray(String[]::new))
        // Vector API code is slow until C2 has compiled it, which takes a while.
        .warmupIterations(2 * (vector ? 20 : PAIRS))
        .warmupTime(ITERATION)
        .measurementIterations(2 * PAIRS)
        .measurementTime(ITERATION)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    try {
      return new Runner(options.build())
          .runSingle().getBenchmarkResults().stream()
              .flatMap(fork -> fork.getIterationResults().stream())
              .mapToDouble(iteration -> iteration.getPrimaryResult().getScore())
              .toArray();
    } catch (RunnerException failure) {
      throw new IllegalStateException("could not time " + Rows.all().get(row).job(), failure);
    }
  }

  private static double[] everyOther(double[] nanos, int first, Work work) {
    return IntStream.range(0, nanos.length / 2)
        .mapToDouble(pair -> nanos[2 * pair + first] / work.values())
        .toArray();
  }

  private static double median(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
