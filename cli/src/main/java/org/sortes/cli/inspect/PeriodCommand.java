package org.sortes.cli.inspect;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.sortes.cli.io.Console;
import org.sortes.cli.options.OutputOption;
import org.sortes.cli.options.SeedOption;
import org.sortes.cli.options.Subcommand;
import org.sortes.report.Json;
import org.sortes.report.TextTable;
import org.sortes.rng.lcg.PeriodAnalysis;
import org.sortes.rng.lcg.PeriodAnalysis.Cycle;
import org.sortes.rng.lcg.PeriodAnalysis.Spectral;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sortes period}. */
@Command(
    name = "period",
    description = "Find a congruential engine's period, and run the spectral test.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  sortes period 'lcg(a=5, c=1, m=7)' --seed 1",
      "  sortes period randu --seed 1 --json"
    })
public final class PeriodCommand implements Subcommand {
  private static final int FIRST_DIMENSION = 2;
  private static final int LAST_DIMENSION = 8;

  @Parameters(paramLabel = "ENGINE", description = "lcg(a=, c=, m=), minstd, randu or java-random.")
  String engine = "";

  @Mixin final SeedOption seed = new SeedOption();

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Mixin final OutputOption output = new OutputOption();

  @Override
  public void run(Console console) throws IOException, InterruptedException {
    PeriodAnalysis analysis = PeriodAnalysis.of(engine);
    Cycle cycle = seed.start(console, analysis::cycle);
    String start = Long.toUnsignedString(seed.value(console));
    if (json) {
      output.destination(console).write(out -> Json.write(out, toJson(analysis, cycle, start)));
    } else {
      output.destination(console).write(summary(analysis, cycle, start) + "\n" + spectra(analysis));
    }
  }

  private static Json toJson(PeriodAnalysis analysis, Cycle cycle, String seed) {
    List<Json> spectra =
        IntStream.rangeClosed(FIRST_DIMENSION, LAST_DIMENSION)
            .mapToObj(
                dimension -> {
                  Spectral result = analysis.spectralTest(dimension);
                  return new Json()
                      .put("dimension", dimension)
                      .put("nuSquared", result.nuSquared())
                      .put("merit", result.merit());
                })
            .toList();
    return new Json()
        .put("period", cycle.period())
        .put("tail", cycle.tail())
        .put("fullPeriod", analysis.hasFullPeriod())
        .put("seed", new BigInteger(seed))
        .put("a", analysis.multiplier())
        .put("c", analysis.increment())
        .put("m", analysis.modulus())
        .put("failedConditions", analysis.failedConditions())
        .put("multiplicativeOrder", analysis.multiplicativeOrder().orElse(null))
        .put("spectral", spectra);
  }

  private static TextTable summary(PeriodAnalysis analysis, Cycle cycle, String seed) {
    boolean multiplicative = analysis.increment().signum() == 0;
    String step =
        multiplicative
            ? analysis.multiplier() + " Z"
            : "(" + analysis.multiplier() + " Z + " + analysis.increment() + ")";
    TextTable table =
        new TextTable()
            .row("recurrence", "Z <- " + step + " mod " + analysis.modulus())
            .row("seed", seed)
            .row(
                "period",
                cycle.period() + (cycle.period().bitLength() > 1 ? "" : " (a fixed point)"))
            .row("tail", String.valueOf(cycle.tail()))
            .row(
                "full period",
                analysis.hasFullPeriod()
                    ? "yes: the Hull-Dobell conditions hold"
                    : multiplicative
                        ? "no: with c = 0, the state 0 is a cycle of its own"
                        : "no: " + String.join("; ", analysis.failedConditions()));
    if (multiplicative) {
      BigInteger greatest = analysis.greatestOrder();
      table.row(
          "order of a",
          analysis
              .multiplicativeOrder()
              .map(
                  order ->
                      order
                          + (order.equals(greatest)
                              ? ", the greatest for this modulus"
                              : "; the greatest for this modulus is " + greatest))
              .orElse("none: a and m have a common factor"));
    }
    return table;
  }

  private static String spectra(PeriodAnalysis analysis) {
    TextTable table = new TextTable().row("dimension", "nu^2", "merit");
    for (int dimension = FIRST_DIMENSION; dimension <= LAST_DIMENSION; dimension++) {
      Spectral result = analysis.spectralTest(dimension);
      table.row(
          String.valueOf(dimension),
          result.nuSquared().toString(),
          String.format(Locale.ROOT, "%.4f", result.merit()));
    }
    return "Spectral test: successive uniforms lie on planes 1/nu apart; a merit of 1 is the best.\n"
        + table;
  }
}
