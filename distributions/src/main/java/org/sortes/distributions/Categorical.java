package org.sortes.distributions;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.discrete.DoubleDoubles;
import org.sortes.distributions.internal.discrete.QuantileTies;

/**
 * A distribution on listed values, each with a probability in proportion to its weight. The values
 * are kept in ascending order; the weights of equal values are added, and values of weight zero are
 * dropped. Its kind is {@link Kind#INTEGER} when all that remain are whole.
 *
 * <p>Its spec is {@code categorical(value: weight, ...)}. One too long for a spec can still be made
 * in Java.
 */
public final class Categorical extends ParametricDistribution {
  private static final int MAX_SPEC_LENGTH = 4_000_000;

  /** A number has at most 24 characters, so this many pairs always fit in a spec. */
  private static final int ALWAYS_FITS = MAX_SPEC_LENGTH / 53;

  private final double[] values;
  private final double[] weights;
  private final double total;
  private final boolean whole;

  // P(X <= values[i]) and P(X > values[i]).
  private final double[] lower;
  private final double[] upper;

  private Categorical(double[] values, double[] weights) {
    this.values = values;
    this.weights = weights;
    whole = Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    DD sum = DD.ZERO;
    for (double weight : weights) {
      sum = sum.add(weight);
    }
    total = sum.hi();
    // In two doubles, so that equal weights give the nearest doubles to 1/n, 2/n, ...
    lower = new double[values.length];
    upper = new double[values.length];
    DD below = DD.ZERO;
    DD above = DD.ZERO;
    for (int i = 0, j = values.length - 1; j >= 0; i++, j--) {
      below = below.add(weights[i]);
      lower[i] = DoubleDoubles.quotient(below, sum).hi();
      upper[j] = DoubleDoubles.quotient(above, sum).hi();
      above = above.add(weights[j]);
    }
  }

  /**
   * Makes the distribution. The arrays are copied.
   *
   * @param values finite numbers, in any order
   * @param weights as many finite numbers, none negative and not all zero; they need not sum to 1
   * @return the distribution
   */
  public static Categorical of(double[] values, double[] weights) {
    Require.whole("the number of values", values.length, 1, Integer.MAX_VALUE);
    Require.whole("the number of weights", weights.length, values.length, values.length);
    double[] kept = new double[values.length];
    double[] keptWeights = new double[values.length];
    int count = 0;
    boolean ascending = true;
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      double value = Require.finite("a value", values[i]) + 0.0;
      double weight = weights[i];
      if (!(weight >= 0 && weight <= Double.MAX_VALUE)) {
        throw Require.outside("the weight of " + Text.of(value), weight, "in [0, inf)");
      }
      if (weight > 0) {
        ascending &= count == 0 || value > kept[count - 1];
        kept[count] = value;
        keptWeights[count++] = weight;
        sum += weight;
      }
    }
    if (count == 0) {
      throw new IllegalArgumentException("at least one weight must be above 0, but all are 0");
    }
    kept = Arrays.copyOf(kept, count);
    keptWeights = Arrays.copyOf(keptWeights, count);
    if (sum > 0x1p1020) {
      // A power of two changes no probability.
      for (int i = 0; i < count; i++) {
        keptWeights[i] = Math.max(Double.MIN_VALUE, keptWeights[i] * 0x1p-36);
      }
    }
    return ascending ? new Categorical(kept, keptWeights) : merged(kept, keptWeights);
  }

  /**
   * Makes a distribution on the indices 0, 1, 2, ... of some weights.
   *
   * @param weights finite numbers, none negative and not all zero
   * @return the distribution
   */
  public static Categorical ofIndices(double... weights) {
    double[] indices = new double[weights.length];
    Arrays.setAll(indices, i -> i);
    return of(indices, weights);
  }

  private static Categorical merged(double[] values, double[] weights) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int count = 1;
    for (double value : sorted) {
      if (value > sorted[count - 1]) {
        sorted[count++] = value;
      }
    }
    double[] sums = new double[count];
    for (int i = 0; i < values.length; i++) {
      sums[Arrays.binarySearch(sorted, 0, count, values[i])] += weights[i];
    }
    return new Categorical(Arrays.copyOf(sorted, count), sums);
  }

  /**
   * The values that have positive probability.
   *
   * @return a new array, in ascending order
   */
  public double[] values() {
    return values.clone();
  }

  /**
   * The probabilities of {@link #values()}.
   *
   * @return a new array
   */
  public double[] probabilities() {
    return Arrays.stream(weights).map(weight -> weight / total).toArray();
  }

  /** As {@link Arrays#binarySearch(double[], double)}, with -0 taken for 0. */
  private int find(double x) {
    return Arrays.binarySearch(values, Require.notNaN("x", x) + 0.0);
  }

  /** The index of the last value that is at most x, or -1. */
  private int floorIndex(double x) {
    int index = find(x);
    return index >= 0 ? index : -index - 2;
  }

  @Override
  public double density(double x) {
    int index = find(x);
    return index < 0 ? 0 : weights[index] / total;
  }

  @Override
  public double logDensity(double x) {
    int index = find(x);
    if (index < 0) {
      return Double.NEGATIVE_INFINITY;
    }
    double mass = weights[index] / total;
    return mass >= Double.MIN_NORMAL
        ? StrictMath.log(mass)
        : StrictMath.log(weights[index]) - StrictMath.log(total);
  }

  @Override
  public double cdf(double x) {
    int index = floorIndex(x);
    return index < 0 ? 0 : lower[index];
  }

  @Override
  public double survival(double x) {
    int index = floorIndex(x);
    return index < 0 ? 1 : upper[index];
  }

  @Override
  public double quantile(double p) {
    return Require.probability("p", p) == 1 ? upperBound() : firstReaching(lower, 1, p);
  }

  @Override
  public double inverseSurvival(double q) {
    return Require.probability("q", q) == 0 ? upperBound() : firstReaching(upper, -1, q);
  }

  /** The first value whose tail, which rises (+1) or falls (-1), reaches a level. */
  private double firstReaching(double[] tail, int sign, double level) {
    int low = 0;
    int high = values.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sign * tail[middle] >= sign * level) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return QuantileTies.settle(this, level, sign < 0, values[low]);
  }

  @Override
  public double lowerBound() {
    return values[0];
  }

  @Override
  public double upperBound() {
    return values[values.length - 1];
  }

  @Override
  public double mean() {
    // In halves, since the rounded probabilities can sum to just over 1.
    DD half = DD.ZERO;
    for (int i = 0; i < values.length; i++) {
      half = half.add(weights[i] / total * (values[i] / 2));
    }
    return Math.max(lowerBound(), Math.min(upperBound(), 2 * half.hi()));
  }

  @Override
  public double variance() {
    double mean = mean();
    double squares = 0;
    double drift = 0;
    for (int i = 0; i < values.length; i++) {
      double half = values[i] / 2 - mean / 2;
      double weighted = weights[i] / total * half;
      squares += weighted * half;
      drift += weighted;
    }
    // The drift takes out the rounding of the mean.
    return Double.isInfinite(squares) ? squares : 4 * Math.max(0, squares - drift * drift);
  }

  @Override
  public Kind kind() {
    return whole ? Kind.INTEGER : Kind.DISCRETE;
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.listed(values.length, i -> values[i], i -> weights[i] / total));
  }

  /** Returns the spec, or nothing if it would pass the limit of 4,000,000 characters. */
  @Override
  public Optional<Spec> spec() {
    return fitsSpec() ? Optional.of(toSpec()) : Optional.empty();
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("categorical").withPairs(values, weights);
  }

  /** Dropping the other values spares the differences of running sums. */
  @Override
  Distribution proportionalWithin(double from, double to) {
    double[] masses = probabilities();
    Arrays.setAll(masses, i -> values[i] >= from && values[i] <= to ? masses[i] : 0);
    return Arrays.stream(masses).anyMatch(mass -> mass > 0) ? of(values, masses) : this;
  }

  private boolean fitsSpec() {
    if (values.length <= ALWAYS_FITS) {
      return true;
    }
    // Each pair has ": " and ", " or a bracket, and at least two characters more.
    long length = "categorical".length() + 6L * values.length;
    for (int i = 0; i < values.length && length <= MAX_SPEC_LENGTH; i++) {
      length += Text.of(values[i]).length() + Text.of(weights[i]).length() - 2;
    }
    return length <= MAX_SPEC_LENGTH;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Categorical that
        && Arrays.equals(values, that.values)
        && Arrays.equals(weights, that.weights);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(values) + Arrays.hashCode(weights);
  }

  @Override
  public String toString() {
    return spec().map(Spec::toString).orElse("a categorical of " + values.length + " values");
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
      super("categorical", "Listed values with weights: categorical(value: weight, ...)");
    }

    @Override
    public Distribution create(Spec spec) {
      double[] values = spec.pairKeys();
      if (values.length == 0 || !spec.operands().isEmpty()) {
        throw new IllegalArgumentException(
            "categorical takes pairs value: weight, as in categorical(1: 0.2, 2: 0.8)");
      }
      return of(values, spec.pairNumbers());
    }

    @Override
    public boolean takesOperands() {
      return true;
    }
  }
}
