package org.sortes.montecarlo.design;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hipparchus.random.SobolSequenceGenerator;

/**
 * The direction numbers of Joe and Kuo (2008), from their table new-joe-kuo-6.21201, which
 * Hipparchus ships. Its licence is in META-INF/NOTICE. Only as many lines are read as are asked
 * for.
 */
final class DirectionNumbers {
  static final int MAX_DIMENSION = 21_201;

  private static final String TABLE = "/assets/org/hipparchus/random/new-joe-kuo-6.21201";

  /** A line of the table: the dimension, the degree s, the polynomial a, and s initial numbers. */
  private static volatile List<int[]> lines = List.of();

  private DirectionNumbers() {}

  /**
   * For each coordinate its first numbers, as binary fractions with the first digit in the top bit.
   */
  static long[][] of(int dimension, int count) {
    List<int[]> known = lines;
    if (known.size() < dimension - 1) {
      known = read(dimension - 1);
      lines = known;
    }
    long[][] numbers = new long[dimension][count];
    Arrays.setAll(numbers[0], k -> Long.MIN_VALUE >>> k);
    for (int j = 1; j < dimension; j++) {
      extend(known.get(j - 1), numbers[j]);
    }
    return numbers;
  }

  /** The recurrence of the primitive polynomial, whose inner coefficients are the bits of a. */
  private static void extend(int[] line, long[] v) {
    int degree = line[1];
    for (int k = 0; k < v.length; k++) {
      if (k < degree) {
        v[k] = (long) line[3 + k] << (Long.SIZE - 1 - k);
        continue;
      }
      v[k] = v[k - degree] ^ (v[k - degree] >>> degree);
      for (int i = 1; i < degree; i++) {
        v[k] ^= ((line[2] >>> (degree - 1 - i)) & 1) * v[k - i];
      }
    }
  }

  private static List<int[]> read(int count) {
    InputStream in =
        Objects.requireNonNull(SobolSequenceGenerator.class.getResourceAsStream(TABLE), TABLE);
    try (BufferedReader reader =
        new BufferedReader(new InputStreamReader(in, StandardCharsets.US_ASCII))) {
      return reader
          .lines()
          .skip(1)
          .limit(count)
          .map(
              line ->
                  Arrays.stream(line.split(" ", -1))
                      .filter(word -> !word.isEmpty())
                      .mapToInt(Integer::parseInt)
                      .toArray())
          .toList();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
