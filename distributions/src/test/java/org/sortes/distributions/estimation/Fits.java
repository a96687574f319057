package org.sortes.distributions.estimation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.function.Executable;
import org.sortes.api.Distribution;

/** The data and the assertions that the tests of estimation share. */
final class Fits {
  private Fits() {}

  /** One column of a published data set. */
  static double[] example(String name, int column) {
    return read(Path.of("../examples", name), 1, column);
  }

  static Observations simulated(String name) {
    Path folder = Path.of("src/test/resources/org/sortes/distributions/estimation");
    return Observations.of(read(folder.resolve(name), 0, 0));
  }

  static Observations fans() {
    double[] failed = example("generator-fans.csv", 1);
    boolean[] running = new boolean[failed.length];
    IntStream.range(0, failed.length).forEach(i -> running[i] = failed[i] == 0);
    return Observations.rightCensored(example("generator-fans.csv", 0), running);
  }

  private static double[] read(Path file, int headings, int column) {
    try {
      return Files.readAllLines(file).stream()
          .skip(headings)
          .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[column]))
          .toArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The quantiles at (i + 1/2) / n: a sample without noise. */
  static double[] evenly(String spec, int n) {
    Distribution distribution = Distribution.parse(spec);
    return IntStream.range(0, n).mapToDouble(i -> distribution.quantile((i + 0.5) / n)).toArray();
  }

  static Estimate fit(String spec, Observations data) {
    return Estimator.of(spec).fit(data);
  }

  /** Checks the parameters in their order, each to a relative tolerance. */
  static void assertParameters(Estimate estimate, double tolerance, double... expected) {
    Double[] found = estimate.parameters().values().toArray(Double[]::new);
    assertEquals(expected.length, found.length, estimate.toString());
    for (int i = 0; i < expected.length; i++) {
      assertEquals(expected[i], found[i], tolerance * Math.abs(expected[i]), estimate.toString());
    }
  }

  static void assertRefused(String cause, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
