package org.sortes.distributions;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.Limits;
import org.sortes.numerics.special.GammaMoments;

/**
 * The Gumbel distribution of maxima: P(X &le; x) = exp(&minus;exp(&minus;z)) for z = (x &minus;
 * location) / scale.
 *
 * <p>Its spec is {@code gumbel(location, scale)}. For minima, mirror it with {@link Affine}.
 */
public final class Gumbel extends ExponentialBased {
  private final double location;
  private final double scale;

  private Gumbel(double location, double scale) {
    this.location = location;
    this.scale = scale;
  }

  /**
   * Makes the distribution.
   *
   * @param location the mode, in [-1e300, 1e300]
   * @param scale the scale, above zero
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Gumbel of(double location, double scale) {
    return new Gumbel(Limits.location("location", location), Require.positive("scale", scale));
  }

  /**
   * The mode.
   *
   * @return the parameter
   */
  public double location() {
    return location;
  }

  /**
   * The scale.
   *
   * @return the parameter
   */
  public double scale() {
    return scale;
  }

  @Override
  protected double logPdf(double x) {
    double logH = logStandardize(x);
    return logH == INFINITY ? -INFINITY : logConstant() + logH - exp(logH);
  }

  @Override
  protected double computeLogConstant() {
    return -log(scale);
  }

  @Override
  protected double standardize(double x) {
    return exp(logStandardize(x));
  }

  @Override
  protected double logStandardize(double x) {
    return (location - x) / scale;
  }

  @Override
  protected double restore(double h) {
    return location - scale * log(h);
  }

  @Override
  protected boolean increases() {
    return false;
  }

  @Override
  public double mean() {
    return location + GammaMoments.EULER * scale;
  }

  @Override
  public double variance() {
    return Math.PI * Math.PI / 6 * scale * scale;
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt(location);
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.exponential(1).log().affine(location, -scale));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("gumbel").with("location", location).with("scale", scale);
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
          List.of("gumbel", "gumbel-r"),
          "The limit of maxima with light tails",
          Parameter.real("location"),
          Parameter.positive("scale"));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1));
    }
  }
}
