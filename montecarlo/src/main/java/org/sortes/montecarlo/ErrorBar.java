package org.sortes.montecarlo;

import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;
import org.sortes.distributions.Beta;
import org.sortes.distributions.StudentT;
import org.sortes.distributions.estimation.Interval;
import org.sortes.distributions.internal.portable.Tails;

/**
 * An estimate with its confidence interval.
 *
 * @param value the estimate
 * @param interval the range that holds the true value, with the confidence that was asked for
 * @since 0.2.0
 */
public record ErrorBar(double value, Interval interval) {
  /** Student's interval, widened to the whole line if the standard error has overflowed. */
  static ErrorBar student(double value, double standardError, double df, double confidence) {
    double half = Tails.quantile(StudentT.of(df), (1 - confidence) / 2, true) * standardError;
    return new ErrorBar(
        value,
        Double.isFinite(half)
            ? new Interval(value - half, value + half)
            : new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
  }

  /** Clopper and Pearson's interval for a probability, which never covers less than it says. */
  static ErrorBar binomial(long hits, long trials, double confidence) {
    double tail = (1 - confidence) / 2;
    double misses = (double) (trials - hits);
    double low = hits == 0 ? 0 : Tails.quantile(Beta.of((double) hits, misses + 1), tail, false);
    double high =
        misses == 0 ? 1 : Tails.quantile(Beta.of((double) (hits + 1), misses), tail, true);
    return new ErrorBar((double) hits / (double) trials, new Interval(low, high));
  }

  static double checkedConfidence(double confidence) {
    return Require.within("confidence", confidence, 0.01, 1 - 1e-9);
  }

  /** {@return the distance from the value to the farther end of the interval} */
  public double halfWidth() {
    return Math.max(value - interval.low(), interval.high() - value);
  }

  /** Returns the text {@code value [low, high]}. */
  @Override
  public String toString() {
    return Text.of(value) + " " + interval;
  }
}
