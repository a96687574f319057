package org.sortes.distributions;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.internal.Limits;
import org.sortes.distributions.internal.likelihood.Corners;

/**
 * The trapezoidal distribution: its density rises in a straight line from 0 at a to 2 / (d + c
 * &minus; b &minus; a) at b, is level to c, and falls to 0 at d.
 *
 * <p>Its spec is {@code trapezoidal(a, b, c, d)}. Neighbouring corners may be equal.
 */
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
  protected Spec toSpec() {
    return Spec.of("trapezoidal").with("a", a()).with("b", b()).with("c", c()).with("d", d());
  }

  /**
   * The family in specs.
   *
   * @since 0.2.0
   */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** For {@link java.util.ServiceLoader}. */
    public Provider() {
      super(
          List.of("trapezoidal", "trapezoid"),
          "A density that rises from a to b, is level to c and falls to d",
          Parameter.real("a"),
          Parameter.real("b"),
          Parameter.real("c"),
          Parameter.real("d"));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1), read(spec, 2), read(spec, 3));
    }

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(p -> Corners.start(p, 4));
    }
  }
}
