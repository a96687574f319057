package org.sortes.distributions;

import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.distributions.family.ParametricFamily;

/**
 * The base of a plugin that adds a family by its density alone. Its members, one for each set of
 * parameters, have specs and equality, and can be sampled, truncated, mixed, tested and fitted. A
 * family that has closed forms or a sampler extends {@link ContinuousDistribution} or {@link
 * IntegerDistribution} instead.
 *
 * <pre>{@code
 * public final class Lindley extends DensityFamily {
 *   public Lindley() {
 *     super("lindley", Parameter.positive("theta"));
 *   }
 *
 *   protected Definition define(double[] parameters) {
 *     double theta = parameters[0];
 *     return Custom.fromLogDensity(x -> log1p(x) - theta * x).on(0, Double.POSITIVE_INFINITY);
 *   }
 * }
 * }</pre>
 *
 * <p>Declare the class as a provider of {@link Family}. Fitting makes many members, so each is
 * normalised after a brief search, which finds one peak of a log density wherever it lies. A family
 * with further narrow peaks must give them as {@link Definition#modes}: a thorough search follows
 * when a member's cdf is first needed, and throws if it finds mass that the brief one missed.
 */
public abstract class DensityFamily extends ParametricFamily {
  /**
   * Names the family.
   *
   * @param id its name in specs
   * @param parameters its numeric parameters, in order; they may have defaults but no alternatives
   */
  protected DensityFamily(String id, Parameter... parameters) {
    super(Spec.of(id).id(), "", parameters);
    for (Parameter parameter : parameters) {
      if (parameter.type() == Parameter.Type.OTHER || parameter.alternative().isPresent()) {
        throw new IllegalArgumentException(
            "the parameter " + parameter + " of " + id + " must be one plain number");
      }
    }
  }

  /**
   * Defines one member. A mass function, a cdf or a quantile function serves as well as a density.
   *
   * @param parameters their values in the order declared, each within its range
   * @return the member's function, range and hints, not yet built
   * @throws IllegalArgumentException if the values do not go together
   */
  protected abstract Definition define(double[] parameters);

  /**
   * Makes a member from numbers, for callers in Java.
   *
   * @param values of all the parameters, in the order declared
   * @return the member
   */
  public final Custom of(double... values) {
    Require.whole("the number of values", values.length, parameters().size(), parameters().size());
    Spec spec = Spec.of(id());
    for (int i = 0; i < values.length; i++) {
      spec = spec.with(parameters().get(i).name(), values[i]);
    }
    return create(spec);
  }

  @Override
  public final Custom create(Spec spec) {
    return create(spec, Definition.Search.DEFERRED);
  }

  /** Returns a member whose cdf, but for its far tails, also comes from the brief search. */
  @Override
  public final Custom createTrial(Spec spec) {
    return create(spec, Definition.Search.BRIEF);
  }

  private Custom create(Spec spec, Definition.Search search) {
    // Aliases, defaults and the order of the names must not tell equal members apart.
    Spec canonical = Spec.of(id());
    double[] values = new double[parameters().size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = read(spec, i) + 0.0;
      canonical = canonical.with(parameters().get(i).name(), values[i]);
    }
    try {
      return define(values).spec(canonical).build(search);
    } catch (IllegalArgumentException refused) {
      throw new IllegalArgumentException("in " + canonical + ", " + refused.getMessage(), refused);
    }
  }
}
