package org.sortes.distributions.internal.formula;

import org.sortes.numerics.WideDouble;

/** {@code if(condition, then, otherwise)}. The branch that is not taken has no effect. */
final class Choice extends Term {
  private final Term condition;
  private final Term then;
  private final Term otherwise;

  private Choice(Term condition, Term then, Term otherwise) {
    this.condition = condition;
    this.then = then;
    this.otherwise = otherwise;
  }

  static Term of(Term condition, Term then, Term otherwise) {
    double known = Leaf.constantOf(condition);
    if (Double.isNaN(known)) {
      return new Choice(condition, then, otherwise);
    }
    return known != 0 ? then : otherwise;
  }

  @Override
  Code code() {
    Code test = condition.code();
    Code yes = then.code();
    Code no = otherwise.code();
    return (x, y, all) -> {
      double value = test.at(x, y, all);
      return Double.isNaN(value) ? value : value != 0 ? yes.at(x, y, all) : no.at(x, y, all);
    };
  }

  @Override
  WideDouble wideAt(double x, double y, double[] all) {
    WideDouble test = condition.wideAt(x, y, all);
    double value = test.saturated();
    return Double.isNaN(value) ? test : (value != 0 ? then : otherwise).wideAt(x, y, all);
  }

  @Override
  void fill(Block block, double[] results) {
    condition.fill(block, results);
    double[] yes = block.valuesOf(then);
    double[] no = block.valuesOf(otherwise);
    for (int i = 0; i < block.size(); i++) {
      results[i] = Double.isNaN(results[i]) ? Double.NaN : results[i] != 0 ? yes[i] : no[i];
    }
    block.giveBack(yes);
    block.giveBack(no);
  }
}
