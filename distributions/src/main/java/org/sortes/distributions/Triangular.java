package org.sortes.distributions;

import org.sortes.api.Spec;
import org.sortes.api.internal.Require;

/** The triangular distribution on [min, max]. */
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
  Spec toSpec() {
    return Spec.of("triangular").with("min", min()).with("mode", mode()).with("max", max());
  }
}
