package org.sortes.multivariate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sortes.multivariate.Expect.refused;

import java.util.Random;
import org.junit.jupiter.api.Test;

class CorrelationsTest {
  /** From SciPy's kendalltau and spearmanr. */
  @Test
  void tiesAreCountedAsSciPyCountsThem() {
    double[] x = {12, 2, 1, 12, 2, 0.0, -0.0, 7};
    double[] y = {1, 4, 7, 1, 0, 4, 9, 3};
    assertEquals(-0.6275716324421889, Correlations.kendall(x, y)[0][1], 1e-15);
    assertEquals(-0.7362101738323102, Correlations.spearman(x, y)[1][0], 1e-15);
  }

  @Test
  void tauIsThatOfItsDefinition() {
    Random random = new Random(4);
    for (int levels : new int[] {2, 7, 1 << 20}) {
      double[] x = random.ints(300, 0, levels).asDoubleStream().toArray();
      double[] y = random.ints(300, 0, levels + 1).asDoubleStream().toArray();
      double both = 0;
      double inX = 0;
      double inY = 0;
      for (int i = 0; i < x.length; i++) {
        for (int j = 0; j < i; j++) {
          both += Math.signum(x[i] - x[j]) * Math.signum(y[i] - y[j]);
          inX += x[i] == x[j] ? 0 : 1;
          inY += y[i] == y[j] ? 0 : 1;
        }
      }
      assertEquals(both / Math.sqrt(inX * inY), Correlations.kendall(x, y)[0][1], 1e-15);
    }
  }

  @Test
  void dataWithoutRanksAreRefused() {
    refused("all equal", () -> Correlations.kendall(new double[] {1, 2}, new double[] {3, 3}));
    refused("NaN", () -> Correlations.spearman(new double[] {1, Double.NaN}));
    refused("length", () -> Correlations.kendall(new double[] {1, 2}, new double[] {1, 2, 3}));
  }
}
