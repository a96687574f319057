package org.sortes.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Times the rows on this JDK, adds the times to those on file, and prints all the tables. */
public final class Speed {
  private Speed() {}

  /**
   * Runs the benchmarks.
   *
   * @param arguments the file of times, and optionally a pattern to choose rows by section and job
   * @throws IOException if that file cannot be read or written
   */
  public static void main(String[] arguments) throws IOException {
    Path file = Path.of(arguments[0]);
    Pattern chosen = Pattern.compile(arguments.length > 1 ? arguments[1] : "");
    List<Timing> timings = new ArrayList<>(Tables.read(file));
    // JMH passes the forks' warnings to standard output, which is for the tables alone.
    PrintStream tables = System.out;
    System.setOut(System.err);
    List<IllegalStateException> failures = new ArrayList<>();
    long start = System.nanoTime();
    for (Section section : Section.values()) {
      List<Row> rows = section.rows();
      List<Integer> places =
          IntStream.range(0, rows.size())
              .filter(i -> chosen.matcher(section + " " + rows.get(i).job()).find())
              .boxed()
              .toList();
      for (int at = 0; at < places.size(); at += section.pace.rowsAFork()) {
        System.err.printf(
            "%4d s  %s %s%n",
            (System.nanoTime() - start) / 1_000_000_000, section, rows.get(places.get(at)).job());
        int end = Math.min(places.size(), at + section.pace.rowsAFork());
        try {
          time(section, places.subList(at, end), timings);
        } catch (IllegalStateException failure) {
          failures.add(failure);
        }
        Files.write(file, timings.stream().map(Timing::toLine).toList());
      }
    }
    new Tables(timings).all().forEach((name, table) -> tables.println(Tables.marked(name, table)));
    // A row that fails does not cost the times of the others.
    failures.forEach(Throwable::printStackTrace);
    System.exit(failures.isEmpty() ? 0 : 1);
  }

  private static void time(Section section, List<Integer> places, List<Timing> timings) {
    for (boolean vector : section.vector ? List.of(false, true) : List.of(false)) {
      List<Timing> fresh =
          Stopwatch.time(section, places, new Timing.Run(Runtime.version().feature(), vector));
      timings.removeIf(old -> fresh.stream().anyMatch(old::sharesRowWith));
      timings.addAll(fresh);
    }
  }
}
