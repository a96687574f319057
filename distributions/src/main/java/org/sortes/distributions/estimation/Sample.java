package org.sortes.distributions.estimation;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;
import org.sortes.kernels.Elementary;

/** The data of one fit, and the summaries that solvers ask of them. */
final class Sample {
  /** Sums are taken by blocks, so that rounding grows with n / BLOCK + BLOCK and not with n. */
  private static final int BLOCK = 1024;

  final double[] x;
  final int size;
  final double min;
  final double max;
  private @Nullable Tally tally;

  /** The distinct values in order, and how often each occurs. */
  private static final class Tally {
    final double[] values;
    final int[] counts;
    int size;

    Tally(int capacity) {
      values = new double[capacity];
      counts = new int[capacity];
    }

    void add(double value, int count) {
      values[size] = value;
      counts[size++] = count;
    }
  }

  Sample(double[] x) {
    if (x.length == 0) {
      throw new IllegalArgumentException("there are no data");
    }
    double low = x[0];
    double high = x[0];
    for (int i = 0; i < x.length; i++) {
      double value = x[i];
      if (!(Math.abs(value) <= Double.MAX_VALUE)) {
        throw Require.outside("data[" + i + "]", value, "finite");
      }
      low = value < low ? value : low;
      high = value > high ? value : high;
    }
    this.x = x;
    size = x.length;
    min = low;
    max = high;
  }

  double mean() {
    double sum = 0;
    for (int from = 0; from < size; from += BLOCK) {
      double part = 0;
      for (int i = from, to = Math.min(size, from + BLOCK); i < to; i++) {
        part += x[i] - min;
      }
      sum += part;
    }
    return min + sum / size;
  }

  double mean(DoubleUnaryOperator f) {
    double sum = 0;
    for (int from = 0; from < size; from += BLOCK) {
      double part = 0;
      for (int i = from, to = Math.min(size, from + BLOCK); i < to; i++) {
        part += f.applyAsDouble(x[i]);
      }
      sum += part;
    }
    return sum / size;
  }

  /** The same as {@link #mean(DoubleUnaryOperator)}, with one call for each distinct value. */
  double meanOverTies(DoubleUnaryOperator f) {
    if (tally == null) {
      tally = count();
    }
    double sum = 0;
    for (int i = 0; i < tally.size; i++) {
      sum += tally.counts[i] * f.applyAsDouble(tally.values[i]);
    }
    return sum / size;
  }

  private Tally count() {
    if (max - min < size && Double.isNaN(fraction())) {
      int[] counts = new int[(int) (max - min) + 1];
      for (double value : x) {
        counts[(int) (value - min)]++;
      }
      Tally result = new Tally(counts.length);
      for (int k = 0; k < counts.length; k++) {
        if (counts[k] > 0) {
          result.add(min + k, counts[k]);
        }
      }
      return result;
    }
    double[] sorted = sorted();
    Tally result = new Tally(size);
    int start = 0;
    for (int i = 1; i <= size; i++) {
      if (i == size || sorted[i] != sorted[start]) {
        result.add(sorted[start], i - start);
        start = i;
      }
    }
    return result;
  }

  /** The root of the mean square about a centre, scaled so that no square overflows or vanishes. */
  double spreadAbout(double centre) {
    double reach = Math.max(max - centre, centre - min);
    double unit = Math.scalb(1.0, -Math.getExponent(reach));
    double sum = 0;
    for (int from = 0; from < size; from += BLOCK) {
      double part = 0;
      for (int i = from, to = Math.min(size, from + BLOCK); i < to; i++) {
        double d = (x[i] - centre) * unit;
        part += d * d;
      }
      sum += part;
    }
    return Math.sqrt(sum / size) / unit;
  }

  double[] sorted() {
    double[] sorted = x.clone();
    Arrays.sort(sorted);
    return sorted;
  }

  /** At most {@code count} values at even steps through the data, for a starting point. */
  Sample thinned(int count) {
    if (size <= count) {
      return this;
    }
    double[] some = new double[count];
    Arrays.setAll(some, i -> x[(int) ((long) i * size / count)]);
    return new Sample(some);
  }

  Sample map(DoubleUnaryOperator f) {
    double[] y = new double[size];
    for (int i = 0; i < size; i++) {
      y[i] = f.applyAsDouble(x[i]);
    }
    return new Sample(y);
  }

  Sample logs() {
    requirePositive();
    double[] y = x.clone();
    Elementary.log(y, 0, size);
    return new Sample(y);
  }

  double sumOfLogs(Distribution distribution) {
    DoubleUnaryOperator f = distribution::logDensity;
    return size * (distribution.isDiscrete() ? meanOverTies(f) : mean(f));
  }

  void requirePositive() {
    require(min > 0, "above 0", min);
  }

  void requireAtLeast(double least) {
    if (min < least) {
      throw refusal("of at least " + Text.of(least), min);
    }
  }

  void requireAtMost(double most) {
    if (max > most) {
      throw refusal("of at most " + Text.of(most), max);
    }
  }

  void requireWhole() {
    double fraction = fraction();
    require(Double.isNaN(fraction), "that are whole numbers", fraction);
  }

  void requireSpread() {
    if (min == max) {
      throw new IllegalArgumentException("the data have no spread: all are " + Text.of(min));
    }
  }

  static void require(boolean holds, String values, double offender) {
    if (!holds) {
      throw refusal(values, offender);
    }
  }

  private static IllegalArgumentException refusal(String values, double offender) {
    return new IllegalArgumentException(
        "it needs values " + values + ", but the data hold " + Text.of(offender));
  }

  /** The first value that is not whole, or NaN. */
  private double fraction() {
    for (double value : x) {
      if (value != Math.rint(value)) {
        return value;
      }
    }
    return Double.NaN;
  }
}
