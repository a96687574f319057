package org.sortes.distributions.family;

import java.util.List;
import java.util.function.DoubleBinaryOperator;

/**
 * A variable that is made from others. A family uses the methods of {@link Variable}; these records
 * are what a sampling method reads. Later releases may add more.
 *
 * @since 0.2.0
 */
public sealed interface Compound extends Variable {
  /** {@return the independent variables that it is made from, in the order of their drawing} */
  List<Variable> parts();

  /**
   * A function of one variable.
   *
   * @param base the variable
   * @param function the function
   */
  record Mapped(Variable base, Mapping function) implements Compound {
    @Override
    public List<Variable> parts() {
      return List.of(base);
    }

    @Override
    public Variable origin() {
      return base.origin();
    }
  }

  /**
   * The sum of two variables.
   *
   * @param left the one drawn first
   * @param right the one drawn second
   */
  record Sum(Variable left, Variable right) implements Compound {
    @Override
    public List<Variable> parts() {
      return List.of(left, right);
    }
  }

  /**
   * The product of two variables.
   *
   * @param left the one drawn first
   * @param right the one drawn second
   */
  record Product(Variable left, Variable right) implements Compound {
    @Override
    public List<Variable> parts() {
      return List.of(left, right);
    }
  }

  /**
   * Any function of two variables.
   *
   * @param left the one drawn first
   * @param right the one drawn second
   * @param function the function
   */
  record Combined(Variable left, Variable right, DoubleBinaryOperator function)
      implements Compound {
    @Override
    public List<Variable> parts() {
      return List.of(left, right);
    }
  }

  /**
   * A gamma value of scale 1.
   *
   * @param shape its random shape, which is not negative
   */
  record GammaOf(Variable shape) implements Compound {
    @Override
    public List<Variable> parts() {
      return List.of(shape);
    }
  }

  /**
   * A Poisson value.
   *
   * @param mean its random mean, which is not negative
   */
  record PoissonOf(Variable mean) implements Compound {
    @Override
    public List<Variable> parts() {
      return List.of(mean);
    }
  }
}
