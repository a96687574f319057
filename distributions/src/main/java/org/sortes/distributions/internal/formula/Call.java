package org.sortes.distributions.internal.formula;

import static org.sortes.distributions.internal.formula.Operation.unlessInfinite;
import static org.sortes.distributions.internal.formula.Operation.unlessOutOfRange;

import org.jspecify.annotations.Nullable;
import org.sortes.numerics.WideDouble;

/** An operator or function with its one or two arguments. */
final class Call extends Term {
  /** Up to here, repeated multiplication is within a few ulps, and much faster than pow. */
  private static final int MAX_MULTIPLIED_POWER = 8;

  private final Operation operation;
  private final Term left;
  private final @Nullable Term right;

  private Call(Operation operation, Term left, @Nullable Term right) {
    this.operation = operation;
    this.left = left;
    this.right = right;
  }

  /** The call, or its value if the arguments are numbers and that is a double. */
  static Term of(Operation operation, Term left, @Nullable Term right) {
    double a = Leaf.constantOf(left);
    double b = right == null ? a : Leaf.constantOf(right);
    boolean multiplied =
        operation == Operation.POW && b >= 1 && b <= MAX_MULTIPLIED_POWER && b == Math.rint(b);
    Operation chosen = multiplied ? Operation.MULTIPLIED : operation;
    double value = Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : chosen.checked(a, b);
    return Double.isNaN(value) ? new Call(chosen, left, right) : Leaf.constant(value);
  }

  /** The common operators have closures of their own, with a constant held as a number. */
  @Override
  Code code() {
    Code a = left.code();
    if (right == null) {
      return operation == Operation.NEGATIVE
          ? (x, y, all) -> -a.at(x, y, all)
          : (x, y, all) -> operation.checked(a.at(x, y, all));
    }
    Code b = right.code();
    double first = Leaf.constantOf(left);
    double second = Leaf.constantOf(right);
    boolean plain = Double.isNaN(first) && Double.isNaN(second);
    Code other = Double.isNaN(first) ? a : b;
    double c = Double.isNaN(first) ? second : first;
    return switch (operation) {
      case PLUS ->
          plain
              ? (x, y, all) -> unlessInfinite(a.at(x, y, all) + b.at(x, y, all))
              : (x, y, all) -> unlessInfinite(other.at(x, y, all) + c);
      case MINUS ->
          Double.isNaN(first)
              ? (x, y, all) -> unlessInfinite(a.at(x, y, all) - b.at(x, y, all))
              : (x, y, all) -> unlessInfinite(first - b.at(x, y, all));
      case TIMES ->
          plain
              ? (x, y, all) -> product(a.at(x, y, all), b.at(x, y, all))
              : (x, y, all) -> product(other.at(x, y, all), c);
      case OVER ->
          Double.isNaN(second)
              ? (x, y, all) -> quotient(a.at(x, y, all), b.at(x, y, all))
              : (x, y, all) -> quotient(a.at(x, y, all), second);
      case MULTIPLIED -> (x, y, all) -> power(a.at(x, y, all), second);
      default -> (x, y, all) -> operation.checked(a.at(x, y, all), b.at(x, y, all));
    };
  }

  private static double product(double a, double b) {
    return unlessOutOfRange(a * b, a, b);
  }

  private static double quotient(double a, double b) {
    return unlessOutOfRange(a / b, a, b);
  }

  private static double power(double a, double b) {
    return unlessOutOfRange(Operation.multiplied(a, b), a, b);
  }

  @Override
  WideDouble wideAt(double x, double y, double[] all) {
    WideDouble a = left.wideAt(x, y, all);
    return WideOperations.apply(operation, a, right == null ? a : right.wideAt(x, y, all));
  }

  @Override
  void fill(Block block, double[] results) {
    left.fill(block, results);
    if (right == null) {
      combine(results, results, block.size());
    } else {
      double[] seconds = block.valuesOf(right);
      combine(results, seconds, block.size());
      block.giveBack(seconds);
    }
  }

  /** The cheap operations have loops of their own, free of the choice between operations. */
  private void combine(double[] a, double[] b, int size) {
    switch (operation) {
      case PLUS, MINUS -> {
        double sign = operation == Operation.PLUS ? 1 : -1;
        for (int i = 0; i < size; i++) {
          a[i] = unlessInfinite(a[i] + sign * b[i]);
        }
      }
      case TIMES -> {
        for (int i = 0; i < size; i++) {
          a[i] = product(a[i], b[i]);
        }
      }
      case OVER -> {
        for (int i = 0; i < size; i++) {
          a[i] = quotient(a[i], b[i]);
        }
      }
      case MULTIPLIED -> {
        for (int i = 0; i < size; i++) {
          a[i] = power(a[i], b[i]);
        }
      }
      case MAX -> {
        for (int i = 0; i < size; i++) {
          a[i] = Math.max(a[i], b[i]);
        }
      }
      case MIN -> {
        for (int i = 0; i < size; i++) {
          a[i] = Math.min(a[i], b[i]);
        }
      }
      default -> {
        for (int i = 0; i < size; i++) {
          a[i] = operation.checked(a[i], b[i]);
        }
      }
    }
  }
}
