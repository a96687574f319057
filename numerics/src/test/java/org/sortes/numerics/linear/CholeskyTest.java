package org.sortes.numerics.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CholeskyTest {
  private static Cholesky factor(double[]... matrix) {
    return Cholesky.of(
        "it", matrix, IntStream.rangeClosed(1, matrix.length).mapToObj(i -> "v" + i).toList());
  }

  private static double[][] matrix(int size, ToDoubleBiFunction<Integer, Integer> entry) {
    double[][] matrix = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        matrix[i][j] = entry.applyAsDouble(i, j);
      }
    }
    return matrix;
  }

  /** The covariance of {@code size} random combinations of {@code rank} variables. */
  private static double[][] ofRank(int size, int rank, Random random) {
    double[][] b = matrix(Math.max(size, rank), (i, j) -> random.nextGaussian());
    return matrix(
        size, (i, j) -> IntStream.range(0, rank).mapToDouble(k -> b[i][k] * b[j][k]).sum());
  }

  private static Cholesky assertFactors(double[][] a, double tolerance) {
    Cholesky l = factor(a);
    for (int i = 0; i < a.length; i++) {
      assertTrue(l.entry(i, i) >= 0);
      for (int j = 0; j <= i; j++) {
        double product = 0;
        for (int k = 0; k <= j; k++) {
          product += l.entry(i, k) * l.entry(j, k);
        }
        assertEquals(a[i][j], product, tolerance * Math.sqrt(a[i][i]) * Math.sqrt(a[j][j]));
      }
    }
    return l;
  }

  private static String refusal(double[]... matrix) {
    return "" + assertThrows(IllegalArgumentException.class, () -> factor(matrix)).getMessage();
  }

  @Test
  void aTextbookMatrixHasItsKnownFactor() {
    Cholesky l = factor(new double[][] {{4, 12, -16}, {12, 37, -43}, {-16, -43, 98}});
    double[] lower = {
      l.entry(0, 0), l.entry(1, 0), l.entry(1, 1), l.entry(2, 0), l.entry(2, 1), l.entry(2, 2)
    };
    assertArrayEquals(new double[] {2, 6, 1, -8, 5, 3}, lower, 1e-12);
    assertEquals(Math.log(6), l.logDeterminant(), 1e-12);
    assertFalse(l.isSingular());
    double[] x = {2, 8, 11};
    l.solve(x);
    assertArrayEquals(new double[] {1, 2, 3}, x, 1e-11);
  }

  @Test
  void aSingularMatrixKeepsItsRank() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      int size = 2 + random.nextInt(30);
      int rank = 1 + random.nextInt(size - 1);
      Cholesky l = assertFactors(ofRank(size, rank, random), 1e-12);
      assertEquals(rank, IntStream.range(0, size).filter(i -> l.entry(i, i) > 0).count());
    }
  }

  @Test
  void equalVariablesAreEqualToTheBitAndAConstantIsConstant() {
    Cholesky l = factor(new double[][] {{2, 0, 2, 1}, {0, 0, 0, 0}, {2, 0, 2, 1}, {1, 0, 1, 3}});
    double[] x = {0.3, -1.7, 0.9, 1.1};
    l.multiply(x, 0);
    assertEquals(x[0], x[2]);
    assertEquals(0, x[1], 0);
    assertTrue(l.isSingular());
  }

  /** Elimination without pivoting meets a clearly negative pivot in both. */
  @Test
  void matricesThatAreSingularToRoundingAreAccepted() {
    assertFactors(matrix(200, (i, j) -> Math.exp(-(i - j) * (i - j) / 800.0)), 1e-11);
    assertFactors(matrix(40, (i, j) -> 1.0 / (i + j + 1)), 1e-11);
    assertFactors(matrix(5, (i, j) -> i.equals(j) ? 1 : -0.25 - 1e-11), 1e-9);
  }

  @Test
  void unitsDoNotMatter() {
    double[] sd = {1e-150, 1, 1e150};
    assertFalse(
        assertFactors(matrix(3, (i, j) -> sd[i] * sd[j] * (i.equals(j) ? 1 : 0.5)), 1e-15)
            .isSingular());
    assertEquals(0x1p-537, factor(new double[] {Double.MIN_VALUE}).entry(0, 0));
    assertTrue(refusal(new double[][] {{1e-300, 2}, {2, 1e300}}).contains("semi-definite"));
  }

  @Test
  void anIndefiniteMatrixNamesTheFewestVariables() {
    double[][] a = matrix(9, (i, j) -> i.equals(j) ? 1 : 0.01);
    a[1][4] = a[4][1] = a[4][7] = a[7][4] = 0.9;
    a[1][7] = a[7][1] = -0.9;
    assertEquals(
        "it is not positive semi-definite: the entries for \"v2\", \"v5\" and \"v8\" are"
            + " impossible together",
        refusal(a));
    assertTrue(
        refusal(new double[][] {{1, 1 + 1e-9}, {1 + 1e-9, 1}}).contains("\"v1\" and \"v2\""));
    assertTrue(
        refusal(matrix(30, (i, j) -> i.equals(j) ? 1 : -0.051))
            .contains("\"v21\" and variables before them"));
  }

  @Test
  void malformedMatricesAreRefused() {
    assertFactors(new double[][] {{1, 0.1 + 0.2}, {0.3, 1}}, 1e-15);
    assertTrue(refusal(new double[][] {{1, 0.5}, {0.5001, 1}}).contains("not symmetric"));
    assertTrue(refusal(new double[][] {{1, 0}, {0, -1}}).contains("diagonal, for \"v2\""));
    assertTrue(refusal(new double[][] {{0, 0.1}, {0.1, 1}}).contains("variance 0"));
    assertTrue(refusal(new double[][] {{1, Double.NaN}, {0, 1}}).contains("not finite"));
    assertTrue(refusal(new double[][] {{1, 0}, {0}}).contains("2 by 1"));
  }

  @Test
  void theBulkProductHasTheBitsOfThePlainOne() {
    Random random = new Random(2);
    for (int size : new int[] {1, 2, 3, 4, 5, 7, 8, 9, 16, 19, 70}) {
      Cholesky l = factor(ofRank(size, Math.max(1, size - size % 2), random));
      double[] shift = random.doubles(size).toArray();
      BulkProduct bulk = new BulkProduct(l, shift);
      for (int count : new int[] {0, 1, 9, 259, 600}) {
        double[] actual = random.doubles((long) count * size + 6, -3, 3).toArray();
        double[] expected = actual.clone();
        for (int v = 0; v < count; v++) {
          l.multiply(expected, 3 + v * size);
          for (int i = 0; i < size; i++) {
            expected[3 + v * size + i] += shift[i];
          }
        }
        bulk.apply(actual, 3, count);
        assertArrayEquals(expected, actual);
      }
    }
  }
}
