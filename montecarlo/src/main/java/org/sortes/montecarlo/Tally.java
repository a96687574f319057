package org.sortes.montecarlo;

import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;

/**
 * The count, mean, spread and range of values, in constant memory. It belongs to one thread.
 *
 * <p>Sums are kept about the mean, so a large common offset costs no digits. For parallel work,
 * give each block a tally and {@linkplain #add(Tally) add them up} in the order of the blocks. The
 * result then has the same bits on any number of threads.
 *
 * @since 0.2.0
 */
public final class Tally {
  private long count;
  private double mean;

  /** The sums of the squares and of the cubes of the deviations from the mean, in the unit. */
  private double squares;

  private double cubes;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;

  private Tally() {}

  /**
   * A power of two near the range. Deviations are measured in it, so that their powers neither
   * underflow nor overflow.
   */
  private static double unit(double min, double max) {
    long exponentBits = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);
    double half = Math.max(0.5 * max - 0.5 * min, Double.MIN_NORMAL);
    return Double.longBitsToDouble(Double.doubleToRawLongBits(half) & exponentBits);
  }

  /**
   * Starts a tally.
   *
   * @param values finite values, or none
   * @return their tally
   */
  public static Tally of(double... values) {
    Tally tally = new Tally();
    if (values.length == 0) {
      return tally;
    }
    double origin = values[0];
    double sum = 0;
    double min = origin;
    double max = origin;
    for (double value : values) {
      sum += Require.finite("a value", value) - origin;
      min = value < min ? value : min;
      max = value > max ? value : max;
    }
    double mean = Require.finite("the mean", origin + sum / values.length);
    double perUnit = 1 / unit(min, max);
    double squares = 0;
    double cubes = 0;
    for (double value : values) {
      double deviation = (value - mean) * perUnit;
      squares += deviation * deviation;
      cubes += deviation * deviation * deviation;
    }
    return tally.merge(values.length, mean, squares, cubes, min, max);
  }

  /**
   * Counts one more value.
   *
   * @param value a finite number
   * @return this tally
   */
  public Tally add(double value) {
    return merge(1, Require.finite("a value", value), 0, 0, value, value);
  }

  /**
   * Counts the values of another tally.
   *
   * @param other a tally, which is left as it is
   * @return this tally
   */
  public Tally add(Tally other) {
    return other.count == 0
        ? this
        : merge(other.count, other.mean, other.squares, other.cubes, other.min, other.max);
  }

  /** The pairwise formulas of Chan, Golub and LeVeque (1979) and of Pebay (2008). */
  private Tally merge(
      long more, double itsMean, double itsSquares, double itsCubes, double itsMin, double itsMax) {
    double a = (double) count;
    double b = (double) more;
    double n = a + b;
    double gap = count == 0 ? 0 : itsMean - mean;
    mean = count == 0 ? itsMean : Require.finite("the mean", mean + gap * (b / n));
    double oldUnit = count < 2 ? 0 : unit(min, max);
    min = Math.min(min, itsMin);
    max = Math.max(max, itsMax);
    double unit = unit(min, max);
    double own = oldUnit / unit;
    double its = more == 1 ? 0 : unit(itsMin, itsMax) / unit;
    double ownSquares = squares * own * own;
    double newSquares = itsSquares * its * its;
    double step = gap / unit;
    double between = step * step * (a * b / n);
    cubes =
        cubes * own * own * own
            + itsCubes * its * its * its
            + step * (between * (a - b) + 3 * (a * newSquares - b * ownSquares)) / n;
    squares = ownSquares + (newSquares + between);
    count += more;
    return this;
  }

  /** {@return the number of values} */
  public long count() {
    return count;
  }

  /** {@return their mean} It needs one value. */
  public double mean() {
    require(1);
    return mean;
  }

  /** {@return their variance, with n &minus; 1 as its divisor} It needs two values. */
  public double variance() {
    return varianceInUnits() * unit(min, max) * unit(min, max);
  }

  private double varianceInUnits() {
    require(2);
    return squares / (double) (count - 1);
  }

  /** {@return their standard deviation} It needs two values. */
  public double sd() {
    return Math.sqrt(varianceInUnits()) * unit(min, max);
  }

  /** {@return the standard error of the mean, if the values are independent} */
  public double standardError() {
    return Math.sqrt(varianceInUnits() / (double) count) * unit(min, max);
  }

  /** {@return the least value, or positive infinity if there is none} */
  public double min() {
    return min;
  }

  /** {@return the greatest value, or negative infinity if there is none} */
  public double max() {
    return max;
  }

  /**
   * The mean with Student's interval, for independent values.
   *
   * @param confidence such as 0.95
   * @return the estimate
   */
  public ErrorBar errorBar(double confidence) {
    return ErrorBar.student(
        mean(), standardError(), (double) (count - 1), ErrorBar.checkedConfidence(confidence));
  }

  /** The skewness of the values; 0 if they are all equal. */
  double skewness() {
    return squares == 0 ? 0 : cubes / squares * Math.sqrt((double) count / squares);
  }

  private void require(int least) {
    if (count < least) {
      throw new IllegalStateException(
          "this needs " + least + " or more values, but the tally has " + count);
    }
  }

  @Override
  public String toString() {
    return count < 2
        ? count + " values"
        : count + " values, mean " + Text.of(mean) + ", sd " + Text.of(sd());
  }
}
