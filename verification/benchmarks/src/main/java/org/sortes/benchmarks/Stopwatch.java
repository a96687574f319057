package org.sortes.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Times rows under JMH, in a JVM of their own. Their works take turns in short iterations, since
 * the speed of a shared machine changes from one second to the next.
 */
final class Stopwatch {
  /** However few the works, the JIT compiler gets this many milliseconds before they are timed. */
  private static final int WARM_UP = 750;

  /** It gets more where the Vector API may be on, since that code is slow until it is compiled. */
  private static final int LONG_WARM_UP = 1500;

  private Stopwatch() {}

  /** The rows are given by their places in the section. */
  static List<Timing> time(Section section, List<Integer> places, Timing.Run run) {
    List<Row> rows = places.stream().map(section.rows()::get).toList();
    int works = rows.stream().mapToInt(row -> row.entries().size()).sum();
    double[] nanos = iterations(section, places, works, run.vector());
    List<Timing> timings = new ArrayList<>();
    for (Row row : rows) {
      for (Row.Entry entry : row.entries()) {
        int turn = timings.size();
        Work work = entry.work();
        List<Double> rounds =
            IntStream.range(0, section.pace.rounds())
                .mapToObj(round -> nanos[round * works + turn] / work.values())
                .toList();
        timings.add(new Timing(run, section, row.job(), entry.role(), work.name().get(), rounds));
      }
    }
    return timings;
  }

  private static double[] iterations(
      Section section, List<Integer> places, int works, boolean vector) {
    List<String> flags =
        new ArrayList<>(
            List.of(
                "-Xmx2g",
                // Each work loads its classes afresh, which takes twice as long if they are
                // verified.
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:-BytecodeVerificationRemote",
                "-D" + Isolation.RELEASED + "=" + System.getProperty(Isolation.RELEASED)));
    if (vector) {
      flags.add("--add-modules=jdk.incubator.vector");
    }
    Section.Pace pace = section.pace;
    int warmUp =
        Math.max(
            pace.warmUpRounds(),
            (section.vector ? LONG_WARM_UP : WARM_UP) / (works * pace.millis()));
    OptionsBuilder options = new OptionsBuilder();
    options
        .include(Timed.class.getName())
        .param("section", section.name())
        .param("rows", places.stream().map(String::valueOf).collect(Collectors.joining(" ")))
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .forks(1)
        .jvmArgs(flags.toArray(String[]::new))
        .warmupIterations(works * warmUp)
        .warmupTime(TimeValue.milliseconds(pace.millis()))
        .measurementIterations(works * pace.rounds())
        .measurementTime(TimeValue.milliseconds(pace.millis()))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    try {
      return new Runner(options.build())
          .runSingle().getBenchmarkResults().stream()
              .flatMap(fork -> fork.getIterationResults().stream())
              .mapToDouble(iteration -> iteration.getPrimaryResult().getScore())
              .toArray();
    } catch (RunnerException failure) {
      throw new IllegalStateException("could not time rows " + places + " of " + section, failure);
    }
  }
}
