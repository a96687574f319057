package org.sortes.multivariate.vector;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One cell of a {@link ScoreTable}: a polynomial in t = (score &minus; middle) &middot; scale,
 * which runs from &minus;1 to 1. It is kept between its values at the ends, and so in the support.
 */
record Quintic(
    double middle,
    double scale,
    double low,
    double high,
    double c0,
    double c1,
    double c2,
    double c3,
    double c4,
    double c5)
    implements ScoreTable.Cell {
  /** The Chebyshev points cos(k&pi;/5), which include the ends, so that neighbouring cells meet. */
  private static final double[] NODES = {
    -1,
    -(Math.sqrt(5) + 1) / 4,
    -(Math.sqrt(5) - 1) / 4,
    (Math.sqrt(5) - 1) / 4,
    (Math.sqrt(5) + 1) / 4,
    1
  };

  /** Near where the error is greatest between each two nodes. */
  private static final double[] TESTS = {-0.94, -0.58, 0, 0.58, 0.94};

  /** At a kink the error can be some times what the nearest test shows. */
  private static final double SAFETY = 0.25;

  /** Interpolates a rising function, or gives null if that misses the table's error in u. */
  static @Nullable Quintic fit(
      double from, double to, DoubleUnaryOperator exact, DoubleUnaryOperator tail) {
    double middle = from + (to - from) / 2;
    double half = (to - from) / 2;
    double[] values = new double[NODES.length];
    double[] tails = new double[NODES.length];
    for (int k = 0; k < NODES.length; k++) {
      double score = k == 0 ? from : k == NODES.length - 1 ? to : middle + half * NODES[k];
      values[k] = exact.applyAsDouble(score);
      tails[k] = tail.applyAsDouble(score);
    }
    double[] c = coefficients(values);
    Quintic quintic =
        new Quintic(middle, 1 / half, values[0], values[5], c[0], c[1], c[2], c[3], c[4], c[5]);
    for (int k = 0; k < TESTS.length; k++) {
      double score = middle + half * TESTS[k];
      double truth = exact.applyAsDouble(score);
      double share = Math.min(tails[k], tails[k + 1]) / Math.abs(tails[k + 1] - tails[k]);
      double allowed = SAFETY * ScoreTable.U_ERROR * share * (values[k + 1] - values[k]);
      if (!(Math.abs(quintic.at(score) - truth) <= allowed + 2 * Math.ulp(truth))) {
        return null;
      }
    }
    return quintic;
  }

  /** Newton's divided differences, multiplied out into powers of t. */
  private static double[] coefficients(double[] values) {
    double[] c = new double[values.length];
    for (int k = 0; k < c.length; k++) {
      c[k] = values[k] - values[0];
    }
    for (int order = 1; order < c.length; order++) {
      for (int k = c.length - 1; k >= order; k--) {
        c[k] = (c[k] - c[k - 1]) / (NODES[k] - NODES[k - order]);
      }
    }
    for (int node = c.length - 2; node >= 0; node--) {
      for (int k = node; k < c.length - 1; k++) {
        c[k] -= NODES[node] * c[k + 1];
      }
    }
    return c;
  }

  double at(double score) {
    double t = (score - middle) * scale;
    double t2 = t * t;
    double value = low + ((c0 + c1 * t) + ((c2 + c3 * t) + (c4 + c5 * t) * t2) * t2);
    return value < low ? low : value > high ? high : value;
  }
}
