package org.sortes.distributions.internal.formula;

import java.util.Arrays;
import org.sortes.numerics.WideDouble;

/** A number or a variable. */
final class Leaf extends Term {
  private static final int CONSTANT = -1;

  private final int variable;
  private final double constant;

  private Leaf(int variable, double constant) {
    this.variable = variable;
    this.constant = constant;
  }

  static Term constant(double value) {
    return new Leaf(CONSTANT, value);
  }

  static Term variable(int index) {
    return new Leaf(index, Double.NaN);
  }

  /** The value of a term that is a number, and otherwise NaN. */
  static double constantOf(Term term) {
    return term instanceof Leaf leaf ? leaf.constant : Double.NaN;
  }

  @Override
  Code code() {
    return switch (variable) {
      case CONSTANT -> (x, y, all) -> constant;
      case 0 -> (x, y, all) -> x;
      case 1 -> (x, y, all) -> y;
      default -> (x, y, all) -> all[variable];
    };
  }

  @Override
  WideDouble wideAt(double x, double y, double[] all) {
    return WideDouble.of(
        variable == CONSTANT ? constant : variable == 0 ? x : variable == 1 ? y : all[variable]);
  }

  @Override
  void fill(Block block, double[] results) {
    if (variable == CONSTANT) {
      Arrays.fill(results, 0, block.size(), constant);
    } else {
      block.copyColumn(variable, results);
    }
  }
}
