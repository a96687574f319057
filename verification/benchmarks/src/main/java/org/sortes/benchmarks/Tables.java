package org.sortes.benchmarks;

import static org.sortes.benchmarks.Row.Role.FASTEST;
import static org.sortes.benchmarks.Row.Role.OURS;
import static org.sortes.benchmarks.Row.Role.PEER;
import static org.sortes.benchmarks.Row.Role.RELEASED;
import static org.sortes.benchmarks.Row.Role.SET_UP;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.sortes.benchmarks.Row.Role;
import org.sortes.benchmarks.Timing.Run;

/** The tables of the performance page, with a column for each JDK that has been timed. */
public final class Tables {
  private static final String MEAN = "**geometric mean**";

  private final List<Timing> timings;

  Tables(List<Timing> timings) {
    this.timings = timings;
  }

  private record Column(String heading, boolean numeric, Function<String, String> cell) {}

  /**
   * Replaces each table of a page that follows a marker, if there are times for it.
   *
   * @param arguments the file of times, the table of the command's times, and the page
   * @throws IOException if a file cannot be read or written
   */
  public static void main(String[] arguments) throws IOException {
    Map<String, String> tables = new Tables(read(Path.of(arguments[0]))).all();
    if (Files.exists(Path.of(arguments[1]))) {
      tables.put("command", Files.readString(Path.of(arguments[1])));
    }
    String page = Files.readString(Path.of(arguments[2]));
    for (Map.Entry<String, String> table : tables.entrySet()) {
      Matcher old =
          Pattern.compile(Pattern.quote(marked(table.getKey(), "")) + "(\\|.*\\n)*+\\n?")
              .matcher(page);
      if (!old.find()) {
        throw new IllegalStateException(arguments[2] + " has no marker for " + table.getKey());
      }
      page =
          old.replaceFirst(
              Matcher.quoteReplacement(marked(table.getKey(), table.getValue()) + "\n"));
    }
    Files.writeString(Path.of(arguments[2]), page);
  }

  static List<Timing> read(Path file) throws IOException {
    return Files.exists(file)
        ? Files.readAllLines(file).stream().map(Timing::parse).toList()
        : List.of();
  }

  static String marked(String name, String table) {
    return "<!-- table: " + name + " -->\n\n" + table;
  }

  /** Each table that has a row, by the name of its marker. */
  Map<String, String> all() {
    Map<String, String> tables = new LinkedHashMap<>();
    tables.put("summary", summary());
    tables.put("main-fastest", againstPeers(results(Section.MAIN), FASTEST));
    for (Section section : Section.values()) {
      Results results = results(section);
      tables.put(
          section.name().toLowerCase(Locale.ROOT),
          switch (section) {
            case FASTEST -> besideTheNormal(results);
            case TRANSFORMS -> againstTheRelease(results);
            default -> againstPeers(results, OURS);
          });
    }
    tables.values().removeIf(table -> table.lines().count() <= 2);
    return tables;
  }

  private Results results(Section section) {
    return Results.of(section, timings);
  }

  private static String againstPeers(Results results, Role ours) {
    List<Column> columns = new ArrayList<>();
    columns.add(name(results, "by", ours));
    columns.add(name(results, "against", PEER));
    columns.add(nanos(results, "its ns", PEER));
    columns.add(nanos(results, "our ns", ours));
    results.runs().forEach(run -> columns.add(ratio(results, run, "", PEER, ours)));
    if (ours == OURS && results.timings().stream().anyMatch(t -> t.role() == RELEASED)) {
      results.runs().stream()
          .filter(run -> !run.vector())
          .forEach(run -> columns.add(ratio(results, run, "against 0.1.0, ", RELEASED, ours)));
    }
    List<String> jobs = new ArrayList<>(results.jobs());
    if (!jobs.isEmpty() && List.of(Section.MAIN, Section.FAMILIES).contains(results.section())) {
      jobs.add(MEAN);
    }
    return table("work", jobs, columns);
  }

  private static String againstTheRelease(Results results) {
    List<Column> columns = new ArrayList<>();
    columns.add(nanos(results, "ns in 0.1.0", RELEASED));
    columns.add(nanos(results, "ns now", OURS));
    results.runs().forEach(run -> columns.add(ratio(results, run, "", RELEASED, OURS)));
    return table("distribution", results.jobs(), columns);
  }

  private static String besideTheNormal(Results results) {
    List<Column> columns = new ArrayList<>();
    columns.add(nanos(results, "default, ns", OURS));
    columns.add(name(results, "`fastest` chooses", FASTEST));
    columns.add(nanos(results, "its ns", FASTEST));
    results.runs().forEach(run -> columns.add(ratio(results, run, "in normals, ", FASTEST, PEER)));
    columns.add(new Column("set-up, ms", true, job -> figure(median(results, job, SET_UP) / 1e6)));
    columns.add(new Column("break-even, values", true, job -> breakEven(results, job)));
    return table("distribution", results.jobs(), columns);
  }

  /** The default's own set-up is left out, which can only make the count too high. */
  private static String breakEven(Results results, String job) {
    double saving = median(results, job, OURS) - median(results, job, FASTEST);
    boolean differs =
        !results
            .first(job, OURS)
            .map(Timing::name)
            .equals(results.first(job, FASTEST).map(Timing::name));
    if (!differs || !(saving > 0)) {
      return differs ? "never" : "";
    }
    BigDecimal count = new BigDecimal(median(results, job, SET_UP) / saving, new MathContext(2));
    return String.format(Locale.ROOT, "%,d", count.longValue());
  }

  private String summary() {
    Results main = results(Section.MAIN);
    Results beside = results(Section.FASTEST);
    Map<String, Function<Run, Double>> figures = new LinkedHashMap<>();
    figures.put(
        "The 13 main distributions by `fastest`: geometric mean of the ratios",
        run -> Results.geometricMean(main.ratios(run, PEER, FASTEST)));
    figures.put(
        "The same by their default methods",
        run -> Results.geometricMean(main.ratios(run, PEER, OURS)));
    figures.put(
        "A continuous value by `fastest`, in normal values: median",
        run -> middle(beside.ratios(run, FASTEST, PEER)));
    figures.put(
        "The same, greatest", run -> beside.ratios(run, FASTEST, PEER).max().orElse(Double.NaN));
    figures.put(
        "Its set-up, in millions of normal values: median",
        run -> middle(beside.ratios(run, SET_UP, PEER)) / 1e6);
    figures.put(
        "Five defaults that use `exp` or `log`, against 0.1.0: least ratio",
        run -> results(Section.TRANSFORMS).ratios(run, RELEASED, OURS).min().orElse(Double.NaN));
    figures.put(
        "One `sample()` at a time among several engines: least ratio",
        run -> results(Section.MIXED).ratios(run, PEER, OURS).min().orElse(Double.NaN));
    List<Column> columns =
        main.runs().stream()
            .map(
                run ->
                    new Column(
                        "JDK " + run,
                        true,
                        job -> figure(figures.getOrDefault(job, r -> Double.NaN).apply(run))))
            .toList();
    return table("figure", columns.isEmpty() ? List.of() : List.copyOf(figures.keySet()), columns);
  }

  private static double middle(DoubleStream values) {
    double[] all = values.toArray();
    return all.length == 0 ? Double.NaN : Timing.median(all);
  }

  private static double median(Results results, String job, Role role) {
    return results.first(job, role).map(Timing::median).orElse(Double.NaN);
  }

  private static Column name(Results results, String heading, Role role) {
    return new Column(heading, false, job -> results.first(job, role).map(Timing::name).orElse(""));
  }

  private static Column nanos(Results results, String heading, Role role) {
    return new Column(heading, true, job -> figure(median(results, job, role)));
  }

  private static Column ratio(Results results, Run run, String prefix, Role over, Role under) {
    return new Column(
        prefix + run,
        true,
        job ->
            job.equals(MEAN)
                ? "**" + figure(Results.geometricMean(results.ratios(run, over, under))) + "**"
                : results
                    .ratio(run, job, over, under)
                    .map(r -> figure(r.median()) + " ± " + like(r.median(), r.error()))
                    .orElse(""));
  }

  private static String figure(double value) {
    return Double.isNaN(value) ? "" : like(value, value);
  }

  /** A number with the decimals that suit another. */
  private static String like(double model, double value) {
    int decimals = model < 0.05 ? 4 : model < 5 ? 2 : model < 20 ? 1 : 0;
    return String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }

  private static String table(String corner, List<String> jobs, List<Column> columns) {
    return line(corner, columns, Column::heading)
        + line("---", columns, column -> column.numeric ? "--:" : "---")
        + jobs.stream()
            .map(job -> line(job, columns, column -> column.cell.apply(job)))
            .collect(Collectors.joining());
  }

  private static String line(String first, List<Column> columns, Function<Column, String> cell) {
    return columns.stream()
        .map(cell)
        .collect(Collectors.joining(" | ", "| " + first + " | ", " |\n"));
  }
}
