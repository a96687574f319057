package org.sortes.distributions;

import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.SerialForm;
import org.sortes.api.internal.Text;
import org.sortes.distributions.internal.CdfSearch;
import org.sortes.distributions.internal.ScaledNumber;

/**
 * One of several distributions, chosen at random by weight. Its spec is {@code mix(w: D, ...)}.
 *
 * <p>Continuous and discrete components together give a {@linkplain Distribution.Kind#MIXED mixed}
 * distribution, whose {@link #density} is that of the continuous part and whose {@link #mass} is
 * that of the discrete part. A component of weight zero has no effect.
 */
public final class Mixture implements Distribution, Serializable {
  private final double[] weights;
  private final List<Distribution> components;

  // The components of positive weight, their weights over a common power of two, and the sum.
  private final Distribution[] parts;
  private final double[] shares;
  private final double total;

  private final Kind kind;
  private final double lowerBound;
  private final double upperBound;

  private Mixture(double[] weights, List<Distribution> components) {
    this.weights = weights;
    this.components = components;
    Require.whole("the number of components", components.size(), 1, Integer.MAX_VALUE);
    Require.whole("the number of weights", weights.length, components.size(), components.size());
    double largest = 0;
    for (double weight : weights) {
      largest = Math.max(largest, Require.nonNegative("a weight", weight));
    }
    int exponent = Math.getExponent(Require.positive("the largest weight", largest));
    int[] used =
        IntStream.range(0, weights.length)
            .filter(i -> Math.scalb(weights[i], -exponent) > 0)
            .toArray();
    parts = Arrays.stream(used).mapToObj(components::get).toArray(Distribution[]::new);
    shares = Arrays.stream(used).mapToDouble(i -> Math.scalb(weights[i], -exponent)).toArray();
    total = Arrays.stream(shares).reduce(0, Double::sum);
    kind = Arrays.stream(parts).map(Distribution::kind).reduce(Mixture::together).orElseThrow();
    lowerBound = Arrays.stream(parts).mapToDouble(Distribution::lowerBound).min().orElseThrow();
    upperBound = Arrays.stream(parts).mapToDouble(Distribution::upperBound).max().orElseThrow();
  }

  /**
   * Mixes distributions.
   *
   * @param weights finite and not negative, and not all zero; they need not sum to 1
   * @param components one distribution for each weight
   * @return the mixture
   */
  public static Mixture of(double[] weights, List<? extends Distribution> components) {
    return new Mixture(weights.clone(), List.copyOf(components));
  }

  /**
   * Mixes distributions.
   *
   * @param weights finite and not negative, and not all zero; they need not sum to 1
   * @param components one distribution for each weight
   * @return the mixture
   */
  public static Mixture of(double[] weights, Distribution... components) {
    return of(weights, List.of(components));
  }

  static Kind together(Kind a, Kind b) {
    if (a == b) {
      return a;
    }
    boolean discrete =
        (a == Kind.INTEGER && b == Kind.DISCRETE) || (a == Kind.DISCRETE && b == Kind.INTEGER);
    return discrete ? Kind.DISCRETE : Kind.MIXED;
  }

  /**
   * The weights as they were given.
   *
   * @return a new array
   */
  public double[] weights() {
    return weights.clone();
  }

  /**
   * The distributions that are mixed.
   *
   * @return an unmodifiable list, in the order of the weights
   */
  public List<Distribution> components() {
    return components;
  }

  /** Summed in the order of {@link #total}, so that the average of ones is exactly 1. */
  double average(ToDoubleFunction<Distribution> function) {
    double sum = 0;
    for (int i = 0; i < parts.length; i++) {
      sum += shares[i] * function.applyAsDouble(parts[i]);
    }
    return sum / total;
  }

  private ScaledNumber averageWeight(Function<Distribution, ScaledNumber> function) {
    ScaledNumber sum = ScaledNumber.ZERO;
    for (int i = 0; i < parts.length; i++) {
      sum = sum.plus(function.apply(parts[i]).times(shares[i]));
    }
    return sum.over(ScaledNumber.of(total));
  }

  ScaledNumber measure(Intervals.Measure measure, double a, double b) {
    return averageWeight(part -> measure.of(part, a, b));
  }

  private boolean hasDensity(Distribution part) {
    return kind != Kind.MIXED || !part.isDiscrete();
  }

  @Override
  public double density(double x) {
    return average(part -> hasDensity(part) ? part.density(x) : 0);
  }

  @Override
  public double logDensity(double x) {
    return averageWeight(part -> hasDensity(part) ? Intervals.density(part, x) : ScaledNumber.ZERO)
        .log();
  }

  @Override
  public double mass(double x) {
    return average(part -> part.mass(x));
  }

  @Override
  public double cdf(double x) {
    return average(part -> part.cdf(x));
  }

  @Override
  public double logCdf(double x) {
    return cdf(x) < 0.5
        ? averageWeight(part -> ScaledNumber.of(part.cdf(x), () -> part.logCdf(x))).log()
        : StrictMath.log1p(0 - survival(x));
  }

  @Override
  public double survival(double x) {
    return average(part -> part.survival(x));
  }

  @Override
  public double logSurvival(double x) {
    return survival(x) < 0.5
        ? averageWeight(part -> ScaledNumber.of(part.survival(x), () -> part.logSurvival(x))).log()
        : StrictMath.log1p(0 - cdf(x));
  }

  @Override
  public double quantile(double p) {
    if (Require.probability("p", p) == 0 || p == 1) {
      return p == 0 ? lowerBound : upperBound;
    }
    return CdfSearch.solve(this, false, p, extremes(part -> part.quantile(p)));
  }

  @Override
  public double inverseSurvival(double q) {
    if (Require.probability("q", q) == 0 || q == 1) {
      return q == 1 ? lowerBound : upperBound;
    }
    return CdfSearch.solve(this, true, q, extremes(part -> part.inverseSurvival(q)));
  }

  /** The mixture's quantile lies between the least and the greatest of its components'. */
  private double[] extremes(ToDoubleFunction<Distribution> quantile) {
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    for (Distribution part : parts) {
      double x = quantile.applyAsDouble(part);
      least = Math.min(least, x);
      greatest = Math.max(greatest, x);
    }
    return new double[] {least, greatest};
  }

  @Override
  public double lowerBound() {
    return lowerBound;
  }

  @Override
  public double upperBound() {
    return upperBound;
  }

  @Override
  public double mean() {
    return average(Distribution::mean);
  }

  @Override
  public double variance() {
    double mean = mean();
    if (!Double.isFinite(mean)) {
      return Math.abs(mean);
    }
    return average(
        part -> {
          double offset = part.mean() - mean;
          return part.variance() + offset * offset;
        });
  }

  /** The period of the components, if they all have the same. */
  @Override
  public OptionalDouble circularPeriod() {
    OptionalDouble first = parts[0].circularPeriod();
    boolean shared = Arrays.stream(parts).allMatch(part -> part.circularPeriod().equals(first));
    return shared ? first : OptionalDouble.empty();
  }

  @Override
  public double cdfError() {
    return average(Distribution::cdfError);
  }

  @Override
  public Kind kind() {
    return kind;
  }

  /** Returns {@code by-component}, which draws from each component by its own default method. */
  @Override
  public String defaultMethod() {
    return "by-component";
  }

  @Override
  public Optional<Spec> spec() {
    List<Spec> specs = components.stream().flatMap(part -> part.spec().stream()).toList();
    return specs.size() == weights.length
        ? Optional.of(Spec.of("mix").withPairs(weights, specs))
        : Optional.empty();
  }

  private Object writeReplace() throws ObjectStreamException {
    return SerialForm.of(Distribution.class, spec(), this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Mixture that
        && Arrays.equals(weights, that.weights)
        && components.equals(that.components);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(weights) + components.hashCode();
  }

  @Override
  public String toString() {
    return IntStream.range(0, weights.length)
        .mapToObj(i -> Text.of(weights[i]) + ": " + components.get(i))
        .collect(Collectors.joining(", ", "mix(", ")"));
  }
}
