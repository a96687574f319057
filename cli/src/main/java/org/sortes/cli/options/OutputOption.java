package org.sortes.cli.options;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.sortes.cli.io.Console;
import org.sortes.cli.io.Destination;
import picocli.CommandLine.Option;

/** {@code -o}. */
public final class OutputOption {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file. An existing one is replaced only if the run succeeds.")
  @Nullable Path file;

  /** The file as it was named, or "-" for standard output. */
  public String name() {
    return file == null ? "-" : file.toString();
  }

  /** The file, or else standard output. Call it before the work: it checks the path. */
  public Destination destination(Console console) throws IOException {
    return Destination.of(console, file);
  }
}
