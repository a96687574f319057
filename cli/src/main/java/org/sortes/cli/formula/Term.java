package org.sortes.cli.formula;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * A compiled part of a formula. Constant parts are worked out once, and the common operators have
 * closures of their own, with a constant operand held as a number, to save calls.
 *
 * @param code the value, from the two variables
 * @param constant whether it depends on neither
 */
record Term(DoubleBinaryOperator code, boolean constant) {
  /** Up to here, repeated multiplication is within a few ulps, and much faster than pow. */
  private static final int MAX_MULTIPLIED_POWER = 8;

  static Term of(double value) {
    return new Term((x, y) -> value, true);
  }

  static Term variable(int index) {
    return new Term(index == 0 ? (x, y) -> x : (x, y) -> y, false);
  }

  private static Term folded(DoubleBinaryOperator code, boolean constant) {
    return constant ? of(code.applyAsDouble(0, 0)) : new Term(code, false);
  }

  /** Its value, if it depends on no variable. */
  double value() {
    return code.applyAsDouble(0, 0);
  }

  Term map(DoubleUnaryOperator function) {
    DoubleBinaryOperator a = code;
    return folded((x, y) -> function.applyAsDouble(a.applyAsDouble(x, y)), constant);
  }

  Term combine(DoubleBinaryOperator function, Term right) {
    DoubleBinaryOperator a = code;
    DoubleBinaryOperator b = right.code;
    return folded(
        (x, y) -> function.applyAsDouble(a.applyAsDouble(x, y), b.applyAsDouble(x, y)),
        constant && right.constant);
  }

  Term negated() {
    return times(of(-1));
  }

  Term plus(Term right) {
    DoubleBinaryOperator a = code;
    DoubleBinaryOperator b = right.code;
    if (right.constant) {
      double c = right.value();
      return folded((x, y) -> a.applyAsDouble(x, y) + c, constant);
    }
    return constant
        ? right.plus(this)
        : new Term((x, y) -> a.applyAsDouble(x, y) + b.applyAsDouble(x, y), false);
  }

  Term minus(Term right) {
    DoubleBinaryOperator a = code;
    DoubleBinaryOperator b = right.code;
    if (right.constant) {
      return plus(right.negated());
    }
    if (constant) {
      double c = value();
      return new Term((x, y) -> c - b.applyAsDouble(x, y), false);
    }
    return new Term((x, y) -> a.applyAsDouble(x, y) - b.applyAsDouble(x, y), false);
  }

  Term times(Term right) {
    DoubleBinaryOperator a = code;
    DoubleBinaryOperator b = right.code;
    if (right.constant) {
      double c = right.value();
      return folded((x, y) -> a.applyAsDouble(x, y) * c, constant);
    }
    return constant
        ? right.times(this)
        : new Term((x, y) -> a.applyAsDouble(x, y) * b.applyAsDouble(x, y), false);
  }

  Term over(Term right) {
    DoubleBinaryOperator a = code;
    DoubleBinaryOperator b = right.code;
    return folded(
        (x, y) -> a.applyAsDouble(x, y) / b.applyAsDouble(x, y), constant && right.constant);
  }

  Term toThe(Term exponent) {
    double n = exponent.constant ? exponent.value() : Double.NaN;
    if (!(n >= 1 && n <= MAX_MULTIPLIED_POWER && n == Math.rint(n))) {
      return combine(StrictMath::pow, exponent);
    }
    DoubleBinaryOperator a = code;
    int factors = (int) n;
    return folded(
        (x, y) -> {
          double base = a.applyAsDouble(x, y);
          double product = base;
          for (int i = 1; i < factors; i++) {
            product *= base;
          }
          return product;
        },
        constant);
  }

  /** This term as a condition. Only the branch that is taken is evaluated. */
  Term choose(Term then, Term otherwise) {
    DoubleBinaryOperator test = code;
    DoubleBinaryOperator a = then.code;
    DoubleBinaryOperator b = otherwise.code;
    return folded(
        (x, y) -> {
          double condition = test.applyAsDouble(x, y);
          if (Double.isNaN(condition)) {
            return condition;
          }
          return condition != 0 ? a.applyAsDouble(x, y) : b.applyAsDouble(x, y);
        },
        constant && then.constant && otherwise.constant);
  }
}
