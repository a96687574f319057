package org.sortes.api;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.sortes.api.internal.Text;

/** Reads one argument of the spec {@code id} as the type that a provider asks for. */
record SpecArgument(String id, String name, SpecValue value) {
  double number() {
    if (value instanceof SpecValue.Real real) {
      return real.value();
    }
    if (value instanceof SpecValue.Whole whole) {
      return whole.value().doubleValue();
    }
    throw mistyped("a number");
  }

  long wholeNumber() {
    BigInteger whole = bigInteger();
    if (whole.bitLength() >= Long.SIZE) {
      throw mistyped("a whole number in [-2^63, 2^63-1]");
    }
    return whole.longValue();
  }

  BigInteger bigInteger() {
    if (value instanceof SpecValue.Whole whole) {
      return whole.value();
    }
    if (value instanceof SpecValue.Real real && real.value() % 1 == 0) {
      return new BigDecimal(real.toString()).toBigInteger();
    }
    throw mistyped("a whole number");
  }

  double[] list() {
    if (value instanceof SpecValue.Numbers numbers) {
      return numbers.values();
    }
    throw mistyped("a list of numbers, such as [1, 2, 3]");
  }

  double[][] matrix() {
    if (value instanceof SpecValue.Matrix matrix) {
      return matrix.rows().stream().map(SpecValue.Numbers::values).toArray(double[][]::new);
    }
    throw mistyped("a list of rows, such as [[1, 0], [0, 1]]");
  }

  String text() {
    if (value instanceof SpecValue.Quoted quoted) {
      return quoted.value();
    }
    if (value instanceof SpecValue.Nested nested && nested.value().isBare()) {
      return nested.value().id();
    }
    throw mistyped("a word or a text in double quotes");
  }

  Spec spec() {
    if (value instanceof SpecValue.Nested nested) {
      return nested.value();
    }
    throw mistyped("a spec");
  }

  private IllegalArgumentException mistyped(String type) {
    if (value instanceof SpecValue.Unknown) {
      return new IllegalArgumentException(
          "in " + id + ", " + name + "=? asks for an estimate; give a value, or fit the spec");
    }
    String given = Text.quoted(value.toString());
    return new IllegalArgumentException(
        "in " + id + ", " + name + " must be " + type + ", but is " + given);
  }
}
