package org.sortes.distributions;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;
import org.sortes.distributions.internal.custom.CdfLaw;
import org.sortes.distributions.internal.custom.DeferredLaw;
import org.sortes.distributions.internal.custom.DensityLaw;
import org.sortes.distributions.internal.custom.Law;
import org.sortes.distributions.internal.custom.MassLaw;
import org.sortes.distributions.internal.custom.QuantileLaw;
import org.sortes.distributions.internal.custom.UserFunction;

/**
 * The builder of a {@link Custom} distribution: a function, its range and any hints. It belongs to
 * one thread, and each setter replaces what it was given before.
 */
public final class Definition {
  private static final int MAX_HINTS = 10_000;

  enum Given {
    DENSITY("density"),
    LOG_DENSITY("log density"),
    CDF("cdf"),
    QUANTILE("quantile function"),
    MASS("mass function"),
    LOG_MASS("log mass function");

    private final String noun;

    Given(String noun) {
      this.noun = noun;
    }
  }

  /** How the mass of a density or mass function is searched for. */
  enum Search {
    THOROUGH,
    /** Briefly at first, and thoroughly when the cdf is needed. */
    DEFERRED,
    /** Briefly, and thoroughly only when a far tail is needed. */
    BRIEF
  }

  private final Given given;
  private final DoubleUnaryOperator function;
  private @Nullable DoubleUnaryOperator survival;
  private double lower = Double.NEGATIVE_INFINITY;
  private double upper = Double.POSITIVE_INFINITY;
  private double[] modes = {};
  private double[] breakPoints = {};
  private @Nullable Spec spec;
  private @Nullable String description;

  Definition(Given given, DoubleUnaryOperator function) {
    this.given = given;
    this.function = Objects.requireNonNull(function, given.noun);
  }

  Definition survival(DoubleUnaryOperator survival) {
    this.survival = survival;
    return this;
  }

  /**
   * Sets the range, which is otherwise the whole line. The function is never called outside it.
   *
   * @param lower a number or negative infinity; for a mass function, the least value
   * @param upper a greater number or infinity; for a mass function, the greatest value
   * @return this definition
   */
  public Definition on(double lower, double upper) {
    if (given == Given.QUANTILE) {
      throw new IllegalArgumentException(
          "a quantile function sets its own range; to cut it short, truncate the distribution");
    }
    boolean whole = given == Given.MASS || given == Given.LOG_MASS;
    double least = whole ? Math.ceil(Require.notNaN("lower", lower)) : lower;
    double most = whole ? Math.floor(Require.notNaN("upper", upper)) : upper;
    if (!(least < most || (whole && least == most && Double.isFinite(least)))) {
      throw new IllegalArgumentException(
          "the range from " + Text.of(lower) + " to " + Text.of(upper) + " is empty");
    }
    this.lower = least + 0.0;
    this.upper = most + 0.0;
    return this;
  }

  /**
   * Says where there is mass that a search might miss. A hint need not be exact.
   *
   * @param modes up to 10,000 points on or near peaks; those outside the range are ignored
   * @return this definition
   */
  public Definition modes(double... modes) {
    this.modes = hints("mode", modes);
    return this;
  }

  /**
   * Says where the function jumps, has a kink or a pole, or changes its formula.
   *
   * @param breakPoints up to 10,000 points in any order; those outside the range are ignored
   * @return this definition
   */
  public Definition breakPoints(double... breakPoints) {
    this.breakPoints = hints("break point", breakPoints);
    return this;
  }

  private static double[] hints(String name, double[] points) {
    Require.whole("the number of " + name + "s", points.length, 0, MAX_HINTS);
    return Arrays.stream(points).map(x -> Require.finite("a " + name, x)).toArray();
  }

  /**
   * Attaches a spec, for a {@link org.sortes.api.Family} that makes this distribution from it. It
   * becomes the distribution's text and decides its equality.
   *
   * @param spec a spec that says everything about the distribution
   * @return this definition
   */
  public Definition spec(Spec spec) {
    this.spec = Objects.requireNonNull(spec, "spec");
    return this;
  }

  /**
   * Names a distribution that has no spec, in messages and reports.
   *
   * @param description a few words
   * @return this definition
   */
  public Definition description(String description) {
    this.description = Objects.requireNonNull(description, "description");
    return this;
  }

  /**
   * Examines the function and makes the distribution.
   *
   * @return the distribution
   * @throws IllegalArgumentException with the point where it was seen, if a density or mass is
   *     negative or NaN, the total is zero or infinite, or a cdf or quantile function decreases
   */
  public Custom build() {
    return build(Search.THOROUGH);
  }

  Custom build(Search search) {
    boolean quick = search != Search.THOROUGH;
    double[] breaks = inRange(Arrays.stream(breakPoints));
    double[] hints = inRange(DoubleStream.concat(Arrays.stream(modes), Arrays.stream(breaks)));
    boolean mayOverflow = !(function instanceof Formula.Unary);
    Law law =
        switch (given) {
          case DENSITY, LOG_DENSITY -> {
            UserFunction density =
                new UserFunction(
                    function, given == Given.LOG_DENSITY, false, mayOverflow, lower, upper);
            yield quick
                ? DeferredLaw.ofDensity(density, hints, breaks, search == Search.BRIEF)
                : DensityLaw.of(density, hints, breaks);
          }
          case CDF -> new CdfLaw(function, survival, lower, upper, hints, mayOverflow);
          case QUANTILE -> new QuantileLaw(function);
          case MASS, LOG_MASS -> {
            UserFunction steps =
                MassLaw.steps(function, given == Given.LOG_MASS, mayOverflow, lower, upper);
            yield search == Search.BRIEF
                ? DeferredLaw.ofMasses(steps, lower, upper, hints)
                : new MassLaw(steps, lower, upper, hints);
          }
        };
    return new Custom(law, spec, description != null ? description : describe(law));
  }

  private double[] inRange(DoubleStream points) {
    return points.filter(x -> x >= lower && x <= upper).toArray();
  }

  private String describe(Law law) {
    return "a custom "
        + given.noun
        + " from "
        + Text.of(law.lowerBound())
        + " to "
        + Text.of(law.upperBound());
  }
}
