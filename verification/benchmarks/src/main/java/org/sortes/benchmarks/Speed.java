package org.sortes.benchmarks;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sortes.benchmarks.Row.Section;
import org.sortes.benchmarks.Stopwatch.Timing;

/** Prints the fastest peer's time over ours for each row, as Markdown tables. */
public final class Speed {
  private record Result(Row row, Work peer, Timing plain, Optional<Timing> vector) {}

  private record Trial(int peer, Timing timing) {
    double ratio() {
      return timing.ratio();
    }
  }

  private final List<Row> rows = Rows.all();
  private final Stopwatch stopwatch;

  /** The place of the fastest peer in each {@link Row#contest}. */
  private final Map<String, Integer> fastest = new HashMap<>();

  private Speed(Stopwatch stopwatch) {
    this.stopwatch = stopwatch;
  }

  /**
   * Runs the benchmarks.
   *
   * @param arguments {@code --short} for the main bulk rows in one fork each; {@code --avx2} for
   *     the bulk rows with AVX-512 switched off; a pattern to choose rows by section and job
   */
  public static void main(String[] arguments) {
    List<String> words = new ArrayList<>(List.of(arguments));
    boolean brief = words.remove("--short");
    boolean avx2 = words.remove("--avx2");
    Pattern chosen = Pattern.compile(words.isEmpty() ? "" : words.get(0));
    Speed speed =
        new Speed(new Stopwatch(avx2 ? List.of("-Xmx2g", "-XX:UseAVX=2") : List.of("-Xmx2g")));
    // JMH passes the forks' warnings to standard output, which is for the tables alone.
    PrintStream tables = System.out;
    System.setOut(System.err);
    List<Result> results = new ArrayList<>();
    for (int index = 0; index < speed.rows.size(); index++) {
      Row row = speed.rows.get(index);
      boolean main = row.section() == Section.BULK;
      boolean wanted = brief ? main : !avx2 || main || row.section() == Section.FAMILIES;
      if (wanted && chosen.matcher(row.section() + " " + row.job()).find()) {
        Result result = speed.measure(index, main && !brief && !avx2 ? 3 : 1);
        System.err.println(line(result));
        results.add(result);
      }
    }
    System.setOut(tables);
    System.out.println("JDK " + Runtime.version() + (avx2 ? ", -XX:UseAVX=2" : ""));
    for (Section section : Section.values()) {
      print(section, results.stream().filter(result -> result.row().section() == section).toList());
    }
  }

  private Result measure(int index, int forks) {
    Row row = rows.get(index);
    Integer known = fastest.get(row.contest());
    List<Trial> contenders =
        known != null
            ? List.of(trial(index, known, forks))
            : contenders(index, row.peers().size(), forks);
    Trial closest = Collections.min(contenders, Comparator.comparingDouble(Trial::ratio));
    fastest.put(row.contest(), closest.peer());
    return new Result(
        row,
        row.peers().get(closest.peer()),
        closest.timing(),
        row.section() == Section.OTHER
            ? Optional.empty()
            : Optional.of(stopwatch.time(index, closest.peer(), true, forks)));
  }

  /**
   * One fork can flatter or wrong a peer, so all that come near the fastest get the full number.
   */
  private List<Trial> contenders(int index, int peers, int forks) {
    List<Trial> first =
        IntStream.range(0, peers).mapToObj(p -> trial(index, p, peers > 1 ? 1 : forks)).toList();
    double least = first.stream().mapToDouble(Trial::ratio).min().orElseThrow();
    return peers == 1 || forks == 1
        ? first
        : first.stream()
            .filter(trial -> trial.ratio() < 2 * least)
            .map(trial -> trial(index, trial.peer(), forks))
            .toList();
  }

  private Trial trial(int index, int peer, int forks) {
    return new Trial(peer, stopwatch.time(index, peer, false, forks));
  }

  private static void print(Section section, List<Result> results) {
    if (results.isEmpty()) {
      return;
    }
    System.out.printf("%n### %s%n%n", section.title);
    System.out.println(
        "| work | by | fastest peer | its ns | our ns | ratio | with the Vector API |");
    System.out.println("| --- | --- | --- | --: | --: | --: | --: |");
    results.forEach(result -> System.out.println(line(result)));
    if (section == Section.BULK || section == Section.FAMILIES) {
      System.out.printf(
          Locale.ROOT,
          "| geometric mean | | | | | %.2f | %.2f |%n",
          geometricMean(results, Result::plain),
          geometricMean(results, result -> result.vector().orElseThrow()));
    }
  }

  private static String line(Result result) {
    return String.format(
        Locale.ROOT,
        "| %s | %s | %s | %.2f | %.2f | %s | %s |",
        result.row().job(),
        result.row().ours().name(),
        result.peer().name(),
        result.plain().theirs(),
        result.plain().ours(),
        ratio(result.plain()),
        result.vector().map(Speed::ratio).orElse(""));
  }

  private static String ratio(Timing timing) {
    return String.format(Locale.ROOT, "%.2f +/- %.2f", timing.ratio(), timing.error());
  }

  private static double geometricMean(List<Result> results, Function<Result, Timing> timing) {
    return Math.exp(
        results.stream().map(timing).mapToDouble(t -> Math.log(t.ratio())).average().orElseThrow());
  }
}
