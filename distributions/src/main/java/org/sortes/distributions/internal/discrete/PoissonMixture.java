package org.sortes.distributions.internal.discrete;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;

import java.util.function.DoubleUnaryOperator;

/**
 * The expectation of a positive function of a Poisson count, in logarithms, in about a hundred
 * terms however large the mean is.
 *
 * <p>The terms must have one peak, and be no narrower around a peak at j than &radic;(j/2). Far
 * from zero they then lie on a smooth bell, whose sum is the same to rounding if only every
 * (&radic;j / 4)th term is taken, by Poisson's summation formula.
 */
public final class PoissonMixture {
  /** A term below e^-42 of the greatest changes no bit of the sum. */
  private static final double LOG_NEGLIGIBLE = -42;

  /** Beyond this, the logarithm of one term is that of the sum to twelve digits. */
  private static final double HUGE = 1e14;

  private static final int MAX_TERMS = 2000;

  private PoissonMixture() {}

  /** The positive root of j (j + a) = b<sup>2</sup>, where the terms of a Bessel series peak. */
  public static double besselPeak(double a, double b) {
    double ratio = 0.5 * a / b;
    return b == 0 ? 0 : b / (ratio + StrictMath.hypot(ratio, 1));
  }

  /** The logarithm of a Poisson mass, for any real count and mean that are not negative. */
  public static double logMass(double count, double mean) {
    if (mean == 0) {
      return count == 0 ? 0 : Double.NEGATIVE_INFINITY;
    }
    return SaddlePoint.logPoisson(count, mean, count - mean);
  }

  /** ln E exp(logFunction(J)), given the count near which the terms are greatest. */
  public static double logExpectation(double mean, double peak, DoubleUnaryOperator logFunction) {
    if (mean == 0) {
      return logFunction.applyAsDouble(0);
    }
    double stride = Math.max(1, Math.floor(Math.sqrt(peak) / 4));
    double start = Math.rint(peak);
    double greatest = logMass(start, mean) + logFunction.applyAsDouble(start);
    if (!(Math.abs(greatest) < HUGE)) {
      return greatest;
    }
    double sum = 1;
    for (double step : new double[] {stride, -stride}) {
      for (int i = 1; i <= MAX_TERMS && start + i * step >= 0; i++) {
        double count = start + i * step;
        double term = logMass(count, mean) + logFunction.applyAsDouble(count);
        if (term < greatest + LOG_NEGLIGIBLE) {
          break;
        }
        sum = term > greatest ? 1 + sum * exp(greatest - term) : sum + exp(term - greatest);
        greatest = Math.max(greatest, term);
      }
    }
    return greatest + log(sum * stride);
  }
}
