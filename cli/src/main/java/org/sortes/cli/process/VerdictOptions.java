package org.sortes.cli.process;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.sortes.cli.io.Console;
import org.sortes.cli.io.Destination;
import org.sortes.cli.options.NumberConverter;
import org.sortes.report.Json;
import org.sortes.report.Numbers;
import org.sortes.report.Verdict;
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
      description = "The verdict rejects at a p-value of A or less (default: 0.05).")
  @Nullable Double level;

  @Option(names = "--json", description = "Print the verdict as JSON.")
  boolean json;

  void validate(RunOptions runs) {
    Checks.needs(json || level != null, json ? "--json" : "--level", file != null, "--check");
    if (file != null && runs.isPresent()) {
      throw new IllegalArgumentException(
          "--check simulates nothing, so it takes no --runs or --limit");
    }
    if (level != null && !(level > 0 && level < 1)) {
      throw new IllegalArgumentException(
          "--level must be in (0, 1), but is " + Numbers.shortest(level));
    }
  }

  /** Such as "191 events from coal.csv". */
  String describe(int count, String noun) {
    return count
        + " "
        + noun
        + (count == 1 ? "" : "s")
        + " from "
        + ("-".equals(file) ? "standard input" : file);
  }

  void write(Verdict verdict, Destination destination, Console console)
      throws IOException, InterruptedException {
    verdict.warnings().forEach(console::warn);
    if (json) {
      destination.write(out -> Json.write(out, verdict.toJson()));
    } else {
      destination.write(verdict.toText(level == null ? USUAL_LEVEL : level));
    }
  }
}
