package org.sortes.variates.inverse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sortes.api.UniformSource;

/** Each count is held within five standard errors: a false alarm once in 1.7 million. */
class WeightedChoiceTest {
  private static final int RUNS = 60_000;
  private static final List<String> LETTERS = List.of("a", "b", "c", "d");

  private final UniformSource source = UniformSource.seeded(8);

  private static void assertShare(double p, int count) {
    assertEquals(p * RUNS, count, 5 * Math.sqrt(RUNS * p * (1 - p)));
  }

  @Test
  void withReplacement() {
    List<String> chosen =
        WeightedChoice.of(LETTERS, 5, 0, 2, 1).chooseWithReplacement(source, RUNS);
    assertShare(0.625, Collections.frequency(chosen, "a"));
    assertShare(0, Collections.frequency(chosen, "b"));
    assertShare(0.25, Collections.frequency(chosen, "c"));
  }

  @Test
  void everyFactoryGivesTheSameChoices() {
    List<String> words = List.of("a", "bb", "ccc");
    List<String> expected =
        WeightedChoice.of(words, 1, 2, 3).chooseWithReplacement(new SplittableRandom(1), 50);
    WeightedChoice<String> byMap =
        WeightedChoice.of(new TreeMap<>(Map.of("a", 1, "bb", 2, "ccc", 3)));
    assertEquals(expected, byMap.chooseWithReplacement(new SplittableRandom(1), 50));
    WeightedChoice<String> byLength = WeightedChoice.of(words, String::length);
    SplittableRandom random = new SplittableRandom(1);
    assertEquals(expected, Stream.generate(() -> byLength.choose(random)).limit(50).toList());
  }

  /** Weights for which discarding repeats does most of the work, about half, and none. */
  @Test
  void withoutReplacementEachOrderHasItsChance() {
    for (double first : new double[] {4, 130, 1e300}) {
      double[] weights = {first, 3, 2, 1};
      WeightedChoice<String> choice = WeightedChoice.of(LETTERS, weights);
      Map<String, Integer> counts = new HashMap<>();
      for (int i = 0; i < RUNS; i++) {
        counts.merge(String.join("", choice.chooseWithoutReplacement(source, 3)), 1, Integer::sum);
      }
      for (String order : List.of("abc", "abd", "acb", "acd", "adb", "adc", "bac", "cab")) {
        double[] left = weights.clone();
        double p = 1;
        for (int i = 0; i < order.length(); i++) {
          int index = order.charAt(i) - 'a';
          p *= left[index] / (left[0] + left[1] + left[2] + left[3]);
          left[index] = 0;
        }
        assertShare(p, counts.getOrDefault(order, 0));
      }
    }
  }

  @Test
  void weightsAtTheEndsOfTheRangeKeepTheirOrder() {
    WeightedChoice<String> choice =
        WeightedChoice.of(LETTERS, Double.MIN_VALUE, Double.MAX_VALUE, 0, 1);
    assertEquals(List.of("b", "d", "a"), choice.chooseWithoutReplacement(source, 3));
    assertEquals(List.of(), choice.chooseWithoutReplacement(source, 0));
  }

  @Test
  void aWholePermutationEndsOnAnySource() {
    List<Integer> items = IntStream.range(0, 1000).boxed().toList();
    WeightedChoice<Integer> choice = WeightedChoice.of(items, item -> 1 + item);
    for (UniformSource words : List.<UniformSource>of(source, () -> 0L, () -> -1L)) {
      assertEquals(Set.copyOf(items), Set.copyOf(choice.chooseWithoutReplacement(words, 1000)));
    }
  }

  @Test
  void badInputIsNamed() {
    assertRefused("index 1", () -> WeightedChoice.of(LETTERS, 1, Double.NaN, 1, 1));
    assertRefused("all are 0", () -> WeightedChoice.of(LETTERS, 0, 0, 0, 0));
    assertRefused("number of weights", () -> WeightedChoice.of(LETTERS, 1, 1));
    assertRefused("number of items", () -> WeightedChoice.of(Map.of()));
    assertRefused(
        "[0, 2], but is 3",
        () -> WeightedChoice.of(LETTERS, 1, 0, 1, 0).chooseWithoutReplacement(source, 3));
  }

  private static void assertRefused(String cause, Runnable call) {
    String message = assertThrows(IllegalArgumentException.class, call::run).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
