package org.sortes.numerics.optimize;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.sortes.numerics.optimize.TrustRegion.Outcome;

class TrustRegionTest {
  private static final Axis LINE = new Axis(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  private static final Axis LOG = new Axis(0, Double.POSITIVE_INFINITY);

  private static TrustRegion from(TrustRegion.Objective f, Axis second, double... start) {
    return new TrustRegion(f, new Axis[] {LINE, second}, start, new double[] {1, 1});
  }

  private static double square(double x) {
    return x * x;
  }

  @Test
  void followsRosenbrocksValleyAndInvertsItsHessian() {
    TrustRegion search =
        from(t -> -square(1 - t[0]) - 100 * square(t[1] - t[0] * t[0]), LINE, -1.2, 1);
    assertEquals(Outcome.PEAK, search.climb(1e-11, 40));
    assertTrue(search.confirm());
    assertArrayEquals(new double[] {1, 1}, search.point(), 1e-9);
    // Minus the Hessian is [[802, -400], [-400, 200]].
    assertArrayEquals(new double[] {1, 2.005}, search.covariance()[1], 1e-3);
  }

  @Test
  void learnsUnitsThatAreFarOff() {
    TrustRegion search = from(t -> -square(t[0] * 1e9 - 3) - square(t[1] / 1e9 - 2), LINE, 0, 0);
    assertEquals(Outcome.PEAK, search.climb(1e-11, 20));
    assertEquals(3e-9, search.point()[0], 1e-17);
    assertEquals(2e9, search.point()[1], 10);
  }

  @Test
  void takesNoRidgePlateauOrCornerForAPeak() {
    assertEquals(Outcome.LEVEL, from(t -> -square(t[0] + t[1]), LINE, 1, 2).climb(1e-11, 99));
    assertEquals(
        Outcome.LEVEL, from(t -> -square(t[0]) - Math.exp(-t[1]), LOG, 1, 0).climb(1e-11, 99));
    TrustRegion corner = from(t -> -Math.abs(t[0]) - square(t[1]), LINE, 1, 1);
    assertFalse(corner.climb(1e-11, 99) == Outcome.PEAK && corner.confirm());
  }
}
