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
import org.sortes.distributions.internal.likelihood.Equations;

/**
 * The Bernoulli distribution: P(1) = p and P(0) = 1 &minus; p.
 *
 * <p>Its spec is {@code bernoulli(p)}. Both 0 and 1 are allowed for p, and give a constant.
 */
public final class Bernoulli extends IntegerDistribution {
  private final double p;

  private Bernoulli(double p) {
    this.p = p;
  }

  /**
   * Makes the distribution.
   *
   * @param p in [0, 1]
   * @return the distribution
   */
  public static Bernoulli of(double p) {
    return new Bernoulli(Require.probability("p", p) + 0.0);
  }

  /**
   * The probability of 1.
   *
   * @return the parameter {@code p}
   */
  public double p() {
    return p;
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("bernoulli").with("p", p);
  }

  @Override
  public double lowerBound() {
    return p == 1 ? 1 : 0;
  }

  @Override
  protected double massAt(double k) {
    return k == 1 ? p : 1 - p;
  }

  @Override
  protected double logMassAt(double k) {
    return k == 1 ? StrictMath.log(p) : StrictMath.log1p(-p) + 0.0;
  }

  @Override
  protected double tail(double k, boolean upper) {
    return massAt(upper ? 1 : 0);
  }

  @Override
  protected double logTail(double k, boolean upper) {
    return logMassAt(upper ? 1 : 0);
  }

  @Override
  public double upperBound() {
    return p == 0 ? 0 : 1;
  }

  @Override
  public double mean() {
    return p;
  }

  @Override
  public double variance() {
    return p * (1 - p);
  }

  @Override
  public double skewness() {
    return variance() > 0 ? (1 - 2 * p) / Math.sqrt(variance()) : Double.NaN;
  }

  @Override
  public double excessKurtosis() {
    return variance() > 0 ? 1 / variance() - 6 : Double.NaN;
  }

  @Override
  public double entropy() {
    return variance() > 0 ? -p * logMassAt(1) - (1 - p) * logMassAt(0) : 0;
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt();
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.listed(2, k -> k, this::massAt));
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
      super("bernoulli", "One trial: 1 with probability p, else 0", Parameter.closed("p", 0, 1));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(spec.number("p"));
    }

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(p -> Equations.proportion(p, 0, 1));
    }
  }
}
