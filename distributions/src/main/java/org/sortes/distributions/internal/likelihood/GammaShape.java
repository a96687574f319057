package org.sortes.distributions.internal.likelihood;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;

import org.sortes.distributions.estimation.EstimationProblem;
import org.sortes.distributions.estimation.Sample;
import org.sortes.numerics.optimize.Newton;
import org.sortes.numerics.special.DigammaGap;

/** The likelihood equation of the shape of a gamma variable, which may be x, 1/x or x squared. */
public final class GammaShape {
  private static final int MAX_STEPS = 100;

  /** Newton's error is then the square of this. */
  private static final double LAST_STEP = 1e-9;

  private GammaShape() {}

  /** For the parameters shape and rate, in that order. */
  public static void solve(EstimationProblem p, double mean, double gap) {
    if (!p.isOpen(1)) {
      double shape = inverseDigamma(log(p.value(1)) + log(mean) - gap);
      p.settle(0, shape, 1 / Math.sqrt(DigammaGap.trigamma(shape)));
    } else if (!p.isOpen(0)) {
      p.settle(1, p.value(0) / mean, Math.sqrt(p.value(0)) / mean);
    } else {
      double shape = inverseGap(gap, p.sample());
      double variance = -1 / DigammaGap.slope(shape);
      p.settle(0, shape, Math.sqrt(variance));
      p.settle(1, shape / mean, Math.sqrt(variance + shape) / mean);
    }
  }

  /**
   * The mean of r &minus; 1 &minus; ln r for r = x / centre. At the mean it is ln(mean) &minus;
   * mean(ln x), but its terms are all positive, so it survives data that barely differ.
   */
  public static double gap(Sample sample, double centre) {
    double sum = 0;
    for (int row = 0; row < sample.rows(); row++) {
      double x = sample.value(row);
      double r = x / centre;
      sum +=
          sample.count(row) * ((r - 1) - (r >= Double.MIN_NORMAL ? log(r) : log(x) - log(centre)));
    }
    return sum / sample.size();
  }

  /** Solves ln a &minus; psi(a) = gap by Newton's method in 1/a, in which it is nearly linear. */
  public static double inverseGap(double gap, Sample sample) {
    if (!(gap > 0)) {
      sample.requireSpread();
      throw new IllegalArgumentException("the data have no spread beyond rounding");
    }
    // The root of 1/(2a) + 1/(12a^2) = gap: Thom's estimate.
    double a = (1 + Math.sqrt(1 + 4 * gap / 3)) / (4 * gap);
    for (int i = 0; i < MAX_STEPS; i++) {
      double step = (DigammaGap.value(a) - gap) / (a * DigammaGap.slope(a));
      a /= 1 + step;
      if (Math.abs(step) < LAST_STEP) {
        return a;
      }
    }
    throw Newton.notConverged();
  }

  /** Solves psi(a) = y by Newton's method in ln a, from psi(a) ~ ln a or -1/a. */
  public static double inverseDigamma(double y) {
    double a = y > -2 ? exp(y) + 0.5 : -1 / y;
    for (int i = 0; i < MAX_STEPS; i++) {
      double step = (y - log(a) + DigammaGap.value(a)) / (a * DigammaGap.trigamma(a));
      a *= exp(step);
      if (Math.abs(step) < LAST_STEP) {
        return a;
      }
    }
    throw Newton.notConverged();
  }
}
