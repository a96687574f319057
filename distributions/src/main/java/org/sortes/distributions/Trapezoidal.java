package org.sortes.distributions;

import org.sortes.api.Spec;
import org.sortes.api.internal.Require;

/** The trapezoidal distribution: its density rises from a to b, is level to c, and falls to d. */
public final class Trapezoidal extends Trapezoid {
  private Trapezoidal(double a, double b, double c, double d) {
    super(a, b, c, d);
  }

  /**
   * Makes the distribution.
   *
   * @param a the lower end, any finite number
   * @param b the start of the level part, in [a, d]
   * @param c the end of the level part, in [b, d]
   * @param d the upper end, above {@code a} by a finite, normal double
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Trapezoidal of(double a, double b, double c, double d) {
    Limits.interval("a", a, "d", d);
    return new Trapezoidal(a, Require.within("b", b, a, d), Require.within("c", c, b, d), d);
  }

  /**
   * The lower end.
   *
   * @return the parameter
   */
  public double a() {
    return a;
  }

  /**
   * The start of the level part.
   *
   * @return the parameter
   */
  public double b() {
    return b;
  }

  /**
   * The end of the level part.
   *
   * @return the parameter
   */
  public double c() {
    return c;
  }

  /**
   * The upper end.
   *
   * @return the parameter
   */
  public double d() {
    return d;
  }

  @Override
  Spec toSpec() {
    return Spec.of("trapezoidal").with("a", a()).with("b", b()).with("c", c()).with("d", d());
  }
}
