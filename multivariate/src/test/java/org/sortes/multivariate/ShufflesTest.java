package org.sortes.multivariate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.multivariate.Expect.refused;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.sortes.api.UniformSource;
import org.sortes.distributions.ChiSquared;

class ShufflesTest {
  private final UniformSource source = UniformSource.seeded(8);

  /** The chi-square p-value of 500 draws for each outcome. */
  private static double evenness(int outcomes, Supplier<String> draw) {
    Map<String, Integer> counts = new HashMap<>();
    for (int i = 0; i < 500 * outcomes; i++) {
      counts.merge(draw.get(), 1, Integer::sum);
    }
    assertEquals(outcomes, counts.size());
    double statistic =
        counts.values().stream().mapToDouble(n -> (n - 500.0) * (n - 500) / 500).sum();
    return ChiSquared.of(outcomes - 1).survival(statistic);
  }

  @Test
  void everyOrderAndEveryChoiceIsEquallyLikely() {
    assertTrue(evenness(24, () -> Arrays.toString(Shuffles.permutation(source, 4))) > 1e-4);
    assertTrue(evenness(60, () -> Arrays.toString(Shuffles.choose(source, 5, 3))) > 1e-4);
    assertTrue(evenness(120, () -> Arrays.toString(Shuffles.choose(source, 6, 3))) > 1e-4);
  }

  @Test
  void swappingWithAnyPlaceIsCaught() {
    Supplier<String> naive =
        () -> {
          List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3));
          for (int i = 0; i < 4; i++) {
            order.set(i, order.set(source.nextInt(4), order.get(i)));
          }
          return order.toString();
        };
    assertTrue(evenness(24, naive) < 1e-4);
  }

  @Test
  void arraysAndListsGetTheSameOrder() {
    int[] order = Shuffles.permutation(UniformSource.seeded(1), 50);
    long[] longs = LongStream.range(0, 50).toArray();
    double[] doubles = IntStream.range(0, 50).asDoubleStream().toArray();
    List<Integer> list = new ArrayList<>(IntStream.range(0, 50).boxed().toList());
    Shuffles.shuffle(UniformSource.seeded(1), longs);
    Shuffles.shuffle(UniformSource.seeded(1), doubles);
    Shuffles.shuffle(UniformSource.seeded(1), list);
    assertArrayEquals(Arrays.stream(order).asLongStream().toArray(), longs);
    assertArrayEquals(Arrays.stream(order).asDoubleStream().toArray(), doubles);
    assertEquals(Arrays.stream(order).boxed().toList(), list);
    assertEquals(
        List.of("a", "b"),
        Shuffles.choose(source, List.of("a", "b"), 2).stream().sorted().toList());
  }

  /** A remainder would make the lower two thirds of this range half as likely again as the rest. */
  @Test
  void aHugeRangeIsEvenInItsHighAndLowDigits() {
    long n = 3L << 61;
    long[] chosen = Shuffles.choose(source, n, 100_000);
    assertEquals(
        chosen.length, Arrays.stream(chosen).filter(x -> x >= 0 && x < n).distinct().count());
    assertEquals(33_333, (double) Arrays.stream(chosen).filter(x -> x < n / 3).count(), 750);
    assertEquals(33_333, (double) Arrays.stream(chosen).filter(x -> x % 3 == 2).count(), 750);
  }

  @Test
  void limitsAreKeptAndAStuckSourceDoesNotHang() {
    assertEquals(0, Shuffles.choose(source, 0, 0).length);
    refused("k must be in [0, 3]", () -> Shuffles.choose(source, 3, 4));
    refused("k must be", () -> Shuffles.choose(source, Long.MAX_VALUE, Integer.MAX_VALUE));
    refused("n must be", () -> Shuffles.permutation(source, -1));
    assertThrows(IllegalStateException.class, () -> Shuffles.choose(() -> -1L, 100, 2));
    assertThrows(IllegalStateException.class, () -> Shuffles.permutation(() -> 0L, 3));
  }
}
