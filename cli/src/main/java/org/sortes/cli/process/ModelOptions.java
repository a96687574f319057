package org.sortes.cli.process;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.cli.io.Console;
import org.sortes.cli.options.DataOptions;
import org.sortes.cli.options.NumberConverter;
import org.sortes.data.Data;
import org.sortes.processes.EventProcess;
import org.sortes.processes.MarkedProcess;
import org.sortes.processes.PoissonProcess;
import org.sortes.processes.ProcessEstimator;
import org.sortes.processes.RateTable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The ways in which {@code events} is told its process. */
final class ModelOptions {
  @Parameters(
      arity = "0..1",
      paramLabel = "SPEC",
      description = "A process; see 'sortes list processes'.")
  @Nullable String spec;

  @Option(
      names = "--rate",
      paramLabel = "'r(t)'",
      description = "A Poisson rate, as a formula in t.")
  @Nullable String rate;

  @Option(
      names = "--cumulative-rate",
      paramLabel = "'R(t)'",
      description = "The integral of a Poisson rate.")
  @Nullable String cumulative;

  @Option(
      names = "--inverse",
      paramLabel = "'t(y)'",
      description = "The inverse of --cumulative-rate, as a formula in y.")
  @Nullable String inverse;

  @Option(
      names = "--rate-table",
      paramLabel = "FILE",
      description =
          "A file with the columns time and rate. Each rate holds until the next time, the last for ever.")
  @Nullable String table;

  @Option(names = "--linear", description = "Join the rates of --rate-table by straight lines.")
  boolean linear;

  @Option(
      names = "--repeat",
      paramLabel = "PERIOD",
      converter = NumberConverter.class,
      description = "Repeat the table with this period, such as 24.")
  @Nullable Double period;

  @Option(
      names = "--bound",
      paramLabel = "B",
      converter = NumberConverter.class,
      description = "Simulate by thinning, with this upper bound on the rate.")
  @Nullable Double bound;

  @Option(
      names = "--bound-table",
      paramLabel = "FILE",
      description = "A file with the columns time and bound, for piecewise thinning.")
  @Nullable String boundTable;

  @Option(
      names = "--resolution",
      paramLabel = "H",
      converter = NumberConverter.class,
      description =
          "Evaluate --rate at steps of H, to find very narrow peaks (default: 1/131072 of the time elapsed).")
  @Nullable Double resolution;

  @Option(
      names = "--method",
      paramLabel = "M",
      description =
          "gaps, ziggurat-gaps, inversion, thinning or piecewise-thinning; for renewal, a sampling method.")
  @Nullable String method;

  @Option(
      names = "--marks",
      paramLabel = "SPEC",
      description = "Give each event a value from this distribution.")
  @Nullable String marks;

  private List<String> given() {
    return Stream.of(spec, rate, cumulative, table).filter(Objects::nonNull).toList();
  }

  /** Tells whether any option but {@code --repeat} was given. */
  boolean isPresent() {
    return !given().isEmpty() || isRefined();
  }

  private boolean isRefined() {
    return linear
        || Stream.of(inverse, bound, boundTable, resolution, method, marks)
            .anyMatch(Objects::nonNull);
  }

  /** The estimator, if the model is a spec alone that leaves parameters out. */
  Optional<ProcessEstimator> estimator() {
    return Optional.ofNullable(spec)
        .filter(alone -> given().size() == 1 && !isRefined() && period == null)
        .map(ProcessEstimator::of)
        .filter(estimator -> !estimator.estimated().isEmpty());
  }

  /** The model in the user's words. */
  String name() {
    String words = given().get(0);
    return spec != null
        ? words
        : (rate != null ? "rate " : table != null ? "the rates in " : "cumulative rate ") + words;
  }

  /** Builds the process; {@code reader} is for the rate table, or else for the bounds. */
  EventProcess process(TimeAxis axis, DataOptions reader, Console console) {
    if (given().size() != 1) {
      throw new IllegalArgumentException(
          "give exactly one of SPEC, --rate, --cumulative-rate and --rate-table");
    }
    Checks.needs(inverse != null, "--inverse", cumulative != null, "--cumulative-rate");
    Checks.needs(linear, "--linear", table != null, "--rate-table");
    Checks.needs(period != null, "--repeat", table != null || boundTable != null, "a table");
    if (bound != null && boundTable != null) {
      throw new IllegalArgumentException("give --bound or --bound-table, not both");
    }
    EventProcess process = refined(plain(axis, reader, console), axis, reader, console);
    process = method == null ? process : process.withMethod(method);
    return marks == null ? process : MarkedProcess.of(process, Distribution.parse(marks));
  }

  private EventProcess plain(TimeAxis axis, DataOptions reader, Console console) {
    if (table != null) {
      Data rows = console.noted(reader.readTable(table, console.in(), "rate"));
      return PoissonProcess.withRate(
          table(table, axis.tableTimes(rows, period != null), rows, linear));
    }
    if (rate != null) {
      return PoissonProcess.withRate(rate);
    }
    if (cumulative != null) {
      return inverse == null
          ? PoissonProcess.withCumulativeRate(cumulative)
          : PoissonProcess.withCumulativeRate(cumulative, inverse);
    }
    return EventProcess.parse(given().get(0));
  }

  private EventProcess refined(
      EventProcess process, TimeAxis axis, DataOptions reader, Console console) {
    if (bound == null && boundTable == null && resolution == null) {
      return process;
    }
    if (!(process instanceof PoissonProcess plain)) {
      throw new IllegalArgumentException(
          "a bound or a resolution is for a Poisson process, not for " + process);
    }
    PoissonProcess poisson = resolution == null ? plain : plain.withResolution(resolution);
    if (boundTable != null) {
      DataOptions own = table == null ? reader : new DataOptions();
      Data rows = console.noted(own.readTable(boundTable, console.in(), "bound"));
      return poisson.withBounds(table(boundTable, axis.times(rows), rows, false));
    }
    return bound == null ? poisson : poisson.withBound(bound);
  }

  private RateTable table(String file, double[] times, Data rows, boolean lines) {
    if (rows.skipped() > 0) { // The row before would take its place.
      throw new IllegalArgumentException(
          file
              + ": a table needs both numbers in every row, but "
              + rows.skipped()
              + (rows.skipped() == 1 ? " row lacks one" : " rows lack one"));
    }
    try {
      RateTable read =
          lines ? RateTable.linear(times, rows.column(1)) : RateTable.steps(times, rows.column(1));
      return period == null ? read : read.repeating(period);
    } catch (IllegalArgumentException invalid) {
      throw new IllegalArgumentException(file + ": " + invalid.getMessage(), invalid);
    }
  }
}
