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
    String given = Text.quoted(value.toString());
    return new IllegalArgumentException(
        "in " + id + ", " + name + " must be " + type + ", but is " + given);
  }
}
