package org.sortes.cli.process;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sortes.api.UniformSource;
import org.sortes.cli.io.Console;
import org.sortes.cli.io.Destination;
import org.sortes.cli.io.Progress;
import org.sortes.cli.options.CountConverter;
import org.sortes.cli.options.SourceOptions;
import org.sortes.processes.EventProcess;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How many runs to make and from what, and the writing of them as CSV. */
final class RunOptions {
  private static final int MAX_LIMIT = 2_000_000_000;

  /** Writes the rows of one run. */
  interface Rows<R> {
    void write(R run, long number, Csv csv) throws IOException;
  }

  @Option(
      names = "--runs",
      paramLabel = "R",
      converter = CountConverter.class,
      description = "How many runs (default: 1). The first uses the seed, and run r its stream r.")
  @Nullable Long runs;

  @Option(
      names = "--limit",
      paramLabel = "N",
      converter = CountConverter.class,
      description = "The most rows that a run may have (default: 2e7).")
  @Nullable Long limit;

  @Mixin final SourceOptions source = new SourceOptions();

  boolean isPresent() {
    return runs != null || limit != null;
  }

  /** The seed of a check, which is 0 unless one is given, so that a verdict can be repeated. */
  long checkSeed() {
    Long seed = source.knownSeed();
    return seed == null ? 0 : seed;
  }

  int limit() {
    if (limit != null && limit > MAX_LIMIT) {
      throw new IllegalArgumentException(
          "--limit must be in [0, " + MAX_LIMIT + "], but is " + limit);
    }
    return limit == null ? EventProcess.DEFAULT_LIMIT : limit.intValue();
  }

  static IllegalArgumentException tooMany(String things, int limit) {
    return new IllegalArgumentException(
        "the run has more " + things + " than the limit of " + limit);
  }

  /** Draws each run whole before writing it, and returns the first. */
  <R> R write(
      Console console,
      Destination destination,
      String header,
      Function<UniformSource, R> draw,
      Rows<R> rows)
      throws IOException, InterruptedException {
    long count = runs == null ? 1 : runs;
    if (count == 0) {
      throw new IllegalArgumentException("--runs must be at least 1, but is 0");
    }
    UniformSource root = source.open(console);
    R first = draw.apply(root);
    destination.write(
        (OutputStream out) -> {
          out.write((header + "\n").getBytes(US_ASCII));
          Csv csv = new Csv(out, header.split(",", -1).length);
          try (Progress progress = console.progress("simulating", count)) {
            for (long run = 1; run <= count; run++) {
              rows.write(
                  run == 1 ? first : draw.apply(root.hasStreams() ? root.stream(run) : root),
                  run,
                  csv);
              progress.advance(1);
            }
          }
        });
    return first;
  }
}
