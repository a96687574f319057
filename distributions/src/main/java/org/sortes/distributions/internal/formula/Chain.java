package org.sortes.distributions.internal.formula;

import java.util.Arrays;
import java.util.List;
import org.sortes.numerics.WideDouble;

/**
 * Comparisons such as {@code 0 < x <= 1}: 1 if every link holds and 0 if not. It is NaN if an
 * operand is, so that a comparison hides no fault. Each operand is evaluated once.
 */
final class Chain extends Term {
  private final Term[] operands;
  private final Comparison[] links;

  Chain(List<Term> operands, List<Comparison> links) {
    this.operands = operands.toArray(new Term[0]);
    this.links = links.toArray(new Comparison[0]);
  }

  private static double truth(Comparison link, double a, double b) {
    return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : link.holds(a, b) ? 1 : 0;
  }

  @Override
  Code code() {
    Code[] values = Arrays.stream(operands).map(Term::code).toArray(Code[]::new);
    return (x, y, all) -> {
      double result = 1;
      double left = values[0].at(x, y, all);
      for (int i = 0; i < links.length; i++) {
        double right = values[i + 1].at(x, y, all);
        result *= truth(links[i], left, right);
        left = right;
      }
      return result;
    };
  }

  @Override
  WideDouble wideAt(double x, double y, double[] all) {
    double result = 1;
    WideDouble left = operands[0].wideAt(x, y, all);
    for (int i = 0; i < links.length; i++) {
      WideDouble right = operands[i + 1].wideAt(x, y, all);
      result *= truth(links[i], left.compare(right), 0);
      left = right;
    }
    return WideDouble.of(result);
  }

  @Override
  void fill(Block block, double[] results) {
    Arrays.fill(results, 0, block.size(), 1);
    double[] left = block.valuesOf(operands[0]);
    for (int i = 0; i < links.length; i++) {
      double[] right = block.valuesOf(operands[i + 1]);
      for (int row = 0; row < block.size(); row++) {
        results[row] *= truth(links[i], left[row], right[row]);
      }
      block.giveBack(left);
      left = right;
    }
    block.giveBack(left);
  }
}
