package org.sortes.distributions;

import com.google.auto.service.AutoService;
import java.util.Optional;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.family.Variable;

/**
 * The distribution that always gives one value: P(X = value) = 1. It fixes an input of a model, or
 * puts an atom in a mixture.
 *
 * <p>Its spec is {@code constant(value)}. It counts as a distribution of whole numbers if the value
 * is one.
 *
 * @since 0.2.0
 */
public final class Constant extends ParametricDistribution {
  private final double value;

  private Constant(double value) {
    this.value = value;
  }

  /**
   * Makes the distribution.
   *
   * @param value any finite number
   * @return the distribution
   * @throws IllegalArgumentException if the value is not finite
   */
  public static Constant of(double value) {
    return new Constant(Require.finite("value", value) + 0.0);
  }

  /** {@return the value} */
  public double value() {
    return value;
  }

  @Override
  public double density(double x) {
    return Require.notNaN("x", x) == value ? 1 : 0;
  }

  @Override
  public double cdf(double x) {
    return Require.notNaN("x", x) >= value ? 1 : 0;
  }

  @Override
  public double quantile(double p) {
    Require.probability("p", p);
    return value;
  }

  @Override
  public double lowerBound() {
    return value;
  }

  @Override
  public double upperBound() {
    return value;
  }

  @Override
  public double mean() {
    return value;
  }

  @Override
  public double variance() {
    return 0;
  }

  @Override
  public Kind kind() {
    return value == Math.rint(value) ? Kind.INTEGER : Kind.DISCRETE;
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.listed(1, i -> value, i -> 1));
  }

  @Override
  public String defaultMethod() {
    return "repetition";
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("constant").with("value", value);
  }

  /** The family in specs. */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** For {@link java.util.ServiceLoader}. */
    public Provider() {
      super("constant", "Always the same value", Parameter.real("value"));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0));
    }

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(p -> p.sample().requireAtMost(p.settle(0, p.sample().min())));
    }
  }
}
