package org.sortes.api;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;

/**
 * The name and range of one parameter of a {@link Provider}. Listings show it, and estimators
 * search within it. It is immutable.
 */
public final class Parameter {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** What sort of value a parameter takes. */
  public enum Type {
    /** A real number strictly between the bounds. */
    OPEN,
    /** A finite real number between the bounds, which are included. */
    CLOSED,
    /** A whole number between the bounds, which are included. */
    WHOLE,
    /** Something that the provider reads for itself: a word, a text or a nested spec. */
    OTHER
  }

  private final String name;
  private final Type type;
  private final double lower;
  private final double upper;
  private final OptionalDouble fallback;
  private final @Nullable String alternative;

  private Parameter(
      String name,
      Type type,
      double lower,
      double upper,
      OptionalDouble fallback,
      @Nullable String alternative) {
    this.name = SpecParser.checkedName(name);
    this.type = type;
    this.lower = Require.notNaN("lower", lower);
    this.upper = Require.within("upper", upper, lower, INFINITY);
    this.fallback = fallback;
    this.alternative = alternative;
  }

  private Parameter(String name, Type type, double lower, double upper) {
    this(name, type, lower, upper, OptionalDouble.empty(), null);
  }

  /**
   * Any finite number.
   *
   * @param name the parameter's name
   * @return the parameter
   */
  public static Parameter real(String name) {
    return open(name, -INFINITY, INFINITY);
  }

  /**
   * A finite number above zero.
   *
   * @param name the parameter's name
   * @return the parameter
   */
  public static Parameter positive(String name) {
    return open(name, 0, INFINITY);
  }

  /**
   * A number in an open interval.
   *
   * @param name the parameter's name
   * @param lower the lower bound, excluded
   * @param upper the upper bound, excluded
   * @return the parameter
   */
  public static Parameter open(String name, double lower, double upper) {
    return new Parameter(name, Type.OPEN, lower, upper);
  }

  /**
   * A finite number in a closed interval.
   *
   * @param name the parameter's name
   * @param lower the lower bound, included if finite
   * @param upper the upper bound, included if finite
   * @return the parameter
   */
  public static Parameter closed(String name, double lower, double upper) {
    return new Parameter(name, Type.CLOSED, lower, upper);
  }

  /**
   * A whole number. Beyond 2<sup>53</sup>, {@link Spec#wholeNumber} reads it exactly.
   *
   * @param name the parameter's name
   * @param lower the least value
   * @param upper the greatest value
   * @return the parameter
   */
  public static Parameter whole(String name, long lower, long upper) {
    return new Parameter(name, Type.WHOLE, (double) lower, (double) upper);
  }

  /**
   * A parameter that its provider checks: a word, a text, a nested spec, or a number with rules of
   * its own.
   *
   * @param name the parameter's name
   * @return the parameter
   */
  public static Parameter other(String name) {
    return new Parameter(name, Type.OTHER, -INFINITY, INFINITY);
  }

  /**
   * Makes this parameter optional.
   *
   * @param value what {@link #read} gives when a spec leaves it out
   * @return a new parameter
   */
  public Parameter withDefault(double value) {
    return new Parameter(name, type, lower, upper, OptionalDouble.of(check(value)), alternative);
  }

  /**
   * Lets a spec give another parameter in place of this one, as a scale for a rate. A spec with
   * both is refused.
   *
   * @param other the other parameter's name
   * @return a new parameter
   */
  public Parameter withAlternative(String other) {
    return new Parameter(name, type, lower, upper, fallback, SpecParser.checkedName(other));
  }

  /**
   * Gets this parameter from a spec, and checks its range.
   *
   * @param spec the spec
   * @return the value, or the default
   * @throws IllegalArgumentException if it is missing or out of range
   */
  public double read(Spec spec) {
    if (spec.has(name)) {
      return check(spec.number(name));
    }
    return fallback.orElseThrow(
        () -> spec.missing(alternative == null ? name : name + " or " + alternative));
  }

  private double check(double value) {
    boolean within = Double.isFinite(value) && value >= lower && value <= upper;
    boolean valid =
        switch (type) {
          case OPEN -> value > lower && value < upper;
          case CLOSED -> within;
          case WHOLE -> within && value == Math.rint(value);
          case OTHER -> true;
        };
    if (!valid) {
      throw Require.outside(
          name, value, (type == Type.WHOLE ? "a whole number in " : "in ") + range());
    }
    return value;
  }

  private String range() {
    return (type == Type.OPEN || lower == -INFINITY ? "(" : "[")
        + Text.of(lower)
        + ", "
        + Text.of(upper)
        + (type == Type.OPEN || upper == INFINITY ? ")" : "]");
  }

  /**
   * The name in specs.
   *
   * @return the name
   */
  public String name() {
    return name;
  }

  /**
   * The sort of value.
   *
   * @return the type
   */
  public Type type() {
    return type;
  }

  /**
   * The lower end of the range.
   *
   * @return a number or negative infinity
   */
  public double lowerBound() {
    return lower;
  }

  /**
   * The upper end of the range.
   *
   * @return a number or positive infinity
   */
  public double upperBound() {
    return upper;
  }

  /**
   * The value when a spec leaves this parameter out.
   *
   * @return the default, if there is one
   */
  public OptionalDouble defaultValue() {
    return fallback;
  }

  /**
   * The parameter that may be given in place of this one.
   *
   * @return its name, if there is one
   */
  public Optional<String> alternative() {
    return Optional.ofNullable(alternative);
  }

  /** Returns the name as listings show it: {@code shape}, {@code rate|scale} or {@code scale=1}. */
  @Override
  public String toString() {
    return name
        + (alternative == null ? "" : "|" + alternative)
        + (fallback.isPresent() ? "=" + Text.of(fallback.getAsDouble()) : "");
  }
}
