package org.sortes.api;

import java.math.BigInteger;
import org.sortes.api.internal.Text;

/** The value of one argument in a spec. Its {@code toString()} is its text there. */
sealed interface SpecValue {
  /** A number that a double holds. */
  record Real(double value) implements SpecValue {
    @Override
    public String toString() {
      return Text.of(value);
    }
  }

  /** A whole number that must keep all its digits. */
  record Whole(BigInteger value) implements SpecValue {
    @Override
    public String toString() {
      return value.toString();
    }
  }

  /** Text in double quotes. */
  record Quoted(String value) implements SpecValue {
    @Override
    public String toString() {
      return '"' + value.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
  }

  /** A nested spec, or a bare word. */
  record Nested(Spec value) implements SpecValue {
    @Override
    public String toString() {
      return value.toString();
    }
  }

  /** A whole number, in the one form that its text is read back in. */
  static SpecValue of(BigInteger value) {
    boolean small = value.abs().compareTo(BigInteger.TEN.pow(15)) < 0;
    return small ? new Real(value.doubleValue()) : new Whole(value);
  }
}
