package org.sortes.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The checkout that is being tested, and a way to run programs in it. */
final class Repository {
  static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
  static final Path TARGET = Path.of("target").toAbsolutePath();
  static final Path JAR = ROOT.resolve("cli/target/sortes.jar");
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** The folders of the modules that have a module-info.java. */
  static final List<String> LIBRARIES =
      List.of(
          "api",
          "kernels",
          "numerics",
          "rng-lcg",
          "distributions",
          "variates-inverse",
          "variates-normal",
          "variates-rejection",
          "processes",
          "gof",
          "multivariate",
          "montecarlo",
          "data",
          "report",
          "tck");

  private Repository() {}

  static List<Path> files(Path folder, String ending) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static String searchPath(List<Path> entries) {
    return entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  /** Runs a command that must succeed, and gives its standard output. */
  static String run(Path folder, Object... command) throws IOException, InterruptedException {
    List<String> words = Arrays.stream(command).map(Object::toString).toList();
    Path out = Files.createTempFile(TARGET, "out", ".txt");
    Path err = Files.createTempFile(TARGET, "err", ".txt");
    Process process =
        new ProcessBuilder(words)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      process.getOutputStream().close();
      assertTrue(process.waitFor(5, TimeUnit.MINUTES), () -> words + " hangs");
      String printed = read(out);
      assertEquals(0, process.exitValue(), words + "\n" + printed + read(err));
      return printed;
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  private static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }
}
