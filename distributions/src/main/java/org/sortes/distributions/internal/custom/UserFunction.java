package org.sortes.distributions.internal.custom;

import java.util.function.DoubleUnaryOperator;
import org.sortes.api.internal.Text;
import org.sortes.kernels.Elementary;

/**
 * A density or mass function as the user wrote it: not normalised, and not yet trusted.
 *
 * @param f the function, which is called only within the bounds
 * @param logarithmic whether its values are logarithms
 * @param whole whether it is a mass function, made a function of real numbers
 * @param mayOverflow whether a step inside it can overflow unseen, as it cannot in a formula
 * @param lower the lower bound
 * @param upper the upper bound
 */
public record UserFunction(
    DoubleUnaryOperator f,
    boolean logarithmic,
    boolean whole,
    boolean mayOverflow,
    double lower,
    double upper) {

  /** The value at {@code x}, or next to it if that is a pole or 0/0: one point has no weight. */
  double near(double x) {
    double value = f.applyAsDouble(x);
    if (isNumber(value)) {
      return value;
    }
    double neighbour = Math.nextUp(x) < upper ? Math.nextUp(x) : Math.nextDown(x);
    return neighbour > lower ? f.applyAsDouble(neighbour) : value;
  }

  /** False for NaN and positive infinity. */
  static boolean isNumber(double value) {
    return value < Double.POSITIVE_INFINITY;
  }

  /** The logarithm of the density that a value stands for; negative infinity if it is invalid. */
  double log(double value) {
    if (!isNumber(value) || (!logarithmic && value <= 0)) {
      return Double.NEGATIVE_INFINITY;
    }
    return logarithmic ? value : Elementary.log(value);
  }

  /** The value that stands for a density of zero. */
  double zero() {
    return logarithmic ? Double.NEGATIVE_INFINITY : 0;
  }

  String name() {
    return (logarithmic ? "the log " : "the ") + (whole ? "mass function" : "density");
  }

  String at(double x) {
    return whole ? "k = " + Text.of(Math.rint(x) + 0.0) : "x = " + Text.of(x);
  }

  /** The refusal of an invalid value. */
  IllegalArgumentException invalid(double x, double value) {
    String what = value < 0 ? "negative (" + Text.of(value) + ")" : Text.of(value);
    String advice =
        value < 0 || logarithmic || whole
            ? "check the formula and its range"
            : "check the formula and its range, or give its logarithm if it overflows";
    return new IllegalArgumentException(name() + " is " + what + " at " + at(x) + "; " + advice);
  }
}
