package org.sortes.numerics.quadrature;

import static org.sortes.kernels.Elementary.exp;

import java.util.function.DoubleUnaryOperator;
import org.sortes.numerics.GoldenSection;

/**
 * The integral over the whole line of a smooth function with one peak, from about a hundred values.
 * It is the trapezoid rule in t after the substitution y = peak + width &middot; sinh t, whose
 * error squares each time the step is halved (Takahasi and Mori 1974).
 */
public final class SinhRule {
  private static final int FIRST_LEVEL = 2;
  private static final int LAST_LEVEL = 6;

  /** This many widths out, a tail that still counts is too heavy for the rule. */
  private static final int MAX_T = 12;

  private static final double NEGLIGIBLE = 1e-17;

  /** After changes this small in the last two halvings, the error is near that of rounding. */
  private static final double LAST_CHANGE = 1e-10;

  private static final double CHANGE_BEFORE = 1e-4;

  private static final double[] SINH = new double[(MAX_T << LAST_LEVEL) + 1];
  private static final double[] COSH = new double[SINH.length];

  static {
    for (int i = 0; i < SINH.length; i++) {
      SINH[i] = StrictMath.sinh(Math.scalb((double) i, -LAST_LEVEL));
      COSH[i] = StrictMath.cosh(Math.scalb((double) i, -LAST_LEVEL));
    }
  }

  private SinhRule() {}

  /**
   * The integral of exp({@code logF}), whose peak is between a and b, with {@code start} no lower
   * than they are.
   *
   * @return NaN unless the sums converge as they do for a smooth function
   */
  public static double integrate(DoubleUnaryOperator logF, double a, double start, double b) {
    double peak = GoldenSection.maximum(logF, a, start, b, 1);
    double top = logF.applyAsDouble(peak);
    double width = Math.min(reach(logF, peak, top, a - b), reach(logF, peak, top, b - a));
    double sum = 1;
    double integral = Double.NaN;
    double change = Double.NaN;
    int[] ends = {0, 0};
    for (int level = FIRST_LEVEL; level <= LAST_LEVEL; level++) {
      int step = 1 << (LAST_LEVEL - level);
      for (int side = 0; side < 2; side++) {
        double unit = side == 0 ? -width : width;
        boolean first = level == FIRST_LEVEL;
        for (int i = step; first || i < ends[side]; i += first ? step : 2 * step) {
          if (i >= SINH.length) {
            return Double.NaN;
          }
          double term = exp(logF.applyAsDouble(peak + unit * SINH[i]) - top) * COSH[i];
          sum += term;
          if (first && !(term > NEGLIGIBLE)) {
            ends[side] = i;
            break;
          }
        }
      }
      double next = Math.scalb(sum, -level);
      double before = change;
      change = Math.abs(next - integral) / next;
      integral = next;
      if (change <= LAST_CHANGE && !(before > CHANGE_BEFORE)) {
        return integral * width * exp(top);
      }
    }
    return Double.NaN;
  }

  /** The distance, within a factor of 2, over which the logarithm falls by 2 on one side. */
  private static double reach(DoubleUnaryOperator logF, double peak, double top, double guess) {
    double distance = guess;
    for (int i = 0; i < 8 && top - logF.applyAsDouble(peak + distance) < 1; i++) {
      distance *= 2;
    }
    for (int i = 0; i < 60; i++) {
      double fall = top - logF.applyAsDouble(peak + distance);
      if (fall <= 3) {
        break;
      }
      distance /= fall > 1000 ? 8 : 2;
    }
    return Math.abs(distance);
  }
}
