package org.sortes.distributions.estimation;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;
import org.sortes.kernels.Elementary;

/**
 * The exact values of one fit, and the summaries that a family asks of them. A value may have a
 * count, which every summary respects. It belongs to one thread, and is not to be kept.
 *
 * @since 0.2.0
 */
public final class Sample {
  private static final int BLOCK = RowLikelihood.BLOCK;

  private final Observations data;
  private final double[] x;
  private final long @Nullable [] counts;
  private final double size;
  private final double min;
  private final double max;
  private @Nullable Sample sorted;

  /** Takes exact observations, and refuses any that is not finite. */
  Sample(Observations data) {
    this.data = data;
    x = data.from;
    counts = data.counts;
    size = (double) data.size();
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
    min = low;
    max = high;
  }

  static Sample of(double[] values, long @Nullable [] counts) {
    return new Sample(new Observations(values, values, counts, 0));
  }

  Observations observations() {
    return data;
  }

  /** {@return the number of values, which is the sum of the counts} */
  public double size() {
    return size;
  }

  /** {@return the least value} */
  public double min() {
    return min;
  }

  /** {@return the greatest value} */
  public double max() {
    return max;
  }

  /** {@return the mean} */
  public double mean() {
    if (counts != null) {
      return min + mean(value -> value - min);
    }
    double sum = 0;
    for (int from = 0; from < x.length; from += BLOCK) {
      double part = 0;
      for (int i = from, to = Math.min(x.length, from + BLOCK); i < to; i++) {
        part += x[i] - min;
      }
      sum += part;
    }
    return min + sum / size;
  }

  /**
   * The mean of a function.
   *
   * @param f the function
   * @return the mean of f(x) over the values
   */
  public double mean(DoubleUnaryOperator f) {
    double sum = 0;
    for (int from = 0; from < x.length; from += BLOCK) {
      double part = 0;
      for (int i = from, to = Math.min(x.length, from + BLOCK); i < to; i++) {
        part += count(i) * f.applyAsDouble(x[i]);
      }
      sum += part;
    }
    return sum / size;
  }

  /** {@return the standard deviation, with n as its divisor} */
  public double sd() {
    return spreadAbout(mean());
  }

  /**
   * The root of the mean square about a centre, scaled so that no square overflows or vanishes.
   *
   * @param centre any number
   * @return the spread
   */
  public double spreadAbout(double centre) {
    double reach = Math.max(max - centre, centre - min);
    double unit = Math.scalb(1.0, -Math.getExponent(reach));
    if (counts != null) {
      return Math.sqrt(mean(v -> ((v - centre) * unit) * ((v - centre) * unit))) / unit;
    }
    double sum = 0;
    for (int from = 0; from < x.length; from += BLOCK) {
      double part = 0;
      for (int i = from, to = Math.min(x.length, from + BLOCK); i < to; i++) {
        double d = (x[i] - centre) * unit;
        part += d * d;
      }
      sum += part;
    }
    return Math.sqrt(sum / size) / unit;
  }

  /**
   * A quantile. The first call sorts the values.
   *
   * @param p a probability
   * @return the value below which that share lies; midway between two if it falls between them
   */
  public double quantile(double p) {
    double rank = Require.probability("p", p) * size;
    Sample order = sorted();
    return order.at(Math.ceil(rank) - 1) / 2 + order.at(Math.floor(rank)) / 2;
  }

  /** The value that has so many before it. */
  private double at(double rank) {
    if (counts == null) {
      return x[(int) Math.max(0, Math.min(size - 1, rank))];
    }
    int row = 0;
    for (double passed = count(0); passed <= rank && row + 1 < x.length; passed += count(row)) {
      row++;
    }
    return x[row];
  }

  /** {@return the same values in rising order} */
  public Sample sorted() {
    if (sorted == null && counts != null) {
      sorted = new Sample(data.tallied());
    } else if (sorted == null) {
      double[] copy = x.clone();
      Arrays.sort(copy);
      sorted = of(copy, null);
    }
    return sorted;
  }

  /** {@return the same values with ties merged, which is quicker to sum over if they are many} */
  public Sample tallied() {
    return new Sample(data.compact());
  }

  /**
   * Some of the values, at even steps through the data, for a start that need not see them all.
   *
   * @param most how many to keep, at least 1
   * @return a sample of at most that size, in which every count is 1
   */
  public Sample thinned(int most) {
    if (size <= Require.whole("most", most, 1, Integer.MAX_VALUE) && counts == null) {
      return this;
    }
    double[] some = new double[(int) Math.min(most, size)];
    int row = 0;
    double passed = count(0);
    for (int i = 0; i < some.length; i++) {
      double rank = Math.floor(i * size / some.length);
      while (counts != null && passed <= rank) {
        passed += count(++row);
      }
      some[i] = x[counts == null ? (int) rank : row];
    }
    return of(some, null);
  }

  /**
   * Transforms the values.
   *
   * @param f a function whose results are finite
   * @return the sample of f(x)
   */
  public Sample map(DoubleUnaryOperator f) {
    double[] y = new double[x.length];
    for (int i = 0; i < y.length; i++) {
      y[i] = f.applyAsDouble(x[i]);
    }
    return of(y, counts);
  }

  /** {@return the sample of ln x, after {@link #requirePositive}} */
  public Sample logs() {
    requirePositive();
    double[] y = x.clone();
    Elementary.log(y, 0, y.length);
    return of(y, counts);
  }

  /** {@return the number of rows, for a pass of the family's own over the values} */
  public int rows() {
    return x.length;
  }

  /**
   * The value of a row.
   *
   * @param row its index, from 0
   * @return the value
   */
  public double value(int row) {
    return x[row];
  }

  /**
   * The count of a row.
   *
   * @param row its index, from 0
   * @return a whole number of at least 1
   */
  public double count(int row) {
    return counts == null ? 1 : (double) counts[row];
  }

  /** Refuses a value of 0 or less. Like the other checks, it names the value. */
  public void requirePositive() {
    requireAbove(0);
  }

  /**
   * Refuses a value at or below a bound.
   *
   * @param bound the bound
   */
  public void requireAbove(double bound) {
    if (min <= bound) {
      throw refusal("above " + Text.of(bound), min);
    }
  }

  /**
   * Refuses a value at or above a bound.
   *
   * @param bound the bound
   */
  public void requireBelow(double bound) {
    if (max >= bound) {
      throw refusal("below " + Text.of(bound), max);
    }
  }

  /**
   * Refuses a value below a bound.
   *
   * @param least the bound
   */
  public void requireAtLeast(double least) {
    if (min < least) {
      throw refusal("of at least " + Text.of(least), min);
    }
  }

  /**
   * Refuses a value above a bound.
   *
   * @param most the bound
   */
  public void requireAtMost(double most) {
    if (max > most) {
      throw refusal("of at most " + Text.of(most), max);
    }
  }

  /**
   * Refuses a value that is not a whole number, or is below a bound.
   *
   * @param least the bound, which may be negative infinity
   */
  public void requireWholeFrom(double least) {
    for (double value : x) {
      if (value != Math.rint(value)) {
        throw refusal("that are whole numbers", value);
      }
    }
    requireAtLeast(least);
  }

  /** Refuses values that are all equal. */
  public void requireSpread() {
    if (min == max) {
      throw new IllegalArgumentException("the data have no spread: all are " + Text.of(min));
    }
  }

  private static IllegalArgumentException refusal(String values, double offender) {
    return new IllegalArgumentException(
        "it needs values " + values + ", but the data hold " + Text.of(offender));
  }
}
