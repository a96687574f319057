package org.sortes.distributions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sortes.api.Distribution.Kind;

class EmpiricalTest {
  private static final double[] DATA = {4, 1, 2, 8, 2};

  @Test
  void resamplingGivesEachValueItsShare() {
    Empirical d = Empirical.resampling(DATA);
    assertEquals(Kind.INTEGER, d.kind());
    assertEquals(0.4, d.mass(2));
    assertEquals(0.6, d.cdf(3));
    assertEquals(0.2, d.survival(4));
    assertEquals(3.4, d.mean(), 1e-15);
    assertEquals(6.24, d.variance(), 1e-14);
    assertEquals(8.0 / 3, Truncated.of(d, 2, 5).mean(), 1e-14);
  }

  @Test
  void quantilesInvertTheStepsExactly() {
    for (int n = 1; n <= 100; n++) {
      Empirical d = Empirical.resampling(IntStream.range(0, n).asDoubleStream().toArray());
      for (int k = 0; k < n; k++) {
        assertEquals(k, d.quantile(d.cdf(k)));
        assertEquals(k, d.inverseSurvival(d.survival(k)));
        if (k + 1 < n) {
          assertEquals(k + 1, d.quantile(Math.nextUp(d.cdf(k))));
          assertEquals(k + 1, d.inverseSurvival(Math.nextDown(d.survival(k))));
        }
      }
    }
  }

  @Test
  void piecewiseLinearHasTheQuantilesOfTypeSeven() {
    Empirical d = Empirical.piecewiseLinear(DATA);
    // R: quantile(c(4, 1, 2, 8, 2), c(0.1, 0.4, 0.6, 0.9, 1))
    double[] levels = {0.1, 0.4, 0.6, 0.9, 1};
    double[] expected = {1.4, 2, 2.8, 6.4, 8};
    for (int i = 0; i < levels.length; i++) {
      assertEquals(expected[i], d.quantile(levels[i]), 1e-14);
      assertEquals(expected[i], d.inverseSurvival(1 - levels[i]), 1e-14);
    }
    assertEquals(0.9, d.cdf(6.4), 1e-15);
    assertEquals(0.1, d.survival(6.4), 1e-15);
    assertEquals(1.0 / 16, d.density(8));
    assertEquals(Kind.MIXED, d.kind());
    assertEquals(0.25, d.mass(2));
    assertEquals(0.25, Affine.of(d, 1, -0.3).mass(1 - 0.3 * 2));
    // The four gaps have the means 1.5, 2, 3, 6 and the mean squares 7/3, 4, 28/3, 112/3.
    assertEquals(3.125, d.mean(), 1e-15);
    assertEquals(53.0 / 4 - 3.125 * 3.125, d.variance(), 1e-14);
    assertEquals(2.5, Truncated.of(d, 2, 4).mean(), 1e-12);
  }

  @Test
  void refusesDataThatGiveNoDistribution() {
    assertThrows(IllegalArgumentException.class, () -> Empirical.resampling(new double[0]));
    assertThrows(
        IllegalArgumentException.class, () -> Empirical.piecewiseLinear(new double[] {3, 3}));
    double[] holed = {1, Double.NaN};
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> Empirical.resampling(holed))
            .getMessage()
            .contains("data[1]"));
  }
}
