package org.sortes.cli.process;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sortes.api.UniformSource;
import org.sortes.cli.io.Console;
import org.sortes.cli.io.Destination;
import org.sortes.cli.options.DataOptions;
import org.sortes.cli.options.OutputOption;
import org.sortes.cli.options.PlotOption;
import org.sortes.cli.options.Subcommand;
import org.sortes.data.Data;
import org.sortes.processes.EventAssessment;
import org.sortes.processes.EventGoodnessOfFit;
import org.sortes.processes.EventProcess;
import org.sortes.processes.Events;
import org.sortes.processes.MarkedProcess;
import org.sortes.processes.PoissonProcess;
import org.sortes.processes.ProcessEstimator;
import org.sortes.processes.RateTable;
import org.sortes.report.Chart;
import org.sortes.report.EventReport;
import org.sortes.report.Numbers;
import org.sortes.report.ProcessCharts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code sortes events}. */
@Command(
    name = "events",
    description = "Simulate events in time, or fit and check a model against observed ones.",
    customSynopsis = {
      "sortes events (SPEC | --rate 'r(t)' | --rate-table FILE) --until T",
      "                     [--check FILE] [OPTIONS]",
      "       sortes events --estimate FILE --until T [--bins N] [OPTIONS]"
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  sortes events 'poisson(rate=2)' --until 10 --seed 42",
      "  sortes events --rate '50 + 40*sin(2*pi*t/24)' --until 72 --plot calls.svg",
      "  sortes events --rate-table hourly.csv --repeat 24 --until 168 --runs 100",
      "  sortes events poisson --from 1851 --until 1963 --check explosions.csv",
      "  sortes events hawkes --until 3600 --check clicks.csv --rounding 1",
      "  sortes events --estimate calls.csv --from 2024-03-01 --until 2024-04-01 \\",
      "      --unit hour --repeat 24 --bins 24 -o hourly.csv"
    })
public final class EventsCommand implements Subcommand {
  private static final int MAX_BINS = 1_000_000;

  @Mixin final ModelOptions model = new ModelOptions();
  @Mixin final TimeAxis axis = new TimeAxis();
  @Mixin final RunOptions runs = new RunOptions();
  @Mixin final VerdictOptions check = new VerdictOptions();
  @Mixin final EventCheckOptions testing = new EventCheckOptions();

  @Option(
      names = "--estimate",
      paramLabel = "FILE",
      description = "Print a rate table estimated from these observed times.")
  @Nullable String estimate;

  @Option(
      names = "--bins",
      paramLabel = "N",
      description =
          "How many rows that table has (default: the square root of the number of events).")
  @Nullable Integer bins;

  @Mixin final OutputOption output = new OutputOption();
  @Mixin final PlotOption plot = new PlotOption();
  @Mixin final DataOptions reader = new DataOptions();

  @Override
  public void run(Console console) throws IOException, InterruptedException {
    check.validate(runs);
    testing.validate(check);
    Checks.needs(bins != null, "--bins", estimate != null, "--estimate");
    Destination destination = output.destination(console);
    Optional<Destination> chart = plot.destination(console, destination);
    axis.open();
    Supplier<Chart> picture =
        estimate != null
            ? estimate(estimate, destination, console)
            : check.file != null
                ? check(check.file, destination, console)
                : simulate(destination, console);
    if (chart.isPresent()) {
      chart.get().write(picture.get().toSvg());
    }
  }

  private Chart chart(String title, EventProcess process, double[] times) {
    return ProcessCharts.events(title, axis.label(), process, times, axis.start(), axis.end());
  }

  private void noteAxis(Console console) {
    if (axis.hasOrigin()) {
      console.note("note: t is in " + axis.label() + "; see --unit and --origin");
    }
  }

  private Supplier<Chart> simulate(Destination destination, Console console)
      throws IOException, InterruptedException {
    EventProcess process = model.process(axis, reader, console);
    double from = axis.start();
    double until = axis.end();
    int limit = runs.limit();
    noteAxis(console);
    String header =
        "run,time"
            + (process instanceof MarkedProcess ? ",mark,total" : "")
            + (axis.hasOrigin() ? ",timestamp" : "");
    double[][] first =
        runs.write(
            console,
            destination,
            header,
            source -> drawWithinHeap(process, source, from, until, limit),
            this::write);
    return () -> chart(model.name(), process, first[0]);
  }

  /** A process that explodes fills a small heap before its limit, and no larger heap would help. */
  private static double[][] drawWithinHeap(
      EventProcess process, UniformSource source, double from, double until, int limit) {
    try {
      return process instanceof MarkedProcess marked
          ? marked.sampleWithMarks(source, from, until, limit)
          : new double[][] {process.sample(source, from, until, limit)};
    } catch (OutOfMemoryError full) {
      Events unstored = process.events(source, from, until);
      for (long count = 1; unstored.next() <= until; count++) {
        if (count > limit) {
          throw RunOptions.tooMany("events", limit);
        }
      }
      throw full;
    }
  }

  /** A run is its times, and then their marks if they have any. */
  private void write(double[][] run, long number, Csv csv) throws IOException {
    double total = 0;
    for (int i = 0; i < run[0].length; i++) {
      csv.cell(number).cell(run[0][i]);
      if (run.length > 1) {
        total += run[1][i];
        csv.cell(run[1][i]).cell(total);
      }
      if (axis.hasOrigin()) {
        csv.cell(axis.show(run[0][i]));
      }
      csv.endRow();
    }
  }

  private Supplier<Chart> check(String file, Destination destination, Console console)
      throws IOException, InterruptedException {
    Optional<ProcessEstimator> estimator = model.estimator();
    EventGoodnessOfFit plain =
        estimator.isPresent()
            ? EventGoodnessOfFit.against(estimator.get())
            : EventGoodnessOfFit.against(model.process(axis, new DataOptions(), console));
    Data data = console.noted(reader.readTimes(file, console.in(), "time"));
    EventGoodnessOfFit test =
        testing.configure(plain.withSeed(runs.checkSeed()), check.step(), data.timestamps());
    double[] times = axis.observed(data, check.step());
    EventAssessment found = EventCheckOptions.run(test, times, axis, console);
    noteAxis(console);
    String name = estimator.isPresent() ? found.process().toString() : model.name();
    EventReport report = EventReport.of(found, data).withModel(name);
    check.write(report.warnings(), report.toJson(), report::toText, destination, console);
    return () -> chart(name, found.process(), times);
  }

  private Supplier<Chart> estimate(String file, Destination destination, Console console)
      throws IOException, InterruptedException {
    if (model.isPresent() || check.file != null || runs.isPresent()) {
      throw new IllegalArgumentException(
          "--estimate makes a model, so it takes none, and no --check or --runs");
    }
    if (bins != null && (bins < 1 || bins > MAX_BINS)) {
      throw new IllegalArgumentException("--bins must be in [1, " + MAX_BINS + "], but is " + bins);
    }
    double[] times = axis.observed(console.noted(reader.readTimes(file, console.in(), "time")), 0);
    int count = bins != null ? bins : (int) Math.sqrt(times.length);
    double from = axis.start();
    RateTable table =
        model.period == null
            ? RateTable.estimate(times, from, axis.end(), count)
            : RateTable.estimateRepeating(times, from, axis.end(), model.period, count);
    noteAxis(console);
    double[] starts = table.times();
    double[] rates = table.rates();
    StringBuilder text = new StringBuilder("time,rate\n");
    for (int i = 0; i < count; i++) {
      text.append(Numbers.shortest(starts[i]))
          .append(',')
          .append(Numbers.shortest(rates[i]))
          .append('\n');
    }
    destination.write(text.toString());
    return () ->
        chart(
            "the rate estimated from " + Checks.nameOf(file),
            PoissonProcess.withRate(table),
            times);
  }
}
