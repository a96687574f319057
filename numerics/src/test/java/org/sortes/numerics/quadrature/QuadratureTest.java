package org.sortes.numerics.quadrature;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.numerics.quadrature.Quadrature.integrate;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Every expected value is a closed form. */
class QuadratureTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  private static void assertClose(double expected, double actual) {
    assertEquals(expected, actual, 1e-12 * Math.abs(expected));
  }

  @Test
  void smoothIntegrands() {
    assertClose(2, integrate(Math::sin, 0, Math.PI));
    assertClose(Math.sqrt(Math.PI), integrate(x -> Math.exp(-x * x), -INF, INF));
    assertClose(24, integrate(x -> Math.pow(x, 4) * Math.exp(-x), 0, INF));
    assertClose(-1, integrate(x -> x * Math.exp(x), -INF, 0));
    assertClose(Math.exp(-300), integrate(x -> Math.exp(-x), 300, INF));
    assertEquals(0, integrate(Math::exp, 3, 3));
  }

  @Test
  void poles() {
    assertClose(Math.PI, integrate(x -> 1 / Math.sqrt(x * (1 - x)), 0, 1));
    assertClose(100, integrate(x -> Math.pow(x, -0.99), 0, 1));
    assertClose(10, integrate(x -> Math.pow(1 - x, -0.9), 0, 1));
    assertClose(-1, integrate(Math::log, 0, 1));
    assertClose(
        2 * (Math.sqrt(0.3) + Math.sqrt(0.7)),
        integrate(x -> 1 / Math.sqrt(Math.abs(x - 0.3)), 0, 1));
    assertClose(2 * Math.sqrt(0.7), integrate(x -> x > 0.3 ? 1 / Math.sqrt(x - 0.3) : 0, 0, 1));
  }

  @Test
  void powerTails() {
    assertClose(Math.PI, integrate(x -> 1 / (1 + x * x), -INF, INF));
    assertClose(100, integrate(x -> Math.pow(x, -1.01), 1, INF));
  }

  @Test
  void jumpsKinksAndFarPeaks() {
    assertClose(45, integrate(Math::floor, 0, 10));
    assertClose(0.29, integrate(x -> Math.abs(x - 0.3), 0, 1));
    assertClose(
        Math.sqrt(Math.PI), integrate(x -> Math.exp(-(x - 1e9) * (x - 1e9)), -INF, INF, 1e9));
  }

  @Test
  void divergence() {
    assertEquals(INF, integrate(x -> 1 / x, 1, INF));
    assertEquals(-INF, integrate(x -> 1 / (x - 1), 0, 1));
    assertEquals(INF, integrate(x -> x * x * Math.pow(x, -3), 1, INF));
    assertEquals(Double.NaN, integrate(x -> x / (1 + x * x), -INF, INF));
  }

  @Test
  void endsOnPureNoise() {
    SplittableRandom noise = new SplittableRandom(1);
    assertEquals(0.5, integrate(x -> noise.nextDouble(), 1, 2), 0.02);
  }

  @Test
  void refusesBadInput() {
    assertThrows(IllegalArgumentException.class, () -> integrate(x -> 1, 1, 0));
    Exception e = assertThrows(IllegalArgumentException.class, () -> integrate(Math::sqrt, -1, 1));
    assertTrue(e.getMessage().contains("NaN at -"), e.getMessage());
  }
}
