package org.sortes.cli.assess;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sortes.api.FitTest;
import org.sortes.api.TestResult;
import org.sortes.cli.io.Console;
import org.sortes.cli.io.Destination;
import org.sortes.cli.options.DataOptions;
import org.sortes.cli.options.NumberConverter;
import org.sortes.cli.options.ObservationOptions;
import org.sortes.cli.options.OutputOption;
import org.sortes.cli.options.SpecList;
import org.sortes.cli.options.Subcommand;
import org.sortes.data.Data;
import org.sortes.gof.Assessment;
import org.sortes.gof.FitTests;
import org.sortes.gof.GoodnessOfFit;
import org.sortes.report.Json;
import org.sortes.report.Numbers;
import org.sortes.report.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sortes test}. */
@Command(
    name = "test",
    description = "Test data against a distribution, or against a second sample.",
    customSynopsis = {
      "sortes test FILE --against SPEC [OPTIONS]",
      "       sortes test FILE --against-file FILE2 [OPTIONS]",
      "       sortes test FILE --against-expected [OPTIONS]"
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  sortes test data.csv --column speed --against 'normal(mean=299850, sd=80)'",
      "  sortes test data.csv --column speed --against normal --rounding 10 --test ad",
      "  sortes test before.txt --against-file after.txt --json",
      "  sortes test deaths.csv --counts --against poisson",
      "  sortes test fans.csv --status failed --against weibull"
    })
public final class TestCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "CSV, TSV, xlsx or a list; - is standard input.")
  String file = "";

  @Option(
      names = "--against",
      paramLabel = "SPEC",
      description = "The distribution. Parameters that are left out are estimated.")
  @Nullable String against;

  @Mixin final ObservationOptions kinds = new ObservationOptions();

  @Option(names = "--against-file", paramLabel = "FILE2", description = "A second sample.")
  @Nullable String secondFile;

  @Option(
      names = "--against-column",
      paramLabel = "NAME",
      description = "The second sample's column, in FILE2 or else in FILE.")
  @Nullable String secondColumn;

  @Option(
      names = "--against-expected",
      description = "FILE has two columns: the observed and the expected count of each cell.")
  boolean expected;

  @Option(
      names = "--estimated",
      paramLabel = "K",
      description = "With --against-expected: how many parameters were fitted to the counts.")
  int estimated;

  @Option(
      names = "--test",
      paramLabel = "T",
      description =
          "A test, or several with commas between; see 'sortes list tests'. Default: ad, ks and smooth;"
              + " chi-square and ks if discrete; ks for two samples.")
  List<String> tests = new ArrayList<>();

  @Option(
      names = "--level",
      paramLabel = "A",
      converter = NumberConverter.class,
      description = "Reject the distribution at a p-value of A or less (default: 0.05).")
  double level = 0.05;

  @Mixin final Resampling resampling = new Resampling();

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Mixin final OutputOption output = new OutputOption();
  @Mixin final DataOptions reader = new DataOptions();

  @Override
  public void run(Console console) throws IOException, InterruptedException {
    checkOptions();
    Destination destination = output.destination(console);
    Verdict verdict =
        against != null
            ? oneSample(against, console)
            : expected ? cells(console) : twoSamples(console);
    verdict.warnings().forEach(console::warn);
    if (json) {
      destination.write(out -> Json.write(out, verdict.toJson()));
    } else {
      destination.write(verdict.toText(level));
    }
  }

  private void checkOptions() {
    boolean second = secondFile != null || secondColumn != null;
    if (Stream.of(against != null, second, expected).filter(given -> given).count() != 1) {
      throw new IllegalArgumentException(
          "give exactly one of --against SPEC, --against-file FILE2 and --against-expected");
    }
    if (against == null && (kinds.isPresent() || resampling.isAskedFor())) {
      throw new IllegalArgumentException(
          "--status, --interval, --counts, --rounding, --simulate and --resamples need --against SPEC");
    }
    if (estimated != 0 && !expected) {
      throw new IllegalArgumentException("--estimated needs --against-expected");
    }
    if (!(level > 0 && level < 1)) {
      throw new IllegalArgumentException(
          "--level must be in (0, 1), but is " + Numbers.shortest(level));
    }
  }

  private List<FitTest> testsOr(String usual) {
    return Stream.of(SpecList.split(tests.isEmpty() ? List.of(usual) : tests))
        .map(FitTest::of)
        .toList();
  }

  private Verdict oneSample(String spec, Console console) {
    GoodnessOfFit plan = GoodnessOfFit.against(spec).withTests(SpecList.split(tests));
    Data data = kinds.read(reader, file, console);
    data.warnings().forEach(console::warn);
    Assessment found = resampling.test(plan, data.observations(), console);
    return Verdict.of(found, data);
  }

  private Verdict twoSamples(Console console) {
    List<FitTest> chosen = testsOr("ks");
    String other = secondFile == null ? file : secondFile;
    if (file.equals("-") && other.equals("-")) {
      throw new IllegalArgumentException(
          "--against-column cannot read standard input twice; name a file");
    }
    Data first = console.noted(reader.read(file, console.in()));
    DataOptions secondReader = secondColumn == null ? reader : reader.withColumn(secondColumn);
    Data second = console.noted(secondReader.read(other, console.in()));
    return Verdict.ofTwoSamples(first, second, chosen);
  }

  private Verdict cells(Console console) {
    List<FitTest> chosen = testsOr("chi-square");
    Data data = console.noted(reader.readColumns(file, console.in(), "observed", "expected"));
    long[] observed = data.counts(0);
    long total = Arrays.stream(observed).reduce(0, Math::addExact);
    return Verdict.of(
            total + " observations in " + observed.length + " cells against their expected counts",
            "the expected counts",
            total,
            chosen.stream().map(test -> testCells(test, observed, data.column(1))).toList())
        .withNotes(data.notes());
  }

  private TestResult testCells(FitTest test, long[] observed, double[] expectedCounts) {
    return switch (test.toString()) {
      case "chi-square" -> FitTests.chiSquare(observed, expectedCounts, estimated);
      case "g" -> FitTests.g(observed, expectedCounts, estimated);
      default ->
          throw new IllegalArgumentException(
              "--against-expected takes chi-square or g, without options, not " + test);
    };
  }
}
