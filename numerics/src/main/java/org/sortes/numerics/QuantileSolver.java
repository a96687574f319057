package org.sortes.numerics;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.expm1;
import static org.sortes.kernels.Elementary.log;

import java.util.function.DoubleUnaryOperator;

/**
 * Finds where a tail probability takes a given value. Newton's method runs on the logarithm of the
 * tail, which is nearly straight however far out the root lies. Its safeguard halves the number of
 * doubles in the bracket, and not the length, so 64 halvings suffice for the whole line.
 */
public final class QuantileSolver {
  /** After this many steps, every other one is a halving. */
  private static final int FREE_STEPS = 16;

  private static final int MAX_STEPS = FREE_STEPS + 2 * Long.SIZE + 2;

  /** Newton's method squares the error, so a step this small is the last that matters. */
  private static final double CLOSE = 1e-8;

  private QuantileSolver() {}

  /**
   * Solves tail(x) = p. The functions are called only strictly between the bounds.
   *
   * @param logTail the logarithm of the survival function if {@code upper}, else of the cdf
   * @param logDensity the logarithm of the density
   * @param p a probability above zero; accuracy is best up to 1/2
   * @param lowerBound may be infinite. If it is not negative, steps are taken in ln x
   * @param upperBound may be infinite
   * @param guess a starting point; one outside the bounds is ignored
   */
  public static double solve(
      DoubleUnaryOperator logTail,
      DoubleUnaryOperator logDensity,
      double p,
      boolean upper,
      double lowerBound,
      double upperBound,
      double guess) {
    double target = log(p);
    double low = lowerBound;
    double high = upperBound;
    double x = guess;
    for (int i = 0; i < MAX_STEPS; i++) {
      if (!(x > low && x < high) || (i >= FREE_STEPS && i % 2 == 0)) {
        x = middle(low, high);
        if (x <= low) {
          break;
        }
      }
      double value = logTail.applyAsDouble(x);
      double shortfall = upper ? value - target : target - value;
      if (shortfall == 0) {
        return x;
      } else if (shortfall > 0) {
        low = x;
      } else {
        high = x;
      }
      double logRun = value - logDensity.applyAsDouble(x);
      double step =
          lowerBound >= 0 ? x * expm1(shortfall * exp(logRun - log(x))) : shortfall * exp(logRun);
      double miss = Math.abs(shortfall);
      if ((miss < CLOSE && Math.abs(step) < CLOSE * Math.abs(x)) || (miss < 1 && x + step == x)) {
        return Math.min(Math.max(x + step, low), high);
      }
      x += step;
    }
    return high;
  }

  /** The double that has as many doubles between itself and either bound, rounded down. */
  private static double middle(double low, double high) {
    return OrderedDoubles.at(
        OrderedDoubles.middle(OrderedDoubles.rank(low), OrderedDoubles.rank(high)));
  }
}
