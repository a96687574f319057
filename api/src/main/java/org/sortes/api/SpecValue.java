package org.sortes.api;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sortes.api.internal.Require;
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

  /** A list of numbers. */
  final class Numbers implements SpecValue {
    private final double[] values;

    Numbers(String name, double[] values) {
      this.values = values.clone();
      for (double value : this.values) {
        Require.notNaN(name, value);
      }
    }

    double[] values() {
      return values.clone();
    }

    int size() {
      return values.length;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Numbers that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
      // A StringJoiner would keep millions of strings until the end.
      StringBuilder text = new StringBuilder("[");
      for (int i = 0; i < values.length; i++) {
        text.append(i == 0 ? "" : ", ").append(Text.of(values[i]));
      }
      return text.append(']').toString();
    }
  }

  /** One or more rows of equal length. */
  record Matrix(List<Numbers> rows) implements SpecValue {
    @Override
    public String toString() {
      return rows.toString();
    }
  }

  /** A question mark: a parameter that is to be estimated. */
  record Unknown() implements SpecValue {
    @Override
    public String toString() {
      return "?";
    }
  }

  /** A whole number, in the one form that its text is read back in. */
  static SpecValue of(BigInteger value) {
    boolean small = value.abs().compareTo(BigInteger.TEN.pow(15)) < 0;
    return small ? new Real(value.doubleValue()) : new Whole(value);
  }
}
