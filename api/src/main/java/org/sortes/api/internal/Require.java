package org.sortes.api.internal;

/** Argument checks. Each returns its argument, refuses NaN, and names the value and its range. */
public final class Require {
  private Require() {}

  /** Requires a finite value. */
  public static double finite(String name, double value) {
    if (Double.isFinite(value)) {
      return value;
    }
    throw outside(name, value, "finite");
  }

  /** Requires any value but NaN. */
  public static double notNaN(String name, double value) {
    if (!Double.isNaN(value)) {
      return value;
    }
    throw outside(name, value, "a number");
  }

  /** Requires a value in (0, inf). */
  public static double positive(String name, double value) {
    if (value > 0 && value <= Double.MAX_VALUE) {
      return value;
    }
    throw outside(name, value, "in (0, inf)");
  }

  /** Requires a value in [0, inf). */
  public static double nonNegative(String name, double value) {
    if (value >= 0 && value <= Double.MAX_VALUE) {
      return value;
    }
    throw outside(name, value, "in [0, inf)");
  }

  /** Requires a value in [0, 1]. */
  public static double probability(String name, double value) {
    return within(name, value, 0, 1);
  }

  /** Requires a value in [min, max]. */
  public static double within(String name, double value, double min, double max) {
    if (value >= min && value <= max) {
      return value;
    }
    throw outside(name, value, "in [" + Text.of(min) + ", " + Text.of(max) + "]");
  }

  /** Requires a whole number in [min, max]. */
  public static long whole(String name, long value, long min, long max) {
    if (value >= min && value <= max) {
      return value;
    }
    throw new IllegalArgumentException(
        name + " must be in [" + min + ", " + max + "], but is " + value);
  }

  /** Narrows a drawn value. One that does not fit is no bad argument, so it is an overflow. */
  public static int fitsInt(long value, Object origin) {
    if (value == (int) value) {
      return (int) value;
    }
    throw new ArithmeticException(origin + " gave " + value + ", which does not fit an int");
  }

  /** The exception for a value that is not {@code valid}, a phrase such as "in (0, 1]". */
  public static IllegalArgumentException outside(String name, double value, String valid) {
    return new IllegalArgumentException(name + " must be " + valid + ", but is " + Text.of(value));
  }
}
