package org.sortes.gof.pvalue;

import org.apache.commons.numbers.gamma.LogGamma;

/**
 * Binomial and Poisson probabilities in Loader's (2000) form, which subtracts no large logarithms.
 * Counts are doubles, so that a sum over them can be turned into an integral.
 */
final class SaddlePoint {
  private SaddlePoint() {}

  /** P(X = count) for a Poisson variable with a positive mean. */
  static double poisson(double count, double mean) {
    if (count == 0) {
      return Math.exp(-mean);
    }
    return Math.exp(-stirlingError(count) - deviance(count, mean - count))
        / Math.sqrt(2 * Math.PI * count);
  }

  /** The binomial probability of these counts, when {@code excess} more successes are expected. */
  static double binomial(double successes, double failures, double excess) {
    double n = successes + failures;
    if (successes == 0) {
      return Math.exp(n * Math.log1p(-excess / n));
    }
    double stirling = stirlingError(n) - stirlingError(successes) - stirlingError(failures);
    return Math.exp(stirling - deviance(successes, excess) - deviance(failures, -excess))
        * Math.sqrt(n / (2 * Math.PI * successes * failures));
  }

  /** x ln(x/m) + m - x, for m = x + excess. */
  private static double deviance(double x, double excess) {
    double r = excess / x;
    if (Math.abs(r) > 0.1) {
      return x * (r - Math.log1p(r));
    }
    // ln(1 + r) = 2 atanh(v), and r - 2v = rv.
    double v = r / (2 + r);
    double series = 0;
    for (int k = 15; k >= 3; k -= 2) {
      series = (series + 1.0 / k) * v * v;
    }
    return x * v * (r - 2 * series);
  }

  /** ln x! less Stirling's formula for it. */
  private static double stirlingError(double x) {
    if (x < 16) {
      return LogGamma.value(x + 1) - x * Math.log(x) + x - 0.5 * Math.log(2 * Math.PI * x);
    }
    double r = 1 / (x * x);
    return (1.0 / 12 - (1.0 / 360 - (1.0 / 1260 - (1.0 / 1680 - r / 1188) * r) * r) * r) / x;
  }
}
