package org.sortes.cli.formula;

import java.util.List;
import java.util.function.DoubleBinaryOperator;

/** The comparisons. A symbol comes before any that it starts with. */
enum Comparison {
  AT_MOST("<="),
  AT_LEAST(">="),
  EQUAL("=="),
  UNEQUAL("!="),
  LESS("<"),
  GREATER(">");

  final String symbol;

  Comparison(String symbol) {
    this.symbol = symbol;
  }

  /**
   * A chain such as {@code 0 < x <= 1}: 1 if every link holds and 0 if not. It is NaN if an operand
   * is, so that a comparison hides no fault. Each operand is evaluated once.
   */
  static Term chain(List<Term> operands, List<Comparison> comparisons) {
    DoubleBinaryOperator[] values =
        operands.stream().map(Term::code).toArray(DoubleBinaryOperator[]::new);
    Comparison[] links = comparisons.toArray(new Comparison[0]);
    return new Term(
        (x, y) -> {
          boolean all = true;
          double left = values[0].applyAsDouble(x, y);
          for (int i = 0; i < links.length; i++) {
            double right = values[i + 1].applyAsDouble(x, y);
            if (Double.isNaN(left) || Double.isNaN(right)) {
              return Double.NaN;
            }
            all &= links[i].holds(left, right);
            left = right;
          }
          return all ? 1 : 0;
        },
        false);
  }

  private boolean holds(double a, double b) {
    return switch (this) {
      case AT_MOST -> a <= b;
      case AT_LEAST -> a >= b;
      case EQUAL -> a == b;
      case UNEQUAL -> a != b;
      case LESS -> a < b;
      case GREATER -> a > b;
    };
  }
}
