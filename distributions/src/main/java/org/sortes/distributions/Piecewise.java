package org.sortes.distributions;

import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.logRatio;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.Optional;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;
import org.sortes.distributions.family.Mapping;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.Limits;
import org.sortes.distributions.internal.continuous.ShapeMoments;

/**
 * A distribution whose cdf runs in straight lines between given points, so that its density is a
 * histogram.
 *
 * <p>Its spec lists {@code value: cdf} pairs, as in {@code piecewise(0: 0, 10: 0.6, 25: 1)}. The
 * values rise, and the cdf goes from 0 to 1 without falling. Where it is level, there is a gap in
 * the support.
 *
 * @since 0.2.0
 */
public final class Piecewise extends ContinuousDistribution {
  private static final int MAX_POINTS = 100_000;

  private final double[] values;
  private final double[] probabilities;

  /**
   * For each of some equal cells of [0, 1], the first point whose cdf is positive and reaches it.
   */
  private final int[] guide;

  /** For each piece, by the point that ends it, its width over its probability. */
  private final double[] stretches;

  private Piecewise(double[] values, double[] probabilities) {
    this.values = values;
    this.probabilities = probabilities;
    stretches = new double[values.length];
    Arrays.setAll(stretches, end -> end == 0 ? 0 : width(end) / rise(end));
    // A power of two, so that the cell of a probability is exact.
    int cells = Math.max(256, 8 * Integer.highestOneBit(values.length));
    guide = new int[cells + 1];
    int point = 0;
    for (int cell = 0; cell <= cells; cell++) {
      while (probabilities[point] == 0 || probabilities[point] < (double) cell / cells) {
        point++;
      }
      guide[cell] = point;
    }
  }

  /**
   * Makes the distribution.
   *
   * @param values from 2 to 100,000 finite values, in rising order
   * @param probabilities the cdf at each, from 0 at the first to 1 at the last
   * @return the distribution
   * @throws IllegalArgumentException if the points are not those of a cdf
   */
  public static Piecewise of(double[] values, double[] probabilities) {
    int n = (int) Require.whole("the number of points", values.length, 2, MAX_POINTS);
    Require.whole("the number of probabilities", probabilities.length, n, n);
    double[] x = Arrays.stream(values).map(value -> value + 0.0).toArray();
    double[] p = Arrays.stream(probabilities).map(value -> value + 0.0).toArray();
    if (p[0] != 0 || p[n - 1] != 1) {
      throw new IllegalArgumentException(
          "in piecewise(value: cdf, ...), the cdf must go from 0 to 1, but goes from "
              + Text.of(p[0])
              + " to "
              + Text.of(p[n - 1]));
    }
    for (int i = 1; i < n; i++) {
      Limits.interval("value " + i, x[i - 1], "value " + (i + 1), x[i]);
      if (!(p[i] >= p[i - 1])) {
        throw Require.outside("the cdf at " + Text.of(x[i]), p[i], "at least " + Text.of(p[i - 1]));
      }
    }
    return new Piecewise(x, p);
  }

  /** {@return a copy of the values} */
  public double[] values() {
    return values.clone();
  }

  /** {@return a copy of the cdf at each value} */
  public double[] probabilities() {
    return probabilities.clone();
  }

  /** The point that ends the piece in which x lies. The upper bound is in the piece before it. */
  private int end(double x) {
    int at = Arrays.binarySearch(values, x + 0.0);
    return at < 0 ? -at - 1 : x == upperBound() ? at : at + 1;
  }

  private double width(int end) {
    return values[end] - values[end - 1];
  }

  private double rise(int end) {
    return probabilities[end] - probabilities[end - 1];
  }

  @Override
  protected double pdf(double x) {
    int end = end(x);
    return rise(end) / width(end);
  }

  @Override
  protected double logPdf(double x) {
    int end = end(x);
    return logRatio(rise(end), width(end));
  }

  @Override
  protected double tail(double x, boolean upper) {
    int end = end(x);
    return upper
        ? 1 - probabilities[end] + rise(end) * ((values[end] - x) / width(end))
        : probabilities[end - 1] + rise(end) * ((x - values[end - 1]) / width(end));
  }

  @Override
  protected double logFarTail(double x, boolean upper) {
    int end = end(x);
    double before = upper ? 1 - probabilities[end] : probabilities[end - 1];
    return before > 0
        ? log(tail(x, upper))
        : logPdf(x) + log(upper ? values[end] - x : x - values[end - 1]);
  }

  @Override
  protected double inverseTail(double p, boolean upper) {
    if (!upper) {
      return at(p);
    }
    int end = reaching(Math.nextDown(1 - p));
    while (1 - probabilities[end] > p) {
      end++;
    }
    return Math.max(
        values[end - 1], values[end] - width(end) * ((p - (1 - probabilities[end])) / rise(end)));
  }

  /** The first point whose cdf is at least u, for u in (0, 1]. */
  private int reaching(double u) {
    int end = guide[(int) (u * (guide.length - 1))];
    while (probabilities[end] < u) {
      end++;
    }
    return end;
  }

  private double at(double u) {
    int end = reaching(u);
    double into = u - probabilities[end - 1];
    double stretch = stretches[end];
    double x =
        values[end - 1] + (stretch < INFINITY ? into * stretch : width(end) * (into / rise(end)));
    return x < values[end] ? x : values[end];
  }

  /** The quantile function, with a loop of its own for the compiler to inline it in. */
  private final class Quantile implements Mapping {
    @Override
    public double apply(double u) {
      return at(u);
    }

    @Override
    public void apply(double[] uniforms, int from, int to) {
      for (int i = from; i < to; i++) {
        uniforms[i] = at(uniforms[i]);
      }
    }
  }

  @Override
  public double lowerBound() {
    return values[guide[0] - 1];
  }

  @Override
  public double upperBound() {
    return values[reaching(1)];
  }

  @Override
  public double mean() {
    double sum = 0;
    for (int end = 1; end < values.length; end++) {
      sum += rise(end) * (0.5 * values[end - 1] + 0.5 * values[end]);
    }
    return sum;
  }

  @Override
  public double variance() {
    double mean = mean();
    double sum = 0;
    for (int end = 1; end < values.length; end++) {
      double offset = 0.5 * (values[end - 1] - mean) + 0.5 * (values[end] - mean);
      sum += rise(end) * offset * offset + rise(end) * width(end) * width(end) / 12;
    }
    return sum;
  }

  @Override
  public double skewness() {
    return shapeMoments().skewness();
  }

  @Override
  public double excessKurtosis() {
    return shapeMoments().excessKurtosis();
  }

  @Override
  public double entropy() {
    double sum = 0;
    for (int end = 1; end < values.length; end++) {
      sum += rise(end) > 0 ? rise(end) * logRatio(width(end), rise(end)) : 0;
    }
    return sum;
  }

  private ShapeMoments shapeMoments() {
    double mean = mean();
    double sd = Math.sqrt(variance());
    double third = 0;
    double fourth = 0;
    for (int end = 1; end < values.length; end++) {
      double centre = (0.5 * (values[end - 1] - mean) + 0.5 * (values[end] - mean)) / sd;
      double half = 0.5 * width(end) / sd;
      third += rise(end) * centre * (centre * centre + half * half);
      fourth +=
          rise(end)
              * (centre * centre * (centre * centre + 2 * half * half)
                  + half * half * half * half / 5);
    }
    return ShapeMoments.ofCentral(1, third, fourth);
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt(values);
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.probability().map(new Quantile()));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("piecewise").withPairs(values, probabilities);
  }

  /** The family in specs. */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** For {@link java.util.ServiceLoader}. */
    public Provider() {
      super("piecewise", "A cdf of straight lines through the given value: cdf pairs");
    }

    @Override
    public boolean takesOperands() {
      return true;
    }

    @Override
    public Distribution create(Spec spec) {
      return of(spec.pairKeys(), spec.pairNumbers());
    }
  }
}
