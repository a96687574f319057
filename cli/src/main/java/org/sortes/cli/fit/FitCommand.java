package org.sortes.cli.fit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sortes.cli.io.Console;
import org.sortes.cli.io.Destination;
import org.sortes.cli.io.Progress;
import org.sortes.cli.options.CountConverter;
import org.sortes.cli.options.DataOptions;
import org.sortes.cli.options.NumberConverter;
import org.sortes.cli.options.ObservationOptions;
import org.sortes.cli.options.OutputOption;
import org.sortes.cli.options.PlotOption;
import org.sortes.cli.options.SeedOption;
import org.sortes.cli.options.SpecList;
import org.sortes.cli.options.Subcommand;
import org.sortes.cli.options.ThreadsOption;
import org.sortes.data.Data;
import org.sortes.gof.Ranker;
import org.sortes.gof.Ranking;
import org.sortes.multivariate.CopulaRanking;
import org.sortes.multivariate.JointFit;
import org.sortes.report.FitReport;
import org.sortes.report.Fonts;
import org.sortes.report.JointFitReport;
import org.sortes.report.Json;
import org.sortes.report.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sortes fit}. */
@Command(
    name = "fit",
    description = "Find which distribution fits a column of data, or several together.",
    customSynopsis = "sortes fit FILE [OPTIONS]",
    footerHeading = "%nExamples:%n",
    footer = {
      "  sortes fit data.csv --column speed --report fit.html",
      "  sortes fit losses.xlsx --family lognormal --family 'pareto(scale=1)' --json",
      "  sortes fit fans.csv --status failed --quantile 0.1 --plot fans.svg",
      "  sortes fit returns.csv --columns DAX,SMI,CAC --report twin.html",
      "  sortes fit calls.txt --as counts"
    })
public final class FitCommand implements Subcommand {
  private static final long PROGRESS_UNITS = 1000;

  @Parameters(paramLabel = "FILE", description = "CSV, TSV, xlsx or a list; - is standard input.")
  String file = "";

  @Option(
      names = "--columns",
      paramLabel = "NAME",
      split = ",",
      description =
          "Fit these columns together: a distribution for each, and a copula that joins them.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--family",
      paramLabel = "SPEC",
      description =
          "A family to try, or several with commas between. Parameters that are left out are estimated."
              + " Default: the usual ones for such data.")
  List<String> families = new ArrayList<>();

  @Option(
      names = "--as",
      paramLabel = "KIND",
      description = "Take the values as counts or as measurements (default: a guess).")
  @Nullable String kind;

  @Option(
      names = "--rounding",
      paramLabel = "STEP",
      converter = NumberConverter.class,
      description =
          "The data were rounded to multiples of STEP; 0 if they are exact (default: detected).")
  @Nullable Double rounding;

  @Option(
      names = "--test",
      paramLabel = "T",
      description =
          "A test, or several with commas between, of which the first decides. Default: ad, ks and smooth;"
              + " chi-square and ks for counts.")
  List<String> tests = new ArrayList<>();

  @Option(
      names = "--level",
      paramLabel = "A",
      converter = NumberConverter.class,
      description = "Reject a family at a p-value of A or less (default: 0.05).")
  @Nullable Double level;

  @Option(
      names = "--resamples",
      paramLabel = "B",
      converter = CountConverter.class,
      description =
          "How many simulated samples test each family (default: 999; down to 199 for big data).")
  @Nullable Long resamples;

  @Option(
      names = "--test-size",
      paramLabel = "N",
      converter = CountConverter.class,
      description =
          "Test at most N values, chosen at random (default: 5000). The estimates use all.")
  @Nullable Long testSize;

  @Option(
      names = "--quantile",
      paramLabel = "P",
      split = ",",
      converter = NumberConverter.class,
      description = "Also estimate this quantile, with its interval: 0.99 for a 100-year flood.")
  List<Double> quantiles = new ArrayList<>();

  @Option(
      names = "--confidence",
      paramLabel = "C",
      converter = NumberConverter.class,
      description = "The confidence of the intervals (default: 0.95).")
  double confidence = 0.95;

  @Mixin final ObservationOptions kinds = new ObservationOptions();
  @Mixin final SeedOption seed = new SeedOption();
  @Mixin final ThreadsOption threads = new ThreadsOption();

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Option(names = "--report", paramLabel = "FILE.html", description = "Also write a report.")
  @Nullable Path report;

  @Mixin final PlotOption plot = new PlotOption();
  @Mixin final OutputOption output = new OutputOption();
  @Mixin final DataOptions reader = new DataOptions();

  @Override
  public void run(Console console) throws IOException, InterruptedException {
    Ranker ranker = ranker();
    Destination destination = output.destination(console);
    Optional<Destination> page = page(console, destination);
    Optional<Destination> chart = plot.destination(console, destination);
    if (page.isPresent() && chart.isPresent() && page.get().isSameAs(chart.get())) {
      throw new IllegalArgumentException("the report and the chart cannot both go to " + report);
    }
    checkIntervals();
    if (!columns.isEmpty()) {
      if (chart.isPresent()) {
        throw new IllegalArgumentException("--plot draws one column; with --columns, use --report");
      }
      JointFitReport findings = fitColumns(ranker, console);
      findings.warnings().forEach(console::warn);
      if (page.isPresent()) {
        page.get().write(findings.toHtml());
      }
      print(destination, findings::toJson, findings::toText);
      return;
    }
    Data data = kinds.read(reader, file, console);
    Ranking ranking = rank(ranker, 1, console, seeded -> seeded.rank(data.observations()));
    FitReport findings = configured(FitReport.of(ranking, data));
    // The warnings include those about the intervals, so this finds them.
    console.doing("finding intervals", findings::warnings).forEach(console::warn);
    if (page.isPresent()) {
      page.get().write(console.doing("drawing the report", findings::toHtml));
    }
    if (chart.isPresent()) {
      chart.get().write(findings.chart().toSvg());
    }
    print(destination, findings::toJson, findings::toText);
  }

  private void print(Destination destination, Supplier<Json> asJson, Supplier<String> asText)
      throws IOException, InterruptedException {
    if (json) {
      destination.write(out -> Json.write(out, asJson.get()));
    } else {
      destination.write(asText.get());
    }
  }

  private FitReport configured(FitReport findings) {
    return findings
        .withQuantiles(quantiles.stream().mapToDouble(Double::doubleValue).toArray())
        .withConfidence(confidence)
        .withParallel(threads.parallel());
  }

  private JointFitReport fitColumns(Ranker ranker, Console console) {
    if (kinds.isPresent() || reader.namesColumn()) {
      throw new IllegalArgumentException(
          "--columns does not go with --column, nor with censored values or --counts");
    }
    if (!quantiles.isEmpty() && !json) {
      throw new IllegalArgumentException("with --columns, only --json has room for --quantile");
    }
    if (columns.size() < 2 || columns.size() > CopulaRanking.MAX_COLUMNS) {
      throw new IllegalArgumentException(
          "--columns must name from 2 to "
              + CopulaRanking.MAX_COLUMNS
              + " columns, as A,B,C, but names "
              + columns.size());
    }
    Data data =
        console.noted(
            reader.open(file, console.in()).withGapsKept().read(columns.toArray(String[]::new)));
    data.warnings().forEach(console::warn);
    double[][] table =
        IntStream.range(0, columns.size()).mapToObj(data::column).toArray(double[][]::new);
    JointFit fit =
        rank(ranker, table.length, console, seeded -> JointFit.of(data.names(), table, seeded));
    return JointFitReport.of(fit, data).withMargins(this::configured);
  }

  private Ranker ranker() {
    Ranker ranker =
        Ranker.standard()
            .withFamilies(SpecList.split(families))
            .withTests(SpecList.split(tests))
            .withParallel(threads.parallel());
    ranker = kind == null ? ranker : ranker.withCounts(isCounts(kind));
    ranker = rounding == null ? ranker : ranker.withRounding(rounding);
    ranker = level == null ? ranker : ranker.withLevel(level);
    if (resamples != null && resamples > Integer.MAX_VALUE) {
      throw new IllegalArgumentException("--resamples " + resamples + " is too many");
    }
    ranker = resamples == null ? ranker : ranker.withResamples(resamples.intValue());
    return testSize == null
        ? ranker
        : ranker.withTestSize((int) Math.min(testSize, Integer.MAX_VALUE));
  }

  /** The report would refuse these too, but only after all the fitting. */
  private void checkIntervals() {
    quantiles.forEach(p -> requireProper("--quantile", p));
    requireProper("--confidence", confidence);
  }

  private static void requireProper(String option, double p) {
    if (!(p > 0 && p < 1)) {
      throw new IllegalArgumentException(
          option + " must be in (0, 1), such as 0.9, but is " + Numbers.shortest(p));
    }
  }

  private static boolean isCounts(String kind) {
    return switch (kind.toLowerCase(Locale.ROOT)) {
      case "counts", "discrete" -> true;
      case "measurements", "continuous" -> false;
      default ->
          throw new IllegalArgumentException(
              "--as must be counts or measurements, but is '" + kind + "'");
    };
  }

  /**
   * Checks before the work that the report can be drawn, and will replace nothing that is needed.
   */
  private Optional<Destination> page(Console console, Destination ranking) throws IOException {
    if (report == null) {
      return Optional.empty();
    }
    Destination page = Destination.of(console, report);
    if (page.isSameAs(ranking)) {
      throw new IllegalArgumentException("the report and the ranking cannot both go to " + report);
    }
    Fonts.require();
    return Optional.of(page);
  }

  /** Does work that uses the ranker so many times, with its seed and a display of progress. */
  private <T> T rank(Ranker ranker, int times, Console console, Function<Ranker, T> work) {
    Ranker seeded = ranker.withSeed(seed.value(console));
    AtomicLong shown = new AtomicLong();
    try (Progress progress = console.progress("fitting", PROGRESS_UNITS * times)) {
      return work.apply(
          seeded.withProgress(
              (done, total) -> {
                long now = PROGRESS_UNITS * done / total;
                long before = shown.getAndSet(now);
                // Progress falls back only when the next column begins.
                progress.advance(now - before + (now < before ? PROGRESS_UNITS : 0));
              }));
    }
  }
}
