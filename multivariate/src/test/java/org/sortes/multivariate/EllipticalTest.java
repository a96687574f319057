package org.sortes.multivariate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.multivariate.Expect.columns;
import static org.sortes.multivariate.Expect.covariance;
import static org.sortes.multivariate.Expect.refused;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.sortes.api.RandomVector;
import org.sortes.api.VectorInversion;

/** The tolerances of moments are about six standard errors. */
class EllipticalTest {
  private static final double[][] COVARIANCE = {{1, 0.5, -0.6}, {0.5, 2, 0.3}, {-0.6, 0.3, 4}};

  @Test
  void samplesHaveTheirCovariance() {
    double[][] normal = columns(RandomVectors.multinormal(new double[3], COVARIANCE), 200_000);
    double[][] t = columns(RandomVectors.multiT(10, new double[3], COVARIANCE), 200_000);
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j <= i; j++) {
        double unit = Math.sqrt(COVARIANCE[i][i] * COVARIANCE[j][j]);
        assertEquals(COVARIANCE[i][j], covariance(normal[i], normal[j]), 0.02 * unit);
        assertEquals(1.25 * COVARIANCE[i][j], covariance(t[i], t[j]), 0.03 * unit);
      }
    }
  }

  /** From SciPy's multivariate_normal and multivariate_t. */
  @Test
  void densitiesMatchTheReference() {
    double[] centre = {1, 2, 3};
    RandomVector normal = RandomVectors.multinormal(centre, COVARIANCE);
    RandomVector t = RandomVectors.multiT(2.5, centre, COVARIANCE);
    assertEquals(-10.274992200177094, normal.logDensity(0, 4, -1), 1e-12);
    assertEquals(-8.475033297467682, t.logDensity(0, 4, -1), 1e-12);
    assertEquals(
        -10.274992200177094,
        RandomVectors.multiT(1e300, centre, COVARIANCE).logDensity(0, 4, -1),
        1e-12);
    assertEquals(
        -5.5 * Math.log(1e200), t.logDensity(1e300, 0, 0) - t.logDensity(1e100, 0, 0), 1e-9);
    assertEquals(Double.NEGATIVE_INFINITY, normal.logDensity(0, Double.POSITIVE_INFINITY, 0));
  }

  @Test
  void aSingularCovarianceIsValid() {
    RandomVector total =
        RandomVector.parse("multinormal(mean=[1, 2, 3], covariance=[[1,0,1], [0,2,2], [1,2,3]])");
    double[][] x = columns(total, 1000);
    for (int i = 0; i < 1000; i++) {
      assertEquals(x[0][i] + x[1][i], x[2][i], 1e-14);
    }
    assertEquals(2, covariance(x[1], x[1]), 0.5);
    assertFalse(total.hasDensity());
    assertThrows(UnsupportedOperationException.class, () -> total.logDensity(1, 2, 3));
    assertEquals(7, columns("multi-t(df=1, location=[0, 7], scale=[[1, 0], [0, 0]])", 1)[1][0]);
  }

  @Test
  void asymmetryIsAcceptedOnlyFromRounding() {
    double[][] x = columns("multinormal(covariance=[[1, 0.30000000000000004], [0.3, 1]])", 10);
    assertArrayEquals(columns("multinormal(covariance=[[1, 0.3], [0.3, 1]])", 10)[1], x[1], 1e-15);
    refused("not symmetric", "multinormal(covariance=[[1, 0.31], [0.3, 1]])");
  }

  @Test
  void changingOneVarianceLeavesTheOtherDrawsAlone() {
    double[][] before =
        columns("multinormal(covariance=[[1,0.5,0.2], [0.5,1,0.1], [0.2,0.1,1]])", 99);
    double[][] after = columns("multinormal(covariance=[[1,5,0.2], [5,100,1], [0.2,1,1]])", 99);
    assertArrayEquals(before[0], after[0]);
    assertArrayEquals(before[2], after[2], 1e-14);
    assertEquals(10 * before[1][50], after[1][50], 1e-13);
  }

  /** Higham's (2002) example, whose answer he gives to four decimals, with other variances. */
  @Test
  void anIndefiniteMatrixIsRefusedOrRepairedAndShown() {
    String matrix = "covariance=[[4, 2, 0, 0], [2, 1, 3, 0], [0, 3, 9, 0], [0, 0, 0, 5]]";
    refused(
        "\"x1\", \"x2\" and \"x3\" are impossible together; repair=true",
        "multinormal(" + matrix + ")");
    RandomVector repaired = RandomVector.parse("multinormal(" + matrix + ", repair=true)");
    double[][] shown = repaired.spec().orElseThrow().matrix("covariance");
    assertArrayEquals(new double[] {4, 2 * 0.7607, 6 * 0.1573, 0}, shown[0], 3e-4);
    assertArrayEquals(new double[] {2 * 0.7607, 1, 3 * 0.7607, 0}, shown[1], 3e-4);
    assertTrue(repaired.notes().get(0).contains("repaired to covariance=[[4, 1.521"));
    assertArrayEquals(columns(repaired, 5), columns(repaired.toString(), 5));
    assertEquals(
        List.of(), RandomVector.parse("multinormal(covariance=[[1]], repair=true)").notes());
    refused("true or false", "multinormal(covariance=[[1]], repair=maybe)");
    refused("too far", "multinormal(covariance=[[1, 1e9], [1e9, 1]], repair=true)");
  }

  /** X is the projection of A on a convex set only if (A - X) . (Y - X) is at most 0 for its Y. */
  @Test
  void aRepairIsTheNearestValidMatrix() {
    Random random = new Random(3);
    int size = 25;
    double[][] wanted = new double[size][size];
    double[][] nudged = new double[size][size];
    for (int i = 0; i < size; i++) {
      wanted[i][i] = nudged[i][i] = 1;
      for (int j = 0; j < i; j++) {
        wanted[i][j] = wanted[j][i] = 2 * random.nextDouble() - 1;
        nudged[i][j] = nudged[j][i] = wanted[i][j] + 1e-3 * random.nextGaussian();
      }
    }
    double[][] nearest = Correlations.nearestValid(wanted);
    double[][] neighbour = Correlations.nearestValid(nudged);
    assertEquals(size, RandomVectors.multinormal(new double[size], nearest).dimension());
    double angle = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        angle += (wanted[i][j] - nearest[i][j]) * (neighbour[i][j] - nearest[i][j]);
      }
    }
    assertTrue(angle < 0, "" + angle);
    assertArrayEquals(COVARIANCE, Correlations.nearestValid(COVARIANCE));
  }

  @Test
  void inversionTakesOneUniformForEachNormal() {
    VectorInversion inversion =
        RandomVector.parse("multinormal(mean=[1, 2], covariance=[[4, 2], [2, 10]])").inversion();
    double z = 1.959963984540054;
    double[] values = new double[4];
    inversion.fill(new double[] {0.975, 0.5, 0.5, 0.025}, values, 2);
    assertArrayEquals(new double[] {1 + 2 * z, 2 + z, 1, 2 - 3 * z}, values, 1e-14);
    refused("a uniform must be in (0, 1)", () -> inversion.fill(new double[] {0, 0.5}, values, 1));
  }

  @Test
  void tooManyVariablesAreRefusedAtOnce() {
    refused("[1, 2048]", () -> RandomVectors.multinormal(new double[2049], new double[0][]));
    refused("dimension", "sphere(dimension=1e9)");
    refused("2 variables, but is 1 by 1", "multinormal(mean=[0, 0], covariance=[[1]])");
    refused("df", "multi-t(df=0.01, scale=[[1]])");
  }
}
