package org.sortes.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.sortes.benchmarks.Row.Section;
import org.sortes.benchmarks.Stopwatch.Timing;

/** Prints the fastest peer's time over ours for each row, as Markdown tables. */
public final class Speed {
  private record Result(Row row, Work peer, Timing theirs, Timing plain, Timing vector) {}

  private Speed() {}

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
    Stopwatch stopwatch =
        new Stopwatch(avx2 ? List.of("-Xmx2g", "-XX:UseAVX=2") : List.of("-Xmx2g"));
    List<Result> results = new ArrayList<>();
    for (Row row : Rows.all()) {
      boolean main = row.section() == Section.BULK;
      boolean wanted = brief ? main : !avx2 || main || row.section() == Section.FAMILIES;
      if (wanted && chosen.matcher(row.section() + " " + row.job()).find()) {
        System.err.println(row.key(row.ours()));
        results.add(measure(row, stopwatch, main && !brief && !avx2 ? 2 : 1));
      }
    }
    System.out.println("JDK " + Runtime.version() + (avx2 ? ", -XX:UseAVX=2" : ""));
    for (Section section : Section.values()) {
      print(section, results.stream().filter(result -> result.row().section() == section).toList());
    }
  }

  private static Result measure(Row row, Stopwatch stopwatch, int forks) {
    Work peer =
        row.peers().stream()
            .min(
                Comparator.comparingDouble(work -> stopwatch.time(row, work, false, forks).nanos()))
            .orElseThrow();
    return new Result(
        row,
        peer,
        stopwatch.time(row, peer, false, forks),
        stopwatch.time(row, row.ours(), false, forks),
        stopwatch.time(row, row.ours(), true, forks));
  }

  private static void print(Section section, List<Result> results) {
    if (results.isEmpty()) {
      return;
    }
    System.out.printf("%n### %s%n%n", section.title);
    System.out.println(
        "| work | by | fastest peer | its ns | our ns | ratio | our ns, Vector API | ratio |");
    System.out.println("| --- | --- | --- | --: | --: | --: | --: | --: |");
    for (Result r : results) {
      System.out.printf(
          Locale.ROOT,
          "| %s | %s | %s | %.2f | %s | %s |%n",
          r.row().job(),
          r.row().ours().name(),
          r.peer().name(),
          r.theirs().nanos(),
          cells(r.theirs(), r.plain()),
          cells(r.theirs(), r.vector()));
    }
    if (section == Section.BULK || section == Section.FAMILIES) {
      System.out.printf(
          Locale.ROOT,
          "| geometric mean | | | | | %.2f | | %.2f |%n",
          geometricMean(results, r -> r.theirs().nanos() / r.plain().nanos()),
          geometricMean(results, r -> r.theirs().nanos() / r.vector().nanos()));
    }
  }

  private static String cells(Timing theirs, Timing ours) {
    double ratio = theirs.nanos() / ours.nanos();
    double error = ratio * Math.hypot(theirs.relativeError(), ours.relativeError());
    return String.format(Locale.ROOT, "%.2f | %.2f +/- %.2f", ours.nanos(), ratio, error);
  }

  private static double geometricMean(List<Result> results, ToDoubleFunction<Result> ratio) {
    return Math.exp(results.stream().mapToDouble(ratio).map(Math::log).average().orElseThrow());
  }
}
