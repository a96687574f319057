package org.sortes.distributions;

import org.sortes.api.Spec;
import org.sortes.api.internal.Require;

/** The Bernoulli distribution: 1 with probability p, and otherwise 0. */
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
  Spec toSpec() {
    return Spec.of("bernoulli").with("p", p);
  }

  @Override
  long first() {
    return p == 1 ? 1 : 0;
  }

  @Override
  boolean isBeyond(double x, boolean inclusive) {
    return inclusive ? x >= upperBound() : x > upperBound();
  }

  @Override
  double massAt(double k) {
    return k == 1 ? p : 1 - p;
  }

  @Override
  double logMassAt(double k) {
    return k == 1 ? StrictMath.log(p) : StrictMath.log1p(-p) + 0.0;
  }

  @Override
  double tail(double k, boolean upper) {
    return massAt(upper ? 1 : 0);
  }

  @Override
  double logTail(double k, boolean upper) {
    return logMassAt(upper ? 1 : 0);
  }

  @Override
  double guess(double probability, boolean upper) {
    return 0;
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
  public String defaultMethod() {
    return "alias";
  }
}
