package org.sortes.gof.core;

import java.math.BigDecimal;
import java.math.MathContext;
import org.sortes.api.internal.Text;

/**
 * Equal values in a sample that should have none.
 *
 * @param repeats how many values equal the one before
 * @param coarseness the chance that two values are equal, times sqrt n. That chance is the typical
 *     jump which rounding leaves in the distribution function, and 1/sqrt n the size of its noise.
 */
public record Ties(int repeats, double coarseness) {
  public static Ties among(double[] sorted) {
    return among(sorted, sorted.length);
  }

  /** The ties among those of n values that were seen exactly. */
  static Ties among(double[] sorted, int n) {
    int repeats = 0;
    long pairs = 0;
    for (int i = 1, run = 0; i < sorted.length; i++) {
      if (sorted[i] == sorted[i - 1]) {
        repeats++;
        pairs += ++run;
      } else {
        run = 0;
      }
    }
    return new Ties(repeats, pairs == 0 ? 0 : 2.0 * pairs / (Math.sqrt(n) * (n - 1)));
  }

  /** The same words for every test, so that a list of warnings holds them once. */
  String warning(double[] sorted) {
    double step = Double.POSITIVE_INFINITY;
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] > sorted[i - 1]) {
        step = Math.min(step, sorted[i] - sorted[i - 1]);
      }
    }
    String hint =
        Double.isFinite(step)
            ? " (the smallest step between values is "
                + Text.of(new BigDecimal(step).round(new MathContext(6)).doubleValue())
                + ")"
            : "";
    return "ties: %s of the %s values repeat another, enough to make p-values too small"
            .formatted(repeats, sorted.length)
        + "; if the data were rounded, state the rounding"
        + hint;
  }
}
