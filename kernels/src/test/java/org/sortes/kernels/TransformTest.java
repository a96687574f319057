package org.sortes.kernels;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sortes.kernels.Transform.IDENTITY;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class TransformTest {
  private final SplittableRandom random = new SplittableRandom(1);

  /** At the start of an array and further on, in lengths on both sides of each limit. */
  private static void assertBulk(DoubleUnaryOperator plain, Transform transform, double[] x) {
    double[] expected = Arrays.stream(x).map(plain).toArray();
    assertArrayEquals(expected, Arrays.stream(x).map(transform::apply).toArray());
    for (int length : new int[] {47, 48, 301, 512, 513}) {
      double[] inPlace = x.clone();
      for (int at = 0; at < x.length; at += length) {
        int end = Math.min(x.length, at + length);
        double[] alone = Arrays.copyOfRange(x, at, end);
        transform.apply(alone, 0, alone.length);
        assertArrayEquals(Arrays.copyOfRange(expected, at, end), alone);
        transform.apply(inPlace, at, end);
      }
      assertArrayEquals(expected, inPlace);
    }
  }

  /** One value out of reach sends its whole chunk the plain way, so they are kept apart. */
  private static double[] withStrays(double[] x, double... strays) {
    for (int i = 0; i < strays.length; i++) {
      x[1500 * i + 7] = strays[i];
    }
    return x;
  }

  @Test
  void thePassesOfExpHaveTheBitsOfTheScalarFunction() {
    double[] x = random.doubles(60_000, -669, 669).toArray();
    for (int i = 20_000; i < x.length; i++) {
      // Near zero, and half-way between two steps of the table.
      x[i] = i % 2 == 0 ? Math.scalb(x[i], -(i % 70)) : (i - 40_000.5) * StrictMath.log(2) / 512;
    }
    withStrays(x, 669.9, 670, -670, 700, -745, 1e300, -1e300, Double.NaN, -0.0);
    assertBulk(Elementary::exp, IDENTITY.exp(), x);
    assertBulk(v -> Elementary.exp(0.3 + -0.7 * v), IDENTITY.affine(0.3, -0.7).exp(), x);
  }

  @Test
  void thePassesOfLogHaveTheBitsOfTheScalarFunction() {
    double[] x = new double[60_000];
    for (int i = 0; i < x.length; i++) {
      double tie = 1 + (random.nextInt(512) + 0.5) / 512;
      double mantissa =
          i % 3 == 0 ? tie : i % 3 == 1 ? Math.nextDown(tie) : random.nextDouble(1, 2);
      x[i] = Math.scalb(mantissa, i % 2 == 0 ? random.nextInt(-1, 1) : random.nextInt(-999, 999));
    }
    withStrays(x, 0, -1, 1, 0x1p-1000, 0x1p1000, 1e-320, Double.MAX_VALUE, 1 / 0.0, Double.NaN);
    assertBulk(Elementary::log, IDENTITY.log(), x);
  }

  @Test
  void aClampKeepsTheSignOfZeroAndFollowsItsAffineMap() {
    double[] x = withStrays(random.doubles(4000, -3, 3).toArray(), -0.0, 0.0);
    assertBulk(v -> Math.max(-1, Math.min(2, v)), IDENTITY.clamp(-1, 2), x);
    assertBulk(v -> Math.max(-1, Math.min(2, 1 + 2 * v)), IDENTITY.affine(1, 2).clamp(-1, 2), x);
  }

  @Test
  void onlyAClampThatCannotActIsDropped() {
    double[] x = withStrays(random.doubles(4000, 0, 47).toArray(), 1e-30, 47);
    double max = Double.MAX_VALUE;
    for (Transform chain :
        List.of(
            IDENTITY.times(0.3).exp().times(2).clamp(2, max),
            IDENTITY.times(-0.3).exp().times(2).clamp(0, 2),
            IDENTITY.times(20).exp().clamp(0, max),
            IDENTITY.times(-0.3).exp().clamp(0.5, 1),
            IDENTITY.log().times(1e307).clamp(-max, max),
            IDENTITY.reciprocal().clamp(0, 47),
            IDENTITY.clamp(1, 2).times(2).clamp(0, 3))) {
      assertBulk(chain::apply, chain.within(1e-30, 47), x);
    }
    assertEquals(-5, IDENTITY.clamp(0, 50).within(0, 47).apply(-5));
  }
}
