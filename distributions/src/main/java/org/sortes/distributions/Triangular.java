package org.sortes.distributions;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.internal.Limits;

/**
 * The triangular distribution: its density rises in a straight line from 0 at min to 2 / (max
 * &minus; min) at the mode, and falls to 0 at max.
 *
 * <p>Its spec is {@code triangular(min, mode, max)}. The mode may be at either end.
 */
public final class Triangular extends Trapezoid {
  private Triangular(double min, double mode, double max) {
    super(min, mode, mode, max);
  }

  /**
   * Makes the distribution.
   *
   * @param min the lower end, any finite number
   * @param mode the most likely value, in [min, max]
   * @param max the upper end, above {@code min} by a finite, normal double
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Triangular of(double min, double mode, double max) {
    Limits.interval("min", min, "max", max);
    return new Triangular(min, Require.within("mode", mode, min, max), max);
  }

  /**
   * The lower end.
   *
   * @return the parameter
   */
  public double min() {
    return a;
  }

  /**
   * The most likely value.
   *
   * @return the parameter
   */
  public double mode() {
    return b;
  }

  /**
   * The upper end.
   *
   * @return the parameter
   */
  public double max() {
    return d;
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("triangular").with("min", min()).with("mode", mode()).with("max", max());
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
          List.of("triangular", "triang", "triangle"),
          "A density that rises from min to mode and falls to max",
          Parameter.real("min"),
          Parameter.real("mode"),
          Parameter.real("max"));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1), read(spec, 2));
    }
  }
}
