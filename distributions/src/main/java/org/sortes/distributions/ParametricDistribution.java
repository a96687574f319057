package org.sortes.distributions;

import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.Providers;
import org.sortes.api.Spec;
import org.sortes.api.internal.SerialForm;
import org.sortes.api.internal.Text;
import org.sortes.distributions.family.Represented;
import org.sortes.distributions.family.Simple;
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.TurningPoints;

/**
 * One distribution of a family, built in or from a plugin. It prints as its spec, and equals any
 * other with the same spec.
 *
 * <p>To add a family, extend {@link ContinuousDistribution} or {@link IntegerDistribution}, and
 * nest a {@link org.sortes.distributions.family.ParametricFamily} in the class. To use one, declare
 * a {@link Distribution}.
 */
public abstract class ParametricDistribution implements Summarized, Represented, Serializable {
  static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Below this a probability may have lost digits to underflow. */
  static final double FAR_TAIL = 1e-290;

  /** All bits zero until first needed, so that a constructor does no work. */
  private volatile double logConstant;

  ParametricDistribution() {}

  /**
   * This member as a spec.
   *
   * @return the family's id and all the parameters, from which its provider makes an equal member
   * @since 0.2.0
   */
  protected abstract Spec toSpec();

  /**
   * Computes a term of the log density that does not depend on x, for {@link #logConstant} to keep.
   *
   * @return 0, unless overridden
   * @since 0.2.0
   */
  protected double computeLogConstant() {
    return 0;
  }

  /**
   * The result of {@link #computeLogConstant}, computed on first use.
   *
   * @return the term
   * @since 0.2.0
   */
  protected final double logConstant() {
    // Threads that race store the same value.
    double value = logConstant;
    if (Double.doubleToRawLongBits(value) == 0) {
      value = computeLogConstant();
      value = value == 0 ? -0.0 : value;
      logConstant = value;
    }
    return value;
  }

  /**
   * Makes the result of {@link #turningPoints}.
   *
   * @param points in any order, and none for a monotone density; those that are not strictly inside
   *     the support are dropped
   * @return the turning points
   * @since 0.2.0
   */
  protected final Optional<double[]> turnsAt(double... points) {
    return Optional.of(TurningPoints.inside(this, points));
  }

  /** What decides equality within the family; overridden where two specs name one member. */
  Object identity() {
    return toSpec();
  }

  /** A distribution with this one's shape in an interval, and perhaps more accurate there. */
  Distribution proportionalWithin(double lower, double upper) {
    return this;
  }

  /** The {@link Custom} from which the tails are derived, or this if the family states them. */
  Distribution sourceOfTails() {
    return this;
  }

  /** Builds the numerical functions, and checks that the family's own density is normalised. */
  final Custom derive(Definition definition, double worstLogMass) {
    Custom custom;
    try {
      custom = definition.build();
    } catch (IllegalArgumentException refused) {
      throw new IllegalArgumentException("in " + this + ", " + refused.getMessage(), refused);
    }
    if (!(Math.abs(custom.logNormalizingConstant()) <= worstLogMass)) {
      throw new IllegalArgumentException(
          "the total probability of "
              + this
              + " must be 1, but is "
              + Text.of(custom.normalizingConstant())
              + "; normalise its density, and state any narrow peak among its turning points");
    }
    return custom;
  }

  /** The method for a member that states no representation. */
  String methodFromFunctions() {
    return Summarized.super.defaultMethod();
  }

  @Override
  public double cdfError() {
    return sourceOfTails() instanceof Custom derived ? derived.cdfError() : 0;
  }

  /** Returns nothing, unless overridden. */
  @Override
  public Optional<Variable> representation() {
    return Optional.empty();
  }

  /** Returns the method that runs the {@link #representation} fastest, if there is one. */
  @Override
  public String defaultMethod() {
    Variable variable = Variable.of(this);
    Variable origin = variable.origin();
    if (variable instanceof Simple.Drawn) {
      return methodFromFunctions();
    } else if (variable instanceof Simple.Listed) {
      return "alias";
    } else if (variable instanceof Simple.WholeNumber) {
      return "lemire";
    } else if (origin instanceof Simple.Uniform uniform && uniform.inverted()) {
      return "inversion";
    } else if (origin instanceof Simple.Normal
        || origin instanceof Simple.Exponential
        || origin instanceof Simple.SignedExponential) {
      return "ziggurat";
    }
    return variable.hasGamma() ? "marsaglia-tsang" : "transformation";
  }

  @Override
  public Optional<Spec> spec() {
    return Optional.of(reachableSpec());
  }

  /** A plugin may have taken the id of a built-in family, which then needs its longer name. */
  private Spec reachableSpec() {
    Spec spec = toSpec();
    if (!getClass().getName().startsWith("org.sortes.")) {
      return spec;
    }
    String name = Providers.families().builtInName(spec.id());
    return name.equals(spec.id())
        ? spec
        : Spec.parse(name + spec.toString().substring(spec.id().length()));
  }

  /**
   * Java serialization stores the spec.
   *
   * @since 0.2.0
   */
  protected final Object writeReplace() throws ObjectStreamException {
    return SerialForm.of(Distribution.class, spec(), this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ParametricDistribution that
        && getClass() == that.getClass()
        && identity().equals(that.identity());
  }

  @Override
  public int hashCode() {
    return identity().hashCode();
  }

  /** Returns the spec, which {@link Distribution#parse} reads back as an equal distribution. */
  @Override
  public String toString() {
    return reachableSpec().toString();
  }
}
