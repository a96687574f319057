package org.sortes.gof.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BucketSortTest {
  private static final List<DoubleUnaryOperator> SHAPES =
      List.of(
          u -> u,
          u -> 7,
          u -> Math.floor(u * 5),
          u -> Math.pow(u, 40),
          u -> Math.tan(Math.PI * u),
          u -> (2 * u - 1) * Double.MAX_VALUE,
          u -> Math.floor(u * 1000) * Double.MIN_VALUE,
          u -> u < 0.001 ? 1 : u * 1e-12);

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 49, 1000, 16_384, 16_385, 100_000})
  void agreesWithThePlainSort(int n) {
    for (DoubleUnaryOperator shape : SHAPES) {
      double[] values = new SplittableRandom(n).doubles(n).map(shape).toArray();
      double[] expected = values.clone();
      Arrays.sort(expected);
      assertArrayEquals(expected, BucketSort.sorted(values));
    }
  }
}
