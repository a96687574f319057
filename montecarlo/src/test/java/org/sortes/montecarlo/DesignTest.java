package org.sortes.montecarlo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.montecarlo.Refusals.assertRefused;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sortes.api.RandomVector;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Exponential;
import org.sortes.distributions.Normal;
import org.sortes.distributions.Poisson;
import org.sortes.distributions.Uniform;

class DesignTest {
  private static final Design PLAIN = Design.parse("sobol(scramble=none)");
  private static final List<Design> RANDOM = List.of(Design.sobol(), Design.latinHypercube());

  private static UniformSource seed(long seed) {
    return UniformSource.seeded(seed);
  }

  @Test
  void unscrambledPointsAreScipys() throws IOException {
    int[] shown = {0, 1, 2, 3, 7, 100, 1111, 21200};
    PointSet points = PLAIN.points(21_201, 1 << 20, seed(0));
    try (InputStream in = DesignTest.class.getResourceAsStream("sobol.txt")) {
      List<String> lines = new String(in.readAllBytes(), UTF_8).lines().skip(1).toList();
      assertTrue(lines.size() > 20);
      for (String line : lines) {
        long[] expected = Arrays.stream(line.split(" ", -1)).mapToLong(Long::parseLong).toArray();
        double[] point = points.range(expected[0], 1);
        assertEquals(
            expected[1],
            IntStream.range(0, point.length)
                .mapToLong(j -> (j + 1) * (long) (point[j] * 0x1p30))
                .sum(),
            line);
        for (int i = 0; i < shown.length; i++) {
          assertEquals((double) expected[2 + i], point[shown[i]] * 0x1p30, line);
        }
      }
    }
  }

  /** The most points in a box of 2^a by 2^b equal boxes over two coordinates. */
  private static int fullestBox(double[] points, int dimension, int j, int k, int a, int b) {
    int[] counts = new int[1 << (a + b)];
    for (int at = 0; at < points.length; at += dimension) {
      counts[((int) (points[at + j] * (1 << a)) << b) + (int) (points[at + k] * (1 << b))]++;
    }
    return Arrays.stream(counts).max().orElseThrow();
  }

  @Test
  void scramblingKeepsTheNetInAnyAlignedRange() {
    int dimension = 8;
    for (long first : new long[] {0, 3 << 10, 1L << 40, (1L << 62) + 1024}) {
      double[] points =
          Design.sobol().points(dimension, Long.MAX_VALUE, seed(first)).range(first, 1024);
      double[] plain = PLAIN.points(dimension, 1024, seed(0)).range(0, 1024);
      for (int a = 0; a <= 10; a++) {
        assertEquals(1, fullestBox(points, dimension, 0, 1, a, 10 - a));
        for (int j = 2; j < dimension; j++) {
          assertEquals(
              fullestBox(plain, dimension, j - 1, j, a, 10 - a),
              fullestBox(points, dimension, j - 1, j, a, 10 - a));
        }
      }
    }
    double[] independent = Sampler.of(Uniform.of(0, 1), seed(1)).sample(2048);
    assertTrue(fullestBox(independent, 2, 0, 1, 5, 5) > 1);
  }

  @Test
  void aLatinHypercubeHasOnePointInEachStratum() {
    for (int n : new int[] {1, 2, 7, 64, 1000}) {
      double[] points = Design.latinHypercube().points(3, n, seed(n)).range(0, n);
      for (int j = 0; j < 3; j++) {
        int column = j;
        assertArrayEquals(
            IntStream.range(0, n).toArray(),
            IntStream.range(0, n).map(i -> (int) (n * points[3 * i + column])).sorted().toArray());
      }
    }
  }

  /** The bound is the 1e-6 point of chi-squared with 23 degrees of freedom. */
  @Test
  void theOrdersOfASmallHypercubeAreEquallyLikely() {
    int columns = 24_000;
    double[] points = Design.latinHypercube().points(columns, 4, seed(5)).range(0, 4);
    int[] counts = new int[64];
    for (int j = 0; j < columns; j++) {
      counts[
          16 * (int) (4 * points[j])
              + 4 * (int) (4 * points[columns + j])
              + (int) (4 * points[2 * columns + j])]++;
    }
    assertEquals(24, Arrays.stream(counts).filter(count -> count > 0).count());
    assertTrue(
        Arrays.stream(counts)
                .filter(count -> count > 0)
                .mapToDouble(count -> Math.pow(count - 1000, 2) / 1000)
                .sum()
            < 70.6);
  }

  /** The bound is the 1e-6 point of chi-squared with 15 degrees of freedom. */
  @Test
  void eachPointIsUniformOverTheSeeds() {
    for (Design design : RANDOM) {
      UniformSource source = seed(3);
      int[] counts = new int[16];
      for (int i = 0; i < 8000; i++) {
        double[] point = design.points(2, 5, source).range(3, 1);
        counts[4 * (int) (4 * point[0]) + (int) (4 * point[1])]++;
      }
      assertTrue(
          Arrays.stream(counts).mapToDouble(count -> Math.pow(count - 500, 2) / 500).sum() < 56.5,
          design::id);
    }
  }

  @Test
  void anyRangeIsPartOfTheWhole() {
    for (Design design : RANDOM) {
      PointSet paths = design.values(AsianCall.PRICES, 1000, seed(1));
      double[] whole = paths.range(0, 1000);
      for (int[] range : new int[][] {{0, 1}, {1, 2}, {333, 667}, {999, 1}, {1000, 0}}) {
        assertArrayEquals(
            Arrays.copyOfRange(whole, 12 * range[0], 12 * (range[0] + range[1])),
            paths.range(range[0], range[1]));
      }
      assertThrows(IndexOutOfBoundsException.class, () -> paths.range(999, 2));
    }
    assertArrayEquals(
        Design.sobol().points(3, 16, seed(1)).range(0, 16),
        Design.sobol().points(3, 1L << 50, seed(1)).range(0, 16));
  }

  @Test
  void valuesAreQuantilesAndTheFirstIsFinite() {
    assertArrayEquals(
        new double[] {0, Math.log(2), Math.log(4), Math.log(4.0 / 3)},
        PLAIN.values(Exponential.withRate(1), 4, seed(0)).range(0, 4),
        1e-15);
    assertEquals(-8.29, PLAIN.values(Normal.of(0, 1), 1, seed(0)).range(0, 1)[0], 0.01);
    long zeros =
        Arrays.stream(Design.sobol().values(Poisson.of(1), 1024, seed(2)).range(0, 1024))
            .filter(k -> k == 0)
            .count();
    assertEquals(1024 / Math.E, (double) zeros, 1);
  }

  @Test
  void whatCannotBeDoneIsRefusedWithTheReason() {
    assertRefused(() -> Design.sobol().points(21_202, 1, seed(0)), "21201");
    assertRefused(() -> Design.parse("sobol(scramble=owen)"), "linear or none");
    assertRefused(() -> Design.parse("sobel"), "'sobol'?");
    assertRefused(
        () -> Design.sobol().values(RandomVector.parse("dirichlet(alpha=[1, 2])"), 4, seed(0)),
        "sobol cannot be used",
        "dirichlet");
    assertEquals(List.of(), Design.sobol().warnings(1024));
    assertTrue(Design.sobol().warnings(1000).get(0).contains("power of two"));
  }
}
