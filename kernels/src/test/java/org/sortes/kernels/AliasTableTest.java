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

  /** Weights that are whole multiples of 2^-20 are settled by the top 24 bits of a word. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 9, 60, 256, 3000})
  void aValueTableGivesEachValueExactlyItsWords(int size) {
    double[] weights = new double[size];
    for (int i = 0; i < 1 << 20; i++) {
      weights[(int) (size * Math.pow(random.nextDouble(), 3))] += 16;
    }
    ValueTable table = ValueTable.consecutive(0, weights);
    double[] counts = new double[size];
    for (long top = 0; top < 1 << 24; top++) {
      counts[(int) table.wholeValue(top << 40)]++;
    }
    assertArrayEquals(weights, counts);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 256, 3000, 40_000})
  void everyLoopGivesTheValuesOfTheSingleLookUp(int size) {
    double[] weights = random.doubles(size).toArray();
    long[] words = random.longs(5000).toArray();
    words[0] = 0;
    words[1] = -1;
    double[] squares = new double[size];
    Arrays.setAll(squares, i -> (double) i * i - 9);
    ValueTable indices = ValueTable.consecutive(0, weights);
    assertGives(
        ValueTable.of(squares, weights),
        words,
        Arrays.stream(words).map(word -> (long) squares[(int) indices.value(word)]).toArray());
    assertGives(
        ValueTable.consecutive(-7, weights),
        words,
        Arrays.stream(words).map(word -> indices.wholeValue(word) - 7).toArray());
    // Values that doubles cannot hold go to the plain alias table.
    long huge = (1L << 60) + 1;
    AliasTable plain = AliasTable.of(weights);
    assertGives(
        ValueTable.consecutive(huge, weights),
        words,
        Arrays.stream(words).map(word -> huge + plain.index(word)).toArray());
  }

  @Test
  void theTopHalvesOfALargeTableDecideAsTheWholeCellsDo() {
    AliasTable table = AliasTable.of(random.doubles(300_000).toArray());
    long low = ~(-1L << table.shift);
    for (int cell = 0; cell < table.cells.length; cell += 97) {
      long threshold = (long) cell << table.shift | (table.cells[cell] & low);
      for (long offset : new long[] {-(1L << 32), -1, 0, 1L << 32, random.nextLong()}) {
        long[] word = {threshold + offset};
        table.toIndices(word, 1, 0);
        assertEquals(table.index(threshold + offset), word[0]);
      }
    }
  }

  private static void assertGives(ValueTable table, long[] words, long[] expected) {
    double[] rounded = Arrays.stream(expected).asDoubleStream().toArray();
    assertArrayEquals(expected, Arrays.stream(words).map(table::wholeValue).toArray());
    assertArrayEquals(rounded, Arrays.stream(words).mapToDouble(table::value).toArray());
    long[] wholes = words.clone();
    table.toWholeValues(wholes, wholes.length);
    assertArrayEquals(expected, wholes);
    double[] filled = new double[words.length];
    table.fill(words.clone(), filled, 0, filled.length);
    assertArrayEquals(rounded, filled);
    int[] ints = new int[words.length];
    if (table.fill(words.clone(), ints, 0, ints.length)) {
      assertArrayEquals(expected, Arrays.stream(ints).asLongStream().toArray());
    }
  }
}
