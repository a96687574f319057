package org.sortes.gof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.function.Executable;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;

/** Data and assertions for the tests of the tests. */
final class Data {
  static final Distribution UNIFORM = Distribution.parse("uniform(min=0, max=1)");
  static final Distribution NORMAL = Distribution.parse("normal(mean=0, sd=1)");

  private Data() {}

  static double[] speed() {
    return example("speed-of-light.csv", "speed");
  }

  /** A list of numbers that is kept with the tests. */
  static double[] resource(String file) {
    try {
      return Files.readAllLines(Path.of("src/test/resources/org/sortes/gof", file)).stream()
          .mapToDouble(Double::parseDouble)
          .toArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A column of a published data set. */
  static double[] example(String file, String name) {
    try {
      List<String> lines = Files.readAllLines(Path.of("../examples", file));
      int index = Arrays.asList(lines.get(0).split(",", -1)).indexOf(name);
      return lines.stream()
          .skip(1)
          .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[index]))
          .toArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static double[] draw(String spec, int n, long seed) {
    return Sampler.of(Distribution.parse(spec), UniformSource.seeded(seed)).sample(n);
  }

  /** The values first, first + 1, ..., each as often as its count says. */
  static double[] tallied(int first, int... counts) {
    return IntStream.range(0, counts.length)
        .flatMap(i -> IntStream.generate(() -> first + i).limit(counts[i]))
        .asDoubleStream()
        .toArray();
  }

  static void assertClose(double expected, double actual, double relative) {
    assertEquals(expected, actual, relative * Math.abs(expected));
  }

  /** Four standard errors: a false alarm once in 16,000. */
  static void assertRate(double expected, long hits, int runs) {
    assertEquals(expected, (double) hits / runs, 4 * Math.sqrt(expected * (1 - expected) / runs));
  }

  static void assertRefused(String words, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(words), message);
  }

  static void assertWarns(String words, List<String> warnings) {
    assertTrue(warnings.stream().anyMatch(w -> w.contains(words)), warnings::toString);
  }
}
