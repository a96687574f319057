package org.sortes.cli.formula;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * Compiles arithmetic to a function. A formula can name its variables, {@code pi}, {@code e},
 * {@code inf} and a fixed list of functions, and nothing else, so it never runs code. The result is
 * thread-safe and allocates nothing. It has the same bits on every JDK, but for the special
 * functions. Where the arithmetic has no value it gives NaN, which is the caller's to refuse.
 */
public final class Formula {
  private Formula() {}

  /**
   * A function of one variable.
   *
   * @throws IllegalArgumentException on a syntax error, with its column
   */
  public static DoubleUnaryOperator compile(String text, String variable) {
    DoubleBinaryOperator root = Parser.parse(text, List.of(variable));
    return value -> root.applyAsDouble(value, 0);
  }

  /**
   * A function of two variables.
   *
   * @throws IllegalArgumentException on a syntax error, with its column
   */
  public static DoubleBinaryOperator compile(String text, String first, String second) {
    return Parser.parse(text, List.of(first, second));
  }

  /**
   * The values of formulas without a variable, separated by commas, such as {@code 0, 2*pi}.
   *
   * @throws IllegalArgumentException on a syntax error, with its column
   */
  public static double[] constants(String text) {
    return Parser.parseConstants(text);
  }
}
