package org.sortes.cli.process;

import java.io.IOException;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sortes.cli.io.Console;
import org.sortes.cli.io.Destination;
import org.sortes.cli.options.NumberConverter;
import org.sortes.report.Json;
import org.sortes.report.Numbers;
import picocli.CommandLine.Option;

/** {@code --check} and the form of its verdict. */
final class VerdictOptions {
  private static final double USUAL_LEVEL = 0.05;

  @Option(
      names = "--check",
      paramLabel = "FILE",
      description = "Test the model against these observations, and simulate nothing.")
  @Nullable String file;

  @Option(
      names = "--level",
      paramLabel = "A",
      converter = NumberConverter.class,
      description = "The chance that the tests together reject a true model (default: 0.05).")
  @Nullable Double level;

  @Option(
      names = "--rounding",
      paramLabel = "STEP",
      converter = NumberConverter.class,
      description = "The observations were rounded to this step, in the model's units.")
  @Nullable Double rounding;

  @Option(names = "--json", description = "Print the verdict as JSON.")
  boolean json;

  void validate(RunOptions runs) {
    Checks.needs(json || level != null, json ? "--json" : "--level", file != null, "--check");
    Checks.needs(rounding != null, "--rounding", file != null, "--check");
    if (!(step() >= 0 && step() < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(
          "--rounding must be in [0, inf), but is " + Numbers.shortest(step()));
    }
    if (file != null && runs.isPresent()) {
      throw new IllegalArgumentException(
          "--check simulates nothing, so it takes no --runs or --limit");
    }
    if (level != null && !(level > 0 && level < 1)) {
      throw new IllegalArgumentException(
          "--level must be in (0, 1), but is " + Numbers.shortest(level));
    }
  }

  /** The rounding, or 0 for none. */
  double step() {
    return rounding == null ? 0 : rounding;
  }

  /** Such as "65 points from pines.csv". */
  String describe(int count, String noun) {
    return count
        + " "
        + noun
        + (count == 1 ? "" : "s")
        + " from "
        + ("-".equals(file) ? "standard input" : file);
  }

  /** Shows the warnings, and writes the JSON or the text for a level. */
  void write(
      List<String> warnings,
      Json document,
      DoubleFunction<String> text,
      Destination destination,
      Console console)
      throws IOException, InterruptedException {
    warnings.forEach(console::warn);
    if (json) {
      destination.write(out -> Json.write(out, document));
    } else {
      destination.write(text.apply(level == null ? USUAL_LEVEL : level));
    }
  }
}
