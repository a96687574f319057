package org.sortes.processes.internal;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.sortes.distributions.Formula;

/** The formulas of rates, intensities and curves. */
public final class Formulas {
  private static final String DECIMAL = "(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?";
  private static final Pattern NUMBER = Pattern.compile("-?" + DECIMAL + "(/" + DECIMAL + ")?");

  private Formulas() {}

  /** A function of one variable. */
  public static DoubleUnaryOperator of(String formula, String variable) {
    return Formula.parse(formula, variable).asUnary();
  }

  /** A function of x and y. */
  public static DoubleBinaryOperator ofPoint(String formula) {
    return Formula.parse(formula, "x", "y").asBinary();
  }

  /** Tells whether a formula is a plain number or fraction, which has faster methods. */
  public static boolean isNumber(String formula) {
    return NUMBER.matcher(formula.strip()).matches();
  }
}
