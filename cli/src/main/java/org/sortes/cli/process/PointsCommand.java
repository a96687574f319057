package org.sortes.cli.process;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sortes.api.TestResult;
import org.sortes.api.UniformSource;
import org.sortes.cli.io.Console;
import org.sortes.cli.io.Destination;
import org.sortes.cli.options.DataOptions;
import org.sortes.cli.options.NumberConverter;
import org.sortes.cli.options.OutputOption;
import org.sortes.cli.options.PlotOption;
import org.sortes.cli.options.Subcommand;
import org.sortes.data.Data;
import org.sortes.processes.plane.PlanarProcess;
import org.sortes.processes.plane.Points;
import org.sortes.processes.plane.Region;
import org.sortes.report.Numbers;
import org.sortes.report.ProcessCharts;
import org.sortes.report.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code sortes points}. */
@Command(
    name = "points",
    description = "Scatter Poisson points in a region, or test observed ones.",
    customSynopsis = "sortes points --intensity 'r(x,y)' --region SPEC [--check FILE] [OPTIONS]",
    footerHeading = "%nExamples:%n",
    footer = {
      "  sortes points --intensity 50 --region 'disc(radius=2)' --plot disc.svg",
      "  sortes points --intensity '20*x*y' --region 'polygon(0: 0, 4: 0, 0: 3)'",
      "  sortes points --region 'rectangle(width=1, height=1)' --check trees.csv"
    })
public final class PointsCommand implements Subcommand {
  /** A stream far from those that the points may have been drawn from with the same seed. */
  private static final long SPREAD = Long.MAX_VALUE - 2;

  private static final Pattern GRID = Pattern.compile("(\\d{1,9})(?:[x,](\\d{1,9}))?");

  @Option(
      names = "--intensity",
      paramLabel = "'r(x,y)'",
      description =
          "The mean number of points per unit area: a number or a formula. --check without it tests for a uniform scatter.")
  @Nullable String intensity;

  @Option(
      names = "--region",
      paramLabel = "SPEC",
      required = true,
      description = "Where the points lie; see 'sortes list regions'.")
  String region = "";

  @Option(
      names = "--bound",
      paramLabel = "B",
      converter = NumberConverter.class,
      description = "An upper bound on the intensity. Without it, one is searched for.")
  @Nullable Double bound;

  @Mixin final RunOptions runs = new RunOptions();
  @Mixin final VerdictOptions check = new VerdictOptions();

  @Option(
      names = "--quadrats",
      paramLabel = "CxR",
      description =
          "The grid of cells for --check, as 4x3 or 4 (default: by the number of points).")
  @Nullable String quadrats;

  @Mixin final OutputOption output = new OutputOption();
  @Mixin final PlotOption plot = new PlotOption();
  @Mixin final DataOptions reader = new DataOptions();

  @Override
  public void run(Console console) throws IOException, InterruptedException {
    check.validate(runs);
    Checks.needs(quadrats != null, "--quadrats", check.file != null, "--check");
    Checks.needs(check.file == null, "a simulation", intensity != null, "--intensity");
    Checks.needs(bound != null, "--bound", intensity != null, "--intensity");
    Region where = Region.parse(region);
    PlanarProcess process =
        intensity == null ? PlanarProcess.of(where, 1) : process(where, intensity);
    Destination destination = output.destination(console);
    Optional<Destination> chart = plot.destination(console, destination);
    int limit = runs.limit();
    Points shown =
        check.file != null
            ? check(process, check.file, destination, console)
            : runs.write(
                console,
                destination,
                "run,x,y",
                source -> drawWithinHeap(process, source, limit),
                PointsCommand::write);
    if (chart.isPresent()) {
      String title =
          check.file != null ? shown.size() + " points from " + Checks.nameOf(check.file) : name();
      chart.get().write(ProcessCharts.points(title, where, shown).toSvg());
    }
  }

  /** A run far past the limit fills a small heap first, and no larger heap would help. */
  private static Points drawWithinHeap(PlanarProcess process, UniformSource source, int limit) {
    try {
      return process.sample(source, limit);
    } catch (OutOfMemoryError full) {
      if (process.expectedCount() > limit) {
        throw RunOptions.tooMany("points", limit);
      }
      throw full;
    }
  }

  private PlanarProcess process(Region where, String text) {
    return bound == null ? PlanarProcess.of(where, text) : PlanarProcess.of(where, text, bound);
  }

  private String name() {
    return (intensity == null ? "a uniform scatter" : "intensity " + intensity) + " on " + region;
  }

  private static void write(Points points, long run, Csv csv) throws IOException {
    for (int i = 0; i < points.size(); i++) {
      csv.cell(run).cell(points.x(i)).cell(points.y(i)).endRow();
    }
  }

  private Points check(PlanarProcess process, String file, Destination destination, Console console)
      throws IOException, InterruptedException {
    Data data = console.noted(reader.readColumns(file, console.in(), "x", "y"));
    Points recorded = Points.of(data.column(0), data.column(1));
    Points points =
        check.step() == 0
            ? recorded
            : process.spread(
                recorded, check.step(), UniformSource.seeded(runs.checkSeed()).stream(SPREAD));
    List<TestResult> results = new ArrayList<>(List.of(quadratTest(process, points)));
    String heading = check.describe(points.size(), "point") + " against " + name();
    if (intensity != null) {
      results.add(process.countTest(points));
      heading += ", which expects " + Numbers.rounded(process.expectedCount(), 5);
    }
    List<String> estimated = intensity == null ? List.of("intensity") : List.of();
    String hypothesis = intensity == null ? "a uniform scatter" : "this model";
    Verdict verdict =
        Verdict.of(heading, hypothesis, points.size(), results)
            .withModel(name(), estimated)
            .withNotes(data.notes())
            .jointly();
    check.write(verdict.warnings(), verdict.toJson(), verdict::toText, destination, console);
    return recorded;
  }

  private TestResult quadratTest(PlanarProcess process, Points points) {
    if (quadrats == null) {
      return process.quadratTest(points);
    }
    Matcher grid = GRID.matcher(quadrats);
    if (!grid.matches()) {
      throw new IllegalArgumentException(
          "--quadrats must be such as 4x3 or 4, but is '" + quadrats + "'");
    }
    return process.quadratTest(
        points,
        Integer.parseInt(grid.group(1)),
        Integer.parseInt(grid.group(grid.group(2) == null ? 1 : 2)));
  }
}
