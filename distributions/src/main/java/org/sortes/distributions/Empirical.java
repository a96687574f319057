package org.sortes.distributions;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;
import org.sortes.distributions.internal.TurningPoints;

/**
 * The distribution of some data: either the values themselves, or those joined by straight lines.
 * It has no spec. A quantile takes constant time, so the default method is {@code inversion}.
 */
public final class Empirical implements Distribution {
  private final double[] sorted;
  private final boolean linear;

  /** The number of equally likely pieces: values, or the gaps between neighbours. */
  private final int pieces;

  private final Kind kind;

  private Empirical(double[] data, boolean linear) {
    Require.whole("the number of values", data.length, linear ? 2 : 1, Integer.MAX_VALUE);
    sorted = new double[data.length];
    // Adding zero turns -0 into 0, which the sort would keep apart.
    Arrays.setAll(
        sorted,
        i -> Double.isFinite(data[i]) ? data[i] + 0.0 : Require.finite("data[" + i + "]", data[i]));
    Arrays.sort(sorted);
    this.linear = linear;
    pieces = linear ? data.length - 1 : data.length;
    if (linear) {
      Require.positive("the range of the data", sorted[pieces] - sorted[0]);
      boolean ties = IntStream.range(0, pieces).anyMatch(i -> sorted[i] == sorted[i + 1]);
      kind = ties ? Kind.MIXED : Kind.CONTINUOUS;
    } else {
      kind = Arrays.stream(sorted).allMatch(x -> x == Math.rint(x)) ? Kind.INTEGER : Kind.DISCRETE;
    }
  }

  /**
   * Gives each of n values the probability 1/n, so that sampling draws them with replacement.
   *
   * @param data one or more finite values, which are copied
   * @return a discrete distribution
   */
  public static Empirical resampling(double[] data) {
    return new Empirical(data, false);
  }

  /**
   * Spreads the probability 1/(n &minus; 1) evenly over each gap between neighbouring values. The
   * quantiles are those of R's type 7, which is also NumPy's default. Two equal values put their
   * share on a single point, so data with ties give a {@linkplain Distribution.Kind#MIXED mixed}
   * distribution.
   *
   * @param data finite values, not all equal, which are copied
   * @return a distribution from the least value to the greatest
   */
  public static Empirical piecewiseLinear(double[] data) {
    return new Empirical(data, true);
  }

  /** How many values are at most x. */
  private int countUpTo(double x) {
    Require.notNaN("x", x);
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] <= x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  @Override
  public double density(double x) {
    if (!linear) {
      return mass(x);
    }
    int next = countUpTo(x == upperBound() ? Math.nextDown(x) : x);
    return next == 0 || next > pieces ? 0 : 1.0 / pieces / (sorted[next] - sorted[next - 1]);
  }

  @Override
  public double mass(double x) {
    int copies = countUpTo(x) - countUpTo(Math.nextDown(x));
    return (double) (linear ? Math.max(0, copies - 1) : copies) / pieces;
  }

  @Override
  public double cdf(double x) {
    int next = countUpTo(x);
    if (!linear || next == 0 || next > pieces) {
      return (double) Math.min(next, pieces) / pieces;
    }
    return (next - 1 + (x - sorted[next - 1]) / (sorted[next] - sorted[next - 1])) / pieces;
  }

  @Override
  public double survival(double x) {
    int next = countUpTo(x);
    if (!linear || next == 0 || next > pieces) {
      return (double) Math.max(pieces - next, 0) / pieces;
    }
    return (pieces - next + (sorted[next] - x) / (sorted[next] - sorted[next - 1])) / pieces;
  }

  @Override
  public double quantile(double p) {
    double position = Require.probability("p", p) * pieces;
    if (linear) {
      int i = Math.min((int) position, pieces - 1);
      return along(sorted[i], sorted[i + 1], position - i);
    }
    // The product may round across a whole number; the cdf's own division decides.
    int count = (int) Math.rint(position);
    return sorted[Math.max(0, (double) count / pieces >= p ? count - 1 : count)];
  }

  @Override
  public double inverseSurvival(double q) {
    double position = Require.probability("q", q) * pieces;
    if (linear) {
      int i = Math.min((int) position, pieces - 1);
      return along(sorted[pieces - i], sorted[pieces - i - 1], position - i);
    }
    int count = (int) Math.rint(position);
    return sorted[Math.max(0, pieces - 1 - ((double) count / pieces <= q ? count : count - 1))];
  }

  /** Below a share of 1 the rounded product is never above the true distance. */
  private static double along(double from, double to, double share) {
    return share < 1 ? from + share * (to - from) : to;
  }

  @Override
  public double lowerBound() {
    return sorted[0];
  }

  @Override
  public double upperBound() {
    return sorted[sorted.length - 1];
  }

  private double width(int piece) {
    return linear ? sorted[piece + 1] - sorted[piece] : 0;
  }

  @Override
  public double mean() {
    double mean =
        IntStream.range(0, pieces).mapToDouble(i -> (sorted[i] + width(i) / 2) / pieces).sum();
    return Math.max(lowerBound(), Math.min(upperBound(), mean));
  }

  @Override
  public double variance() {
    double mean = mean();
    return IntStream.range(0, pieces)
        .mapToDouble(
            i -> {
              double offset = sorted[i] - mean + width(i) / 2;
              return (offset * offset + width(i) * width(i) / 12) / pieces;
            })
        .sum();
  }

  /** The density of a line through the data jumps at each of them. */
  @Override
  public Optional<double[]> turningPoints() {
    return linear ? Optional.of(TurningPoints.inside(this, sorted)) : Optional.empty();
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public String defaultMethod() {
    return "inversion";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Empirical that
        && linear == that.linear
        && Arrays.equals(sorted, that.sorted);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(sorted) + Boolean.hashCode(linear);
  }

  @Override
  public String toString() {
    return (linear ? "the piecewise linear" : "the empirical")
        + " distribution of "
        + sorted.length
        + " values in ["
        + Text.of(lowerBound())
        + ", "
        + Text.of(upperBound())
        + "]";
  }
}
