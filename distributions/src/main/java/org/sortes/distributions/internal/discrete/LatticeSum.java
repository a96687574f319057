package org.sortes.distributions.internal.discrete;

import java.util.function.DoubleUnaryOperator;

/**
 * The sum of a smooth function over a range of whole numbers, however long. By Euler and Maclaurin
 * a trapezoid sum with step h is a series in h^2. Romberg extrapolates that to h = 0 for the
 * integral; extrapolated to h = 1 it is the sum.
 */
public final class LatticeSum {
  /** A panel is summed with 1, 2, 4, ... and this many steps. */
  private static final int STEPS = 64;

  private static final int LEVELS = Integer.numberOfTrailingZeros(STEPS) + 1;

  /** No panel is halved for an error below this share of the sum of magnitudes. */
  private static final double TOLERANCE = 1e-13;

  private static final int MAX_PANELS = 4000;

  private final DoubleUnaryOperator f;
  private final double tolerance;
  private int panelsLeft = MAX_PANELS;
  private double magnitude;

  private LatticeSum(DoubleUnaryOperator f, double rounding) {
    this.f = f;
    tolerance = Math.max(TOLERANCE, rounding);
  }

  /** f(first) + f(first + 1) + ... + f(last), where f has the relative error {@code rounding}. */
  public static double of(DoubleUnaryOperator f, double rounding, double first, double last) {
    LatticeSum lattice = new LatticeSum(f, rounding);
    double sum = (f.applyAsDouble(first) + f.applyAsDouble(last)) / 2;
    double start = first;
    for (double left = last - first; left >= 1; ) {
      double length = Math.scalb(1.0, Math.getExponent(left));
      sum += lattice.panel(start, length);
      start += length;
      left -= length;
    }
    return sum;
  }

  /** The sum over a power of two of steps, with half of each end. */
  private double panel(double start, double length) {
    int steps = (int) Math.min(length, STEPS);
    double[] values = new double[steps + 1];
    double size = 0;
    double variation = 0;
    for (int i = 0; i <= steps; i++) {
      values[i] = f.applyAsDouble(start + i * (length / steps));
      size += Math.abs(values[i]) * (length / steps);
      variation += Math.abs(values[i] - values[Math.max(i - 1, 0)]);
    }
    if (length == steps) {
      magnitude += size;
      return trapezoid(values, 1);
    }
    // Neville's scheme in h^2, from the coarsest step to the finest. Squares are in units of
    // the length, so that they cannot overflow.
    double[] table = new double[LEVELS];
    double[] squares = new double[LEVELS];
    for (int level = 0; level < LEVELS; level++) {
      double step = Math.scalb(length, -level);
      squares[level] = Math.scalb(1.0, -2 * level);
      table[level] = step * trapezoid(values, STEPS >> level);
      for (int j = level - 1; j >= 0; j--) {
        double reach = (1 / length / length - squares[level]) / (squares[level] - squares[j]);
        table[j] = table[j + 1] + (table[j + 1] - table[j]) * reach;
      }
    }
    double error = Math.abs(table[0] - table[2]);
    // Beyond 2^53 the points are themselves rounded, which no halving mends.
    double spacing = Math.ulp(Math.abs(start) + length);
    double blur = spacing > 1 ? spacing * variation : 0;
    if (error <= tolerance * Math.max(size, magnitude) + blur || panelsLeft-- <= 0) {
      magnitude += size;
      return table[0];
    }
    return panel(start, length / 2) + panel(start + length / 2, length / 2);
  }

  private static double trapezoid(double[] values, int stride) {
    double sum = (values[0] + values[values.length - 1]) / 2;
    for (int i = stride; i < values.length - 1; i += stride) {
      sum += values[i];
    }
    return sum;
  }
}
