package org.sortes.distributions.internal.formula;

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

  boolean holds(double a, double b) {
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
