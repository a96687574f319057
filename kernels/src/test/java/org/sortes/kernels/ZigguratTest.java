package org.sortes.kernels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongToDoubleFunction;
import org.apache.commons.numbers.gamma.Erfc;
import org.junit.jupiter.api.Test;

/**
 * A word that hits a layer is uniform within it, so the law of the slow path follows from the
 * target and the widths. Testing that path alone magnifies an error in it about 500 times.
 */
class ZigguratTest {
  private static final int DRAWS = 1_000_000;

  /** Kolmogorov's bound on the scaled distance at a false-alarm rate of 1e-6. */
  private static final double CRITICAL = 2.7;

  private static double distance(
      LongToDoubleFunction magnitude, double[] widths, DoubleUnaryOperator survival) {
    SplittableRandom random = new SplittableRandom(1);
    double[] values = new double[DRAWS];
    Arrays.setAll(values, i -> magnitude.applyAsDouble(random.nextLong() | Ziggurat.MASK));
    Arrays.sort(values);
    double worst = 0;
    for (int i = 500; i < DRAWS; i += 1000) {
      double x = values[i];
      double inLayers = Arrays.stream(widths).map(w -> Math.max(0, 1 - x / w)).sum();
      double beyond = (2048 * survival.applyAsDouble(x) - inLayers) / (2048 - widths.length);
      worst = Math.max(worst, Math.abs(beyond - (DRAWS - i - 0.5) / DRAWS));
    }
    return worst * Math.sqrt(DRAWS);
  }

  /** The widths, read off the values at the far end and the middle of each layer. */
  private static double[] widths(LongToDoubleFunction value, double ratioInALayer) {
    double[] widths = new double[2048];
    int count = 0;
    while (Math.abs(
            value.applyAsDouble(3L << 62 | count) / value.applyAsDouble(-1L << 12 | count)
                - ratioInALayer)
        < 1e-12) {
      widths[count] = value.applyAsDouble(-1L << 12 | count);
      count++;
    }
    assertTrue(count > 2039 && count < 2048, "layers: " + count);
    return Arrays.copyOf(widths, count);
  }

  @Test
  void theNormalSlowPathCompletesTheLayers() {
    double[] widths = widths(NormalZiggurat::of, 0.5);
    LongToDoubleFunction magnitude = word -> Math.abs(NormalZiggurat.of(word));
    assertTrue(distance(magnitude, widths, x -> Erfc.value(x / Math.sqrt(2))) < CRITICAL);
    assertTrue(distance(magnitude, widths, x -> Erfc.value(x / Math.sqrt(2) / 1.0001)) > CRITICAL);
  }

  @Test
  void theExponentialSlowPathCompletesTheLayers() {
    double[] widths = widths(ExponentialZiggurat::of, 0.75);
    assertTrue(distance(ExponentialZiggurat::of, widths, x -> Math.exp(-x)) < CRITICAL);
    assertTrue(distance(ExponentialZiggurat::of, widths, x -> Math.exp(-x / 1.0001)) > CRITICAL);
  }

  @Test
  void everyLayerHoldsItsShareOfTheArea() {
    double floor = 0;
    for (double width : widths(NormalZiggurat::of, 0.5)) {
      double top = Math.exp(-width * width / 2);
      assertEquals(1, width * (top - floor) * 2048 / Math.sqrt(Math.PI / 2), 1e-12);
      floor = top;
    }
  }

  @Test
  void theSlowPathIsSymmetric() {
    long negative =
        new SplittableRandom(2)
            .longs(DRAWS)
            .filter(w -> NormalZiggurat.of(w | Ziggurat.MASK) < 0)
            .count();
    assertEquals(DRAWS / 2.0, (double) negative, 5 * Math.sqrt(DRAWS / 4.0));
  }
}
