package org.sortes.cli.process;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sortes.api.RandomVector;
import org.sortes.cli.io.Console;
import org.sortes.cli.io.Destination;
import org.sortes.cli.io.Progress;
import org.sortes.cli.options.CountConverter;
import org.sortes.cli.options.DesignOption;
import org.sortes.cli.options.NumberConverter;
import org.sortes.cli.options.OutputOption;
import org.sortes.cli.options.PlotOption;
import org.sortes.cli.options.SourceOptions;
import org.sortes.cli.options.Subcommand;
import org.sortes.distributions.Formula;
import org.sortes.montecarlo.Design;
import org.sortes.montecarlo.PointSet;
import org.sortes.processes.path.PathProcess;
import org.sortes.processes.path.TimeGrid;
import org.sortes.report.ProcessCharts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sortes paths}. */
@Command(
    name = "paths",
    description = "Simulate paths in time, such as prices and interest rates.",
    customSynopsis = "sortes paths SPEC (--until T --steps K | --times T1,T2,...) [OPTIONS]",
    footerHeading = "%nExamples:%n",
    footer = {
      "  sortes paths 'gbm(start=100, drift=0.05, volatility=0.2)' --until 1 \\",
      "      --steps 250 --runs 5 --seed 42 -o prices.csv --plot prices.svg",
      "  sortes paths 'brownian(start=[0, 0], correlation=0.8)' --times 1,2,5"
    })
public final class PathsCommand implements Subcommand {
  /** A chart draws no more paths than this. */
  private static final int CHARTED = 6;

  @Parameters(paramLabel = "SPEC", description = "A process; see 'sortes list paths'.")
  String spec = "";

  @Option(
      names = "--until",
      paramLabel = "T",
      converter = NumberConverter.class,
      description = "The last time. Paths start at time 0.")
  @Nullable Double until;

  @Option(
      names = "--steps",
      paramLabel = "K",
      converter = CountConverter.class,
      description = "How many equal steps to take from 0 to T.")
  @Nullable Long steps;

  @Option(
      names = "--times",
      paramLabel = "T1,T2,...",
      description = "Any increasing times, in place of --until and --steps.")
  @Nullable String times;

  @Option(
      names = "--runs",
      paramLabel = "R",
      converter = CountConverter.class,
      description = "How many paths (default: 1).")
  long runs = 1;

  @Mixin final DesignOption design = new DesignOption();
  @Mixin final SourceOptions source = new SourceOptions();
  @Mixin final OutputOption output = new OutputOption();
  @Mixin final PlotOption plot = new PlotOption();

  @Override
  public void run(Console console) throws IOException, InterruptedException {
    if (runs == 0) {
      throw new IllegalArgumentException("--runs must be at least 1, but is 0");
    }
    PathProcess process = PathProcess.parse(spec);
    TimeGrid grid = grid();
    RandomVector vector = process.on(grid);
    Destination destination = output.destination(console);
    Optional<Destination> chart = plot.destination(console, destination);
    Supplier<double[]> paths = paths(vector, console);
    DoubleStream.Builder charted = DoubleStream.builder();
    double[] start = process.start();
    destination.write(
        (OutputStream out) -> {
          out.write(header(start.length).getBytes(US_ASCII));
          Csv csv = new Csv(out, start.length + 2);
          try (Progress progress = console.progress("simulating", runs)) {
            for (long run = 1; run <= runs; run++) {
              double[] path = paths.get();
              write(csv, run, start, grid, path);
              if (chart.isPresent() && run <= CHARTED) {
                Arrays.stream(path).forEach(charted);
              }
              progress.advance(1);
            }
          }
        });
    if (chart.isPresent()) {
      chart
          .get()
          .write(ProcessCharts.paths(spec, process, grid, charted.build().toArray()).toSvg());
    }
  }

  /** Gives the paths in the order of their runs. */
  private Supplier<double[]> paths(RandomVector vector, Console console) {
    Optional<Design> chosen = design.design(runs, console);
    if (chosen.isEmpty()) {
      return vector.sampler(source.open(console))::sample;
    }
    PointSet paths = chosen.get().values(vector, runs, source.open(console));
    AtomicLong next = new AtomicLong();
    return () -> paths.range(next.getAndIncrement(), 1);
  }

  private TimeGrid grid() {
    if (times != null && until == null && steps == null) {
      double[] listed = Formula.constants(times);
      // Time 0 is printed anyway.
      return TimeGrid.of(Arrays.copyOfRange(listed, listed[0] == 0 ? 1 : 0, listed.length));
    }
    if (times != null || until == null || steps == null) {
      throw new IllegalArgumentException("give both --until and --steps, or else --times");
    }
    if (steps > Integer.MAX_VALUE) {
      throw new IllegalArgumentException("--steps must be in [1, 1000000], but is " + steps);
    }
    return TimeGrid.regular(until, steps.intValue());
  }

  private static String header(int variables) {
    return variables == 1
        ? "run,time,value\n"
        : IntStream.rangeClosed(1, variables)
            .mapToObj(j -> "x" + j)
            .collect(Collectors.joining(",", "run,time,", "\n"));
  }

  private static void write(Csv csv, long run, double[] start, TimeGrid grid, double[] path)
      throws IOException {
    for (int step = -1; step < grid.steps(); step++) {
      csv.cell(run).cell(step < 0 ? 0 : grid.time(step));
      for (int j = 0; j < start.length; j++) {
        csv.cell(step < 0 ? start[j] : path[step * start.length + j]);
      }
      csv.endRow();
    }
  }
}
