package org.sortes.kernels;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AliasTableTest {
  private final SplittableRandom random = new SplittableRandom(5);

  /** The share of all words that each index gets, found by bisecting every cell. */
  private static double[] probabilities(double[] weights) {
    AliasTable table = AliasTable.of(weights);
    long[] halfCounts = new long[weights.length];
    long size = 1L << (table.shift - 1);
    for (long cell = 0; cell < table.cells.length; cell++) {
      long start = cell << table.shift;
      int alias = table.index(start + 2 * (size - 1) + 1);
      long kept = 0;
      for (long step = size / 2; step > 0; step /= 2) {
        kept += table.index(start + 2 * (kept + step) - 1) != alias ? step : 0;
      }
      halfCounts[table.index(start)] += kept;
      halfCounts[alias] += size - kept;
    }
    return Arrays.stream(halfCounts).mapToDouble(count -> Math.abs(count * 0x1p-63)).toArray();
  }

  private static void assertExact(double... weights) {
    double largest = Arrays.stream(weights).max().orElseThrow();
    double total = Arrays.stream(weights).map(weight -> weight / largest).sum();
    double[] actual = probabilities(weights);
    for (int i = 0; i < weights.length; i++) {
      double expected = weights[i] / largest / total;
      assertEquals(expected, actual[i], weights[i] == 0 ? 0 : 0x1p-63 + 1e-15 * expected);
    }
  }

  @Test
  void everyIndexGetsItsShareOfTheWords() {
    assertExact(1);
    assertExact(0, 3, 0);
    assertExact(1, 1e-17, 1e-300);
    assertExact(0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0);
    assertExact(Double.MAX_VALUE, Double.MAX_VALUE, 1e300);
    assertExact(Double.MIN_VALUE, 2 * Double.MIN_VALUE);
    for (int size = 2; size < 200; size += 7) {
      assertExact(random.doubles(size).map(u -> u < 0.2 ? 0 : Math.exp(60 * u)).toArray());
    }
  }

  @Test
  void aMillionValuesHaveNoBiasFromSplittingTheWord() {
    assertExact(random.doubles(1_000_003).toArray());
  }

  @Test
  void aRunOfTinyWeightsKeepsItsTotal() {
    double[] weights = new double[4097];
    Arrays.fill(weights, 0x1p-67);
    weights[0] = 1;
    assertEquals(0x1p-55, Arrays.stream(probabilities(weights)).skip(1).sum(), 0x1p-63);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 256, 40_000})
  void everyLayoutGivesTheValuesOfThePlainTable(int size) {
    double[] weights = random.doubles(size).toArray();
    long[] words = random.longs(1000).toArray();
    words[0] = 0;
    words[1] = -1;
    AliasTable plain = AliasTable.of(weights);
    double[] squares = new double[size];
    Arrays.setAll(squares, i -> (double) i * i - 9);
    assertGives(
        AliasValues.of(squares, weights),
        words,
        Arrays.stream(words).map(word -> (long) squares[plain.index(word)]).toArray());
    for (long first : new long[] {-7, (1L << 60) + 1}) {
      assertGives(
          AliasValues.consecutive(first, weights),
          words,
          Arrays.stream(words).map(word -> first + plain.index(word)).toArray());
    }
  }

  private static void assertGives(AliasValues table, long[] words, long[] expected) {
    double[] rounded = Arrays.stream(expected).asDoubleStream().toArray();
    assertArrayEquals(expected, Arrays.stream(words).map(table::wholeValue).toArray());
    assertArrayEquals(rounded, Arrays.stream(words).mapToDouble(table::value).toArray());
    long[] wholes = words.clone();
    table.toWholeValues(wholes, wholes.length);
    assertArrayEquals(expected, wholes);
    double[] filled = new double[words.length];
    table.fill(words.clone(), filled, 0, filled.length);
    assertArrayEquals(rounded, filled);
  }
}
