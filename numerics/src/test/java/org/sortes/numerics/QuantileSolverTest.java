package org.sortes.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.numerics.special.Logarithms;

/** The solver must not depend on a good start or a good slope. */
class QuantileSolverTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** The logistic law's quantile at 1e-100. */
  private static final double ROOT = -100 * Math.log(10);

  private static double solve(DoubleUnaryOperator logDensity, double guess) {
    return QuantileSolver.solve(
        x -> -Logarithms.log1pExp(-x), logDensity, 1e-100, false, -INFINITY, INFINITY, guess);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 700, 1e300, -1e300, Double.NaN})
  void convergesFromAnyGuess(double guess) {
    assertEquals(ROOT, solve(x -> -Logarithms.log1pExp(x) - Logarithms.log1pExp(-x), guess), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, -INFINITY, -1000})
  void fallsBackOnHalvingWithoutASlope(double logDensity) {
    assertEquals(ROOT, solve(x -> logDensity, 1), 1e-12);
  }
}
