package org.sortes.multivariate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.multivariate.Expect.columns;
import static org.sortes.multivariate.Expect.covariance;
import static org.sortes.multivariate.Expect.mean;
import static org.sortes.multivariate.Expect.refused;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Dirichlet, multinomial, sphere and ball. The tolerances are about six standard errors. */
class SimpleVectorsTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 1e-30, 1e-4, 0.01, 1, 1e280})
  void dirichletSharesSumToOneAndHaveTheirMeans(double unit) {
    double[][] x = columns(RandomVectors.dirichlet(unit, 3 * unit, 6 * unit), 40_000);
    for (int i = 0; i < x[0].length; i++) {
      assertEquals(1, x[0][i] + x[1][i] + x[2][i], 1e-15);
    }
    assertEquals(0.1, mean(x[0]), 0.009);
    assertEquals(0.6, mean(x[2]), 0.015);
    assertEquals(-0.18 / (10 * unit + 1), covariance(x[1], x[2]), 0.005);
  }

  /** From mpmath. */
  @Test
  void densitiesMatchTheReference() {
    assertEquals(
        1.405720995362627,
        RandomVectors.dirichlet(0.5, 2, 3).logDensity(0.125, 0.25, 0.625),
        1e-13);
    assertEquals(
        16.729292515099427, RandomVectors.dirichlet(1e14, 3e14).logDensity(0.25, 0.75), 1e-12);
    assertEquals(Math.log(2), RandomVectors.dirichlet(1, 2).logDensity(0, 1), 1e-14);
    assertEquals(Double.NEGATIVE_INFINITY, RandomVectors.dirichlet(1, 2).logDensity(0.5, 0.6));
    assertEquals(
        Math.log(120 * 0.008 * 0.0078125),
        RandomVectors.multinomial(10, 0.2, 0.3, 0.5).logDensity(3, 0, 7),
        1e-13);
    assertEquals(
        -16.893193147937104,
        RandomVectors.multinomial(400_000_000_000_000L, 0.25, 0.75).logDensity(1e14, 3e14),
        1e-12);
    assertEquals(Double.NEGATIVE_INFINITY, RandomVectors.multinomial(2, 0, 1).logDensity(1, 1));
    assertEquals(Math.log(3 / (4 * Math.PI)), RandomVectors.ball(3).logDensity(0, 0.5, 0), 1e-14);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 10, 100, 100_000, 1_000_000_000_000_000L})
  void multinomialCountsSumToNAndHaveTheirCovariance(long trials) {
    double n = (double) trials;
    double[][] x = columns(RandomVectors.multinomial(trials, 0.7, 0, 0.2, 0.1, 0), 40_000);
    for (int i = 0; i < x[0].length; i++) {
      assertEquals(n, x[0][i] + x[2][i] + x[3][i]);
      assertEquals(0, x[1][i] + x[4][i]);
    }
    assertEquals(0.2 * n, mean(x[2]), 0.012 * Math.sqrt(n));
    assertEquals(-0.14, covariance(x[0], x[2]) / n, 0.007);
  }

  @Test
  void probabilitiesNeedSumToOneOnlyUpToRounding() {
    double[] tenths = new double[10];
    Arrays.fill(tenths, 0.1f);
    assertEquals(10, RandomVectors.multinomial(5, tenths).dimension());
    assertEquals(3, columns("multinomial(n=5, p=[0.333333, 0.333333, 0.333333])", 1).length);
    assertEquals(0, columns("multinomial(n=1e15, p=[0.1, 0.2, 0.7, 0])", 1)[3][0]);
    refused("the sum of p", "multinomial(n=5, p=[0.2, 0.3, 0.4])");
    refused("p must be in [0, 1]", "multinomial(n=5, p=[-0.5, 1.5])");
    refused("alpha", "dirichlet(alpha=[1, 0])");
  }

  /** One less the first probability would leave the last class nothing. */
  @Test
  void aTinyLastClassKeepsItsMean() {
    assertEquals(0.03, mean(columns("multinomial(n=1e15, p=[1, 3e-17])", 40_000)[1]), 0.005);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 40})
  void pointsLieOnTheSphereAndFillTheBall(int dimension) {
    double[][] on = columns(RandomVectors.sphere(dimension), 10_000);
    double[][] in = columns(RandomVectors.ball(dimension), 10_000);
    double volume = 0;
    for (int i = 0; i < 10_000; i++) {
      assertEquals(1, length(on, i), 1e-15);
      assertTrue(length(in, i) <= 1);
      volume += Math.pow(length(in, i), dimension) / 10_000;
    }
    assertEquals(0.5, volume, 0.017);
  }

  private static double length(double[][] columns, int row) {
    return Math.sqrt(Arrays.stream(columns).mapToDouble(x -> x[row] * x[row]).sum());
  }
}
